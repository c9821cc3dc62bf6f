import {forEachSubheadline} from './levels.js'
import {readSettings, type Settings} from './settings.js'
import type {Headline, Root} from './types/document.js'

/** A headline or the root, with the parent and the settings that it inherits from. */
export interface Entry {
  node: Root | Headline
  parent: Entry | undefined
  settings: Settings
}

/** A value of the map that `outline` returns. */
export interface OutlineEntry extends Entry {
  parent: OutlineEntry | undefined
  /** The number of stars that the headline is written with, and 0 for the root. */
  level: number
}

/**
 * Returns a `Map` from the root and each headline, in source order, to
 * `{node, parent, level, settings}`. `parent` is the same kind of record for the parent. `level` is
 * the number of stars that the headline is written with, and 0 for the root.
 *
 * The map is a snapshot, so call `outline` again after you move a headline or change a setting.
 */
export const outline = (tree: Root): Map<Root | Headline, OutlineEntry> =>
  outlineWith(tree, readSettings(tree))

/** Works like `outline`, but uses the given settings and does not read them from the tree. */
export function outlineWith(tree: Root, settings: Settings): Map<Root | Headline, OutlineEntry> {
  const entries = new Map<Root | Headline, OutlineEntry>()
  add(tree, undefined, 0)
  return entries

  function add(node: Root | Headline, parent: OutlineEntry | undefined, level: number) {
    const entry = {node, parent, settings, level}
    entries.set(node, entry)
    forEachSubheadline(node, level, (child, stars) => add(child, entry, stars))
  }
}
