import type {FootnoteDefinition, FootnoteReference, OrgNode, Root} from 'orga-ast'
import {walk} from 'orga-ast/internal'
import {type Options, report} from './options.js'
import type {Sighting} from './survey.js'
import {annotate, copyTree, isBlank, text} from './tree.js'

/** `[fn:a:]` is a definition too, though an empty one. */
const isInline = (node: FootnoteReference) =>
  node.children.length > 0 || node.raws?.after !== undefined

/** The first definition of each label, wherever it stands: in a pruned subtree too. */
export function collectDefinitions(
  found: readonly Sighting[]
): Map<string, FootnoteDefinition | FootnoteReference> {
  const definitions = new Map<string, FootnoteDefinition | FootnoteReference>()
  for (const {node} of found) {
    const defines =
      node.type === 'footnote-definition' || (node.type === 'footnote-reference' && isInline(node))
    if (defines && node.label && !definitions.has(node.label)) definitions.set(node.label, node)
  }
  return definitions
}

function toDefinition(
  source: FootnoteDefinition | FootnoteReference,
  number: number
): FootnoteDefinition {
  const copy = copyTree(source)
  const {position, data} = copy
  const children: FootnoteDefinition['children'] =
    copy.type === 'footnote-definition'
      ? copy.children
      : [{type: 'paragraph', children: copy.children, position}]
  return {
    type: 'footnote-definition',
    label: String(number),
    children,
    position,
    data: {...(source.type === 'footnote-definition' && data), number: String(number)}
  }
}

/**
 * Number the references in the order of reading, and give the definitions that they use. A note
 * within a note comes right after it. `prune` is called on each definition before it is read.
 */
export function numberFootnotes(
  tree: Root,
  sources: ReturnType<typeof collectDefinitions>,
  prune: (node: OrgNode) => void,
  options: Options
): FootnoteDefinition[] {
  const definitions: FootnoteDefinition[] = []
  const numbers = new Map<string | FootnoteReference, number>()
  // A chain of notes can be longer than the call stack is deep.
  const pending: FootnoteReference[] = []
  const schedule = (root: OrgNode) => {
    const found: FootnoteReference[] = []
    // The parent of the last reference, for as long as nothing but blanks has followed it.
    let adjoining: OrgNode | undefined
    walk(root, (node, parent) => {
      if (node.type === 'footnote-reference') {
        if (adjoining === parent) annotate(node, {followsFootnote: true})
        found.push(node)
        adjoining = parent
      } else if (adjoining && !isBlank(node)) adjoining = undefined
      return node.type !== 'footnote-reference'
    })
    for (const reference of found.reverse()) pending.push(reference)
  }

  schedule(tree)
  for (let reference = pending.pop(); reference; reference = pending.pop()) {
    const key = reference.label ?? reference
    const source = reference.label ? sources.get(reference.label) : reference
    if (!source) {
      report(
        options,
        reference,
        `The footnote \`${reference.label}\` has no definition`,
        'undefined-footnote'
      )
      Object.assign(reference, text(`[fn:${reference.label}]`))
      continue
    }
    if (!numbers.has(key)) {
      const definition = toDefinition(source, definitions.length + 1)
      numbers.set(key, definitions.push(definition))
      prune(definition)
      schedule(definition)
    }
    annotate(reference, {number: String(numbers.get(key))})
    reference.label = String(numbers.get(key))
    reference.children = []
  }
  return definitions
}
