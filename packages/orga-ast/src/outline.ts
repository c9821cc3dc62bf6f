import {readSettings, type Settings} from './settings.js'
import type {Headline, Root} from './types/document.js'

/** A headline or the root, with what it inherits from. */
export interface Entry {
  node: Root | Headline
  parent: Entry | undefined
  settings: Settings
}

/** The root and every headline in source order. Make it again after moving headlines. */
export const outline = (tree: Root): Map<Root | Headline, Entry> =>
  outlineWith(tree, readSettings(tree))

export function outlineWith(tree: Root, settings: Settings): Map<Root | Headline, Entry> {
  const entries = new Map<Root | Headline, Entry>()
  add(tree, undefined)
  return entries

  function add(node: Root | Headline, parent: Entry | undefined) {
    const entry = {node, parent, settings}
    entries.set(node, entry)
    for (const child of node.children) if (child.type === 'headline') add(child, entry)
  }
}

/** The tags of the file, of the ancestors and of the entry itself, each at its last place. */
export function inheritedTags({node, parent, settings}: Entry): string[] {
  const above = parent ? inheritedTags(parent) : [...settings.fileTags]
  if (node.type === 'root' || !node.tags) return above
  const own = new Set(node.tags)
  return [...above.filter((tag) => !own.has(tag)), ...own]
}
