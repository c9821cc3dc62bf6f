// Plain forms of some nodes, for a back end that has no syntax for them.

import {
  type Citation,
  type FixedWidth,
  type LatexFragment,
  type OrgObject,
  type Planning,
  type Timestamp,
  toText
} from 'orga-ast'
import {dedent, leastIndentation} from 'orga-elisp/indentation'
import {text} from './tree.js'

/**
 * Returns the formula without its delimiters, and whether it is display math. Returns nothing for a
 * bare command such as `\clearpage`.
 */
export function mathOf({value}: LatexFragment): {value: string; display: boolean} | undefined {
  const [delimiter] = /^(?:\$\$?|\\[([])/.exec(value) ?? []
  if (!delimiter) return undefined
  return {
    value: value.slice(delimiter.length, -delimiter.length),
    display: delimiter === '$$' || delimiter === '\\['
  }
}

/** Returns objects that show a citation by its keys, such as `(see ray2020 p. 7; lee2021)`. */
export function citationText({style = '', children}: Citation): OrgObject[] {
  if (/^n(ocite)?(\/|$)/.test(style)) return []
  const affix = (nodes: Citation['children'], type: string) =>
    nodes.flatMap((node) =>
      node.type === type && node.type !== 'citation-reference' ? node.children : []
    )
  const spaced = (objects: OrgObject[]) => (objects.length > 0 ? [text(' ')] : [])
  const prefix = affix(children, 'citation-prefix')
  const suffix = affix(children, 'citation-suffix')
  const references = children
    .filter((node) => node.type === 'citation-reference')
    .flatMap(({key, children: affixes}, index) => [
      ...(index > 0 ? [text('; ')] : []),
      ...affix(affixes, 'citation-prefix'),
      text(key),
      ...affix(affixes, 'citation-suffix')
    ])
  const body = [...prefix, ...spaced(prefix), ...references, ...spaced(suffix), ...suffix]
  return /^(t|text|a|author)(\/|$)/.test(style) ? body : [text('('), ...body, text(')')]
}

/** Returns the text of a fixed-width area, without the indentation that its lines share. */
export function fixedWidthText({value}: FixedWidth): string {
  const lines = value.split('\n')
  const shared = Math.min(leastIndentation(lines) ?? value.length, value.length)
  return lines.map((line) => dedent(line, shared)).join('\n')
}

/** Returns a timestamp as text, with an en dash in a range. */
export const timestampText = (node: Timestamp): string => toText(node).replace(/(?<=[\]>])--/, '–')

const PLANNING = ['closed', 'deadline', 'scheduled']

/** Returns the dates of a planning line in Emacs's order: closed, deadline, scheduled. */
export const planningInOrder = ({children}: Planning): Planning['children'] =>
  children.toSorted((a, b) => PLANNING.indexOf(a.type) - PLANNING.indexOf(b.type))
