import {walk} from 'orga-ast'
import {mathOf, type Selection} from 'orga-export'
import {needsDisplay} from '../enrich/math.js'
import type {PageTex} from '../enrich/read-ahead.js'

/** Predicts the TeX that a page's HTML will have. A wrong prediction only wastes time. */
export function predictTex({tree, footnotes, metadata}: Selection): PageTex {
  const {LATEX_HEADER = [], LATEX_HEADER_EXTRA = []} = metadata.keywords
  const formulas: PageTex['formulas'] = []
  for (const part of [tree, ...footnotes]) {
    walk(part, (node) => {
      if (node.type === 'latex-environment') formulas.push([node.value, true])
      const math = node.type === 'latex-fragment' && mathOf(node)
      if (math) formulas.push([math.value, math.display || needsDisplay(math.value)])
    })
  }
  return {preamble: [...LATEX_HEADER, ...LATEX_HEADER_EXTRA].join('\n'), formulas}
}
