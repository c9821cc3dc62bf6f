// A document with all that a reference can name.
import {
  type Entry,
  type Headline,
  nameOf,
  type OrgElement,
  type OrgNode,
  outline,
  type Root,
  sectionOf,
  walkElements
} from 'orga-ast'
import type {Lisp} from 'orga-elisp'
import {
  asResults,
  type BlockOptions,
  type Code,
  collectCode,
  headlinesById,
  isSourceBlock
} from '../blocks.js'
import {preserveIndentation} from '../local-variables.js'
import {isCommented} from '../noweb.js'
import type {Task} from '../task.js'

export interface Document extends ReturnType<typeof collectCode> {
  tree: Root
  path: string | undefined
  entries: ReadonlyMap<Root | Headline, Entry>
  /** The blocks and calls that may run. Those that are part of a result never do. */
  runnable: ReadonlyMap<OrgNode, Code>
  /** Elements by their name in lower case. */
  named: Map<string, OrgElement>
  /** Headlines by their `ID` and `CUSTOM_ID`. */
  identified: ReadonlyMap<string | undefined, Headline>
  parents: Map<OrgNode, OrgNode | undefined>
}

/** Where a reference or a piece of Lisp stands. */
export interface Site {
  document: Document
  entry: Entry
  /** More Lisp variables, such as `*this*`. */
  locals?: Record<string, Lisp>
}

export function openDocument(
  tree: Root,
  path: string | undefined,
  task: Task,
  options: BlockOptions
): Document {
  const entries = outline(tree)
  const code = collectCode(entries, task, options)
  const runnable = new Map<OrgNode, Code>(code.all.map((each) => [each.node, each]))
  const named = new Map<string, OrgElement>()
  const identified = headlinesById(entries.values())
  const parents = new Map<OrgNode, OrgNode | undefined>()
  const results = new Set<OrgNode | undefined>()
  preserveIndentation(tree, code.all.filter(isSourceBlock))

  for (const entry of entries.values()) {
    const owner = entry.node
    const section = sectionOf(owner)
    const isHidden = isCommented(entry)
    parents.set(owner, entry.parent?.node)
    if (!section) continue
    walkElements(section, (node, parent = owner) => {
      parents.set(node, parent)
      if (results.has(parent) || asResults(node)) {
        results.add(node)
        runnable.delete(node)
      }
      const name = nameOf(node)?.toLowerCase()
      if (name && !isHidden && !named.has(name)) named.set(name, node as OrgElement)
    })
  }
  return {...code, tree, path, entries, runnable, named, identified, parents}
}
