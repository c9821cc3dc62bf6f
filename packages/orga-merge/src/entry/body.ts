import {leastIndentation} from 'orga-elisp/indentation'
import {mergeLines} from '../chunks.js'
import {surplusLines} from '../surplus.js'
import {isBlank, linesOf, shift} from '../text.js'
import {each, otherSide, part, SIDES, type Three} from '../versions.js'
import {mergePlanning, mergeProperties} from './fields.js'
import {mergePieces} from './flow.js'
import {plainPieces, readBody, textOf} from './pieces.js'
import type {EntryState} from './state.js'

const textLines = (body: string) => linesOf(body).filter((line) => !isBlank(line))

/** Emacs can indent an entry's text with its stars. If one side has, all versions follow it. */
function withSameMargin(bodies: Three<string>): Three<string> {
  const {base, ...margins} = each(bodies, (body) => leastIndentation(textLines(body)))
  const side = SIDES.find((side) => margins[side] !== base && margins[otherSide(side)] === base)
  const margin = side && margins[side]
  if (!side || base === undefined || margin === undefined) return bodies
  const lines = new Set(textLines(bodies[side]))
  const found = (body: string) => textLines(body).filter((line) => lines.has(line)).length
  const shifted = each(bodies, (body) => shift(body, margin - base))
  return found(shifted.base) > found(bodies.base) ? {...shifted, [side]: bodies[side]} : bodies
}

function mergeByParts(state: EntryState, texts: Three<string>, isRoot: boolean): string {
  const bodies = each(texts, (text) => readBody(text, isRoot, state.syntax))
  const start =
    mergePieces(state, part(bodies, 'opening')) +
    mergePlanning(state, part(bodies, 'planning')) +
    mergeProperties(state, part(bodies, 'properties'))

  const before = state.disputes
  const pieces = part(bodies, 'rest')
  const rest = mergePieces(state, pieces)
  // A merge by line can settle some disputes, such as those about a list that was split in two.
  const byLine = state.disputes > before ? mergeLines(state.meter, each(pieces, textOf)) : undefined
  if (byLine !== undefined) state.disputes = before
  state.textDisputes = state.disputes - before
  return start + (byLine ?? rest)
}

/** Merge the text below a heading, or before the first one. */
export function mergeBody(state: EntryState, bodies: Three<string>, isRoot: boolean): string {
  const texts = withSameMargin(bodies)
  const before = state.disputes
  const merged = mergeByParts(state, texts, isRoot)
  return state.disputes === before && surplusLines(texts, merged).length > 0
    ? mergePieces(state, each(texts, plainPieces))
    : merged
}
