// Elements that consist of one line, or of a run of similar lines.

import type {Clock, Comment, FixedWidth, HorizontalRule} from 'orga-ast'
import {indentation} from 'orga-elisp/indentation'
import {skipBlanks} from '../blanks.js'
import {timestamp} from '../objects/timestamp.js'
import {spell, spellGap} from '../raws.js'
import {lineAt, skipMatching, span} from '../source.js'
import {type ElementReader, scanLine} from '../state.js'
import {spellLine, trimTrailing} from './margins.js'
import {CLOCK, COMMENT, DIARY_SEXP, FIXED_WIDTH, HORIZONTAL_RULE} from './patterns.js'

const markedLines =
  (type: 'comment' | 'fixed-width', pattern: RegExp): ElementReader =>
  (state, first, scope) => {
    const end = skipMatching(state, pattern, first, scope.end)
    if (end === first) return undefined
    const node: Comment | FixedWidth = {type, value: '', position: span(state, first, end)}
    const lines = state.lines.slice(first, end)
    const margin = indentation(lineAt(state, first))
    const values = lines.map((text, line) => {
      const marked = text.slice(skipBlanks(text))
      const padded = marked.length === 2
      spellLine(node, lines, line, padded ? marked.charAt(0) : marked, margin, padded)
      return marked.slice(2)
    })
    node.value = values.join('\n')
    return node
  }

export const comment = markedLines('comment', COMMENT)

export const fixedWidth = markedLines('fixed-width', FIXED_WIDTH)

export const horizontalRule: ElementReader = (state, line) => {
  const text = lineAt(state, line)
  if (!HORIZONTAL_RULE.test(text)) return undefined
  const node: HorizontalRule = {type: 'horizontal-rule', position: span(state, line)}
  spell(node, 'text', text.slice(skipBlanks(text)), '-----')
  return node
}

export const diarySexp: ElementReader = (state, line) => {
  const value = lineAt(state, line)
  return DIARY_SEXP.test(value)
    ? {type: 'diary-sexp', value, position: span(state, line)}
    : undefined
}

export const clock: ElementReader = (state, line) => {
  if (!CLOCK.test(lineAt(state, line))) return undefined
  const node: Clock = {type: 'clock', children: [], position: span(state, line)}
  const text = trimTrailing(node, lineAt(state, line))
  const afterMarker = text.indexOf(':') + 1
  let index = skipBlanks(text, afterMarker)
  spell(node, 'marker', text.slice(afterMarker - 6, afterMarker), 'CLOCK:')
  spellGap(node, 'afterMarker', text.slice(afterMarker, index))

  const scanner = scanLine(state, line, 0)
  const stamp = timestamp(scanner, index)
  if (stamp) {
    node.children = [stamp]
    index = skipBlanks(text, scanner.end)
    spellGap(node, 'afterName', text.slice(scanner.end, index))
  }
  if (index === text.length) return node
  const [, gap, duration] = /^=>([ \t]+)(\d+:\d\d)$/.exec(text.slice(index)) ?? []
  if (!duration) return undefined
  node.duration = duration
  spell(node, 'afterSeparator', gap, duration.length < 5 ? '  ' : ' ')
  return node
}
