// Finds and checks footnotes, which are links by label within one file.
import {
  type FootnoteDefinition,
  type FootnoteReference,
  type OrgNode,
  type Root,
  walk
} from 'orga-ast'
import {attempt} from 'orga-meter'
import {meterFor, type Options, reportProblem} from './resolve.js'
import {createSuggest} from './suggest.js'

export interface Footnotes {
  /** The first definition of each label. An inline one, `[fn:label:text]`, is a reference too. */
  definitions: Map<string, FootnoteDefinition | FootnoteReference>
  references: FootnoteReference[]
}

const isInline = ({children, emptyDefinition}: FootnoteReference) =>
  children.length > 0 || emptyDefinition === true

/** Returns the footnote definitions and references of a tree, in source order. */
export function findFootnotes(tree: OrgNode): Footnotes {
  const {definitions, references}: Footnotes = {definitions: new Map(), references: []}
  walk(tree, (node) => {
    if (node.type === 'footnote-reference') references.push(node)
    else if (node.type !== 'footnote-definition') return
    const defines = node.type === 'footnote-definition' || isInline(node)
    if (defines && node.label && !definitions.has(node.label)) definitions.set(node.label, node)
  })
  return {definitions, references}
}

export function checkFootnotes(tree: Root, options: Options): void {
  const {definitions, references} = findFootnotes(tree)
  const suggest = createSuggest(definitions.keys())
  const meter = meterFor(tree, options)
  const unit = {file: options.file, source: 'orga-links', action: 'look for a similar label'}
  for (const reference of references) {
    const {label, position: place} = reference
    if (!label || definitions.has(label)) continue
    const near = attempt(meter, {...unit, place}, () => suggest(label, meter)) ?? ''
    const reason = `The footnote \`${label}\` has no definition${near}`
    reportProblem(options, reference, reason, 'undefined-footnote')
  }
}
