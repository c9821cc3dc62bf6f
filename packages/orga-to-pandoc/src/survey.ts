// What a handler needs to know of the parts of the document that come after its node.
import {affiliatedValues, type OrgNode, walk} from 'orga-ast'
import {type ExportState, latexHeaderOf, mathOf} from 'orga-export'
import {attempt} from 'orga-meter'
import {numberEquation} from './equations.js'
import {source} from './state.js'
import {createExpander} from './tex.js'

export interface Numbered {
  node: OrgNode
  anchor: string
  number: string
}

interface Formula {
  tokens: string[]
  /** Only a formula with a `\label` has one. */
  anchor: string | undefined
}

export interface Survey {
  /** The labels of the footnotes that have more than one reference. */
  repeatedNotes: Set<string>
  /**
   * Returns a node's formula, or nothing if it exceeds a limit. One that is not in the body, such as
   * in the subtitle or the table of contents, is read when it is asked for.
   */
  formulaOf(node: OrgNode, tex: string): Formula | undefined
  /** The numbered elements, by their anchors and by the names that `\ref` can use. */
  byAnchor: Map<string, Numbered>
  byLabel: Map<string, Numbered>
}

export function surveyOf({document, meter, options}: ExportState<unknown>): Survey {
  const expand = createExpander(latexHeaderOf(document.metadata), meter)
  const survey: Survey = {
    repeatedNotes: new Set(),
    formulaOf,
    byAnchor: new Map(),
    byLabel: new Map()
  }
  const formulas = new Map<OrgNode, Formula | undefined>()
  const notes = new Set<string>()
  let count = 0

  function noteNumber(node: OrgNode, anchor: string, number: string): void {
    const name = 'affiliated' in node ? affiliatedValues(node, 'NAME').at(-1) : undefined
    survey.byAnchor.set(anchor, {node, anchor, number})
    survey.byLabel.set(name ?? anchor, {node, anchor, number})
  }

  function readFormula(node: OrgNode, tex: string): Formula | undefined {
    const unit = {file: options.file, source, action: 'expand the macros', place: node.position}
    const expanded = attempt(meter, unit, () => expand(tex))
    if (!expanded) return undefined
    const {tokens, numbers, labels} = numberEquation(expanded, () => String(++count))
    const [first] = numbers
    const anchor = node.data?.anchor ?? `equation.${formulas.size + 1}`
    if (first) noteNumber(node, anchor, first)
    for (const [name, number] of labels) survey.byLabel.set(name, {node, anchor, number})
    return {tokens, anchor: labels.size > 0 ? anchor : undefined}
  }

  function formulaOf(node: OrgNode, tex: string): Formula | undefined {
    if (!formulas.has(node)) formulas.set(node, readFormula(node, tex))
    return formulas.get(node)
  }

  function visit(node: OrgNode): void {
    if (node.type === 'footnote-reference') {
      const {label = ''} = node
      ;(notes.has(label) ? survey.repeatedNotes : notes).add(label)
    } else if (node.type === 'latex-environment') formulaOf(node, node.value)
    else if (node.type === 'latex-fragment') {
      const formula = mathOf(node)
      if (formula) formulaOf(node, formula.value)
    } else if (node.data?.anchor && node.data.number)
      noteNumber(node, node.data.anchor, node.data.number)
  }

  for (const part of [...document.title, document.tree, ...document.footnotes]) walk(part, visit)
  return survey
}
