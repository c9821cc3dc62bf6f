import {type FootnoteDefinition, type FootnoteReference, type OrgNode, walk} from 'orga-ast'
import {type Footnotes, findFootnotes} from 'orga-links'
import {type Context, warn} from './options.js'
import type {Selecting} from './selection.js'
import {annotate, copyTree, isBlank, text} from './tree.js'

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
 * Numbers the references in reading order, and returns the definitions that they use. A footnote
 * within a footnote comes right after it.
 */
function collectDefinitions(
  {document: {tree}, prune}: Selecting,
  sources: Footnotes['definitions'],
  context: Context
): FootnoteDefinition[] {
  const definitions: FootnoteDefinition[] = []
  const numbers = new Map<string | FootnoteReference, number>()
  // This is a loop, because a chain of footnotes can be longer than the call stack is deep.
  const pending: FootnoteReference[] = []
  const schedule = (root: OrgNode) => {
    const found: FootnoteReference[] = []
    // The parent of the last reference, for as long as nothing but blanks has followed it.
    let adjoining: OrgNode | undefined
    walk(root, (node, parent) => {
      if (node.type === 'footnote-reference') {
        if (adjoining === parent) annotate(node, {followsFootnote: true})
        else if (node.data?.followsFootnote) annotate(node, {followsFootnote: undefined})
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
      warn(
        context,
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

/**
 * A reference can use a definition anywhere in the file, even in a subtree that is not exported.
 */
export function numberFootnotes(work: Selecting, context: Context): void {
  const {references = [], definitions} = work.notes ?? {}
  if (definitions && references.length > 0)
    work.document.footnotes = collectDefinitions(work, definitions, context)
}

/** A transform may have added footnotes, or taken some out. */
export function renumberFootnotes(work: Selecting, context: Context): void {
  const {tree, footnotes} = work.document
  const notes: OrgNode = {type: 'section', children: footnotes}
  const {definitions} = findFootnotes({...tree, children: [notes, ...tree.children]})
  work.prune(tree)
  work.document.footnotes = collectDefinitions(work, definitions, context)
}
