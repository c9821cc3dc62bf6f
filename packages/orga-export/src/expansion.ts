// The first phase expands the whole document: its includes, setup files, code and macros.

import {type Headline, type Holder, keywords, type OrgNode, type Root} from 'orga-ast'
import {linkBlockReferences} from 'orga-links'
import {importSetupFiles} from 'orga-parse'
import type {VFile} from 'vfile'
import type {Copy} from './copy.js'
import type {Expansion} from './data.js'
import type {Context} from './options.js'
import type {FoundNode} from './survey.js'

export interface Expanding extends Pick<Copy, 'subtree' | 'settings'> {
  document: Expansion
  /** The result of `survey`. It is kept until a stage changes the tree. */
  found?: FoundNode[] | undefined
  /** Expands the macros in a keyword's value. `expandMacros` sets it. */
  expandText?(text: string, origin: OrgNode, entry: Root | Headline): string
}

/** A stage calls this after it has changed the tree. */
export function noteChange(work: Expanding): void {
  work.document.keywords = keywords(work.document.tree)
  work.found = undefined
}

/**
 * Drops `COMMENT` subtrees, so that their keywords have no effect. The `subtree` option is kept.
 */
export function dropCommented(work: Expanding): void {
  const {document, subtree} = work
  const holds = (node: OrgNode): boolean =>
    node === subtree || (node.type === 'headline' && node.children.some(holds))
  const isDropped = (node: OrgNode) =>
    node.type === 'headline' && node.commented && !(subtree && holds(node))
  let isChanged = false
  const visit = (parent: Holder) => {
    if (parent.children?.some(isDropped)) {
      parent.children = parent.children.filter((child) => !isDropped(child))
      isChanged = true
    }
    for (const child of parent.children ?? []) if (child.type === 'headline') visit(child)
  }
  visit(document.tree)
  if (isChanged) noteChange(work)
}

export function linkBlocks({document}: Expanding, {logseqGraphOf, file}: Context): void {
  if (logseqGraphOf?.(file?.path ?? '')) linkBlockReferences(document.tree)
}

/** Reads the setup files that the parser has not read, such as those named by included files. */
export function readSetupFiles({document}: Expanding, {read, file, limits}: Context): void {
  const {tree} = document
  const unread = document.keywords.filter(({key, imported}) => key === 'SETUPFILE' && !imported)
  if (!read || unread.length === 0) return
  const known = file?.messages.length ?? 0
  importSetupFiles(unread, {...tree.syntax, read, file, limits})
  if (file) dropRepeats(file, known)
  document.keywords = keywords(tree)
}

/** A setup file that the parser could not read fails again here, but is reported only once. */
function dropRepeats({messages}: VFile, from: number): void {
  const added = messages.splice(from)
  const said = new Set(messages.map(String))
  for (const message of added) if (!said.has(String(message))) messages.push(message)
}
