import {captionOf, type OrgNode} from 'orga-ast'
import {anchoredInlines} from '../anchors.js'
import {captionNumber} from '../fields.js'
import {inlines, type State} from '../state.js'
import {type Inline, trimmed, words} from '../tree.js'

/** An element's caption with its number, or nothing. */
export function captionInlines(state: State, node: OrgNode): Inline[] {
  const label = state.labelOf(node)
  const {number = '', anchor} = node.data ?? {}
  if (!label) return []
  const text = trimmed(inlines(state, captionOf(node)))
  const name = words(`${state.document.labels[label.kind]} `)
  const lead = state.target.name === 'odt' ? anchoredInlines(state, anchor, name) : name
  return [...lead, ...captionNumber(state, label.kind, number), ...words(': '), ...text]
}
