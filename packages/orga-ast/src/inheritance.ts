// What an entry gets from its ancestors and its file.
import type {Entry} from './outline.js'
import {elementsAsGiven, type Owner, propertyDrawerOf} from './parts.js'
import {findProperty, type Property, type propertyOf, readDrawer} from './properties.js'

type Find = typeof findProperty

/**
 * Returns the tags of the file, of the ancestors and of the entry itself, in that order. A repeated
 * tag is listed only at its last place. `entry` is a value of the map that `outline` returns.
 */
export function inheritedTags({node, parent, settings}: Entry): string[] {
  const above = parent ? inheritedTags(parent) : [...settings.fileTags]
  if (node.type === 'root' || !node.tags) return above
  const own = new Set(node.tags)
  return [...above.filter((tag) => !own.has(tag)), ...own]
}

function inherit(find: Find, {node, parent, settings}: Entry, name: string): string | undefined {
  const own = find(node, name)
  if (own && !own.adds) return own.value
  const above = parent ? inherit(find, parent, name) : settings.properties.get(name)
  return above && own?.value ? `${above} ${own.value}` : own?.value || (above ?? own?.value)
}

/**
 * Returns a property of the entry, or else of its nearest ancestor that has it, or else of a
 * `#+PROPERTY` line, or else `undefined`. A `KEY+` line adds to the inherited value. `entry` is a
 * value of the map that `outline` returns.
 */
export const inheritedProperty = (entry: Entry, key: string): string | undefined =>
  inherit(findProperty, entry, key.toUpperCase())

/** The property lookups that `rememberProperties` returns. */
export interface Properties {
  /** Works like `propertyOf`. */
  own: typeof propertyOf
  /** Works like `inheritedProperty`. */
  inherited: typeof inheritedProperty
}

/** Up to this many lines, a linear search is as fast as a lookup in a map. */
const FEW = 10

const isShort = (node: Owner) =>
  elementsAsGiven(node).length <= FEW && (propertyDrawerOf(node)?.children.length ?? 0) <= FEW

/**
 * Returns `{own, inherited}`, two functions that work like `propertyOf` and `inheritedProperty` but
 * read a long entry only once. Use them for many lookups, and only while no property changes.
 */
export function rememberProperties(): Properties {
  const drawers = new Map<Owner, Map<string, Property>>()
  const find: Find = (node, name) => {
    if (!drawers.has(node)) {
      if (isShort(node)) return findProperty(node, name)
      drawers.set(node, readDrawer(node))
    }
    return drawers.get(node)?.get(name)
  }
  return {
    own: (node, key) => find(node, key.toUpperCase())?.value,
    inherited: (entry, key) => inherit(find, entry, key.toUpperCase())
  }
}
