import {type OrgNode, walk} from 'orga-ast'
import {latexHeaderOf, mathOf, type Selection} from 'orga-export'
import {needsDisplay} from '../enrich/math.js'
import type {PageTex} from '../enrich/read-ahead.js'

/** Predicts the TeX that a page's HTML will have. A wrong prediction only wastes time. */
export function predictTex({tree, footnotes, metadata}: Selection): PageTex {
  const formulas: PageTex['formulas'] = []
  function note(node: OrgNode): boolean {
    if (node.type === 'paragraph' && node.affiliated) {
      // The caption of an image comes after it, and any other paragraph shows no caption.
      const isFigure = node.children.some(({type}) => type === 'link')
      for (const each of [...node.children, ...(isFigure ? node.affiliated : [])]) walk(each, note)
      return false
    }
    if (node.type === 'latex-environment') formulas.push([node.value, true])
    const math = node.type === 'latex-fragment' && mathOf(node)
    if (math) formulas.push([math.value, math.display || needsDisplay(math.value)])
    return true
  }
  for (const part of [tree, ...footnotes]) walk(part, note)
  return {preamble: latexHeaderOf(metadata), formulas}
}
