import {
  asWritten,
  entryElements,
  type Headline,
  hasOddLevels,
  type OrgElement,
  type OutlineEntry,
  outline,
  type Root,
  type Syntax,
  todoTypeOf
} from 'orga-ast'
import {stem} from 'orga-elisp/file-names'

/**
 * An entry as the parser would read it from the tree's text, even if a program changed the tree.
 */
export interface HeadlineEntry extends OutlineEntry {
  node: Headline
  /** The headline as it would be parsed. Read the keyword, the priority and the title from this. */
  heading: Headline
  todoType: 'todo' | 'done' | undefined
  /** Its own text. */
  elements: readonly OrgElement[]
  syntax: Syntax | undefined
}

/**
 * Every headline in source order. The file's name is the category where the file sets none.
 *
 * @param all The tree's outline, if the caller has it already.
 */
export function entriesOf(tree: Root, path?: string, all = outline(tree)): HeadlineEntry[] {
  const elementsOf = entryElements(tree)
  const {syntax} = tree
  const entries: HeadlineEntry[] = []
  for (const entry of all.values()) {
    const {node, settings} = entry
    if (node.type === 'root') continue
    const todoType = todoTypeOf(node, settings)
    const heading = todoType ? node : asWritten(node, settings)
    // The outline's own object is kept, since its children point at it.
    const own = entry as HeadlineEntry
    own.heading = heading
    own.todoType = todoType
    own.elements = elementsOf(node)
    own.syntax = syntax
    entries.push(own)
  }
  const settings = entries[0]?.settings
  if (settings && path) settings.category ??= stem(path)
  return entries
}

/** The headlines that agenda views see: none in a commented or archived subtree. */
export function agendaEntriesOf(tree: Root, path?: string): HeadlineEntry[] {
  const entries = entriesOf(tree, path)
  if (entries[0]?.settings.fileTags.includes('ARCHIVE')) return []
  const skipped = new Set<OutlineEntry | undefined>()
  return entries.filter((entry) => {
    const {commented, tags} = entry.heading
    if (!commented && !tags?.includes('ARCHIVE') && !skipped.has(entry.parent)) return true
    skipped.add(entry)
    return false
  })
}

/** Works only for the entries of an outline that was passed to `entriesOf`. */
export const isHeadline = (entry: OutlineEntry): entry is HeadlineEntry => 'heading' in entry

/** An entry's level. Under `#+STARTUP: odd`, it differs from the number of stars. */
export const levelOf = ({level, settings}: OutlineEntry): number =>
  level > 1 && hasOddLevels(settings) ? Math.floor(level / 2) + 1 : level
