// Beamer's overlay specifications, which say on which slides of a frame something shows.
import type {OrgNode} from 'orga-ast'
import {withoutBrackets} from './attributes.js'
import {forbiddenIn, refuse} from './guard.js'
import type {State} from './state.js'

/** An overlay specification in angle brackets, whichever brackets it was typed in. */
export function overlayOf(state: State, node: OrgNode, typed: string | undefined): string {
  if (!typed) return ''
  const value = withoutBrackets(typed).replace(/^<(.*)>$/s, '$1')
  const fault = forbiddenIn(state, value, /[^\w\s,+.()|@:-]/)
  return fault ? (refuse(state, node, 'The overlay is left out', fault) ?? '') : `<${value}>`
}

const OVERLAY = /^<[\w\s,+.()|@:-]*>$/

/** A Beamer snippet such as `<2->` at the start of some objects says on which slides they show. */
export function splitOverlay({isBeamer}: State, nodes: readonly OrgNode[]): [string, OrgNode[]] {
  const [first, ...rest] = nodes
  const isSnippet = isBeamer && first?.type === 'export-snippet' && first.backend === 'beamer'
  return isSnippet && OVERLAY.test(first.value) ? [first.value, rest] : ['', [...nodes]]
}
