// Small decisions that every back end makes the same way.
import type {Citation, LatexFragment, OrgObject} from 'orga-ast'
import {text} from './tree.js'

/** A browser skips control characters and blanks when it looks for the scheme. */
export function isSafeUrl(url: string): boolean {
  return !/^(?:javascript|vbscript|data):/i.test(url.replace(/[^!-~]/g, ''))
}

/** The LaTeX within the delimiters, or nothing for a bare command such as `\clearpage`. */
export function mathOf({value}: LatexFragment): {value: string; display: boolean} | undefined {
  const [delimiter] = /^(?:\$\$?|\\[([])/.exec(value) ?? []
  if (!delimiter) return undefined
  return {
    value: value.slice(delimiter.length, -delimiter.length),
    display: delimiter === '$$' || delimiter === '\\['
  }
}

/** A citation without a bibliography: `(see ray2020 p. 7; lee2021)`. */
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
