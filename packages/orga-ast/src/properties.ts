// The values in property drawers, and how an entry inherits them.
import {group} from './group.js'
import type {Entry} from './outline.js'
import {type Owner, propertyDrawerOf} from './parts.js'
import type {NodeProperty} from './types/elements.js'

interface Property {
  value: string
  /** There are only `KEY+` lines, which add to what is inherited. */
  adds: boolean
}

type Find = (node: Owner, name: string) => Property | undefined

const nameOf = ({key}: {key: string}) => (key.endsWith('+') ? key.slice(0, -1) : key).toUpperCase()

/** `KEY+` adds to the value so far, and `KEY` replaces it. */
export function addProperty(properties: Map<string, string>, key: string, value: string): void {
  const before = key.endsWith('+') ? properties.get(nameOf({key})) : undefined
  properties.set(nameOf({key}), before ? `${before} ${value}` : value)
}

/** In a drawer the first `KEY` line counts, and stands before every `KEY+` line. */
function combine(lines: readonly NodeProperty[]): Property {
  const base = lines.find(({key}) => !key.endsWith('+'))
  let value = base?.value ?? ''
  for (const line of lines)
    if (line.key.endsWith('+')) value += value ? ` ${line.value}` : line.value
  return {value, adds: !base}
}

function readDrawer(node: Owner): Map<string, Property> {
  const byName = group(propertyDrawerOf(node)?.children ?? [], nameOf)
  return new Map(Array.from(byName, ([name, lines]) => [name, combine(lines)]))
}

const findNow: Find = (node, name) => {
  const lines = propertyDrawerOf(node)?.children.filter((line) => nameOf(line) === name)
  return lines?.length ? combine(lines) : undefined
}

function inherit(find: Find, {node, parent, settings}: Entry, name: string): string | undefined {
  const own = find(node, name)
  if (own && !own.adds) return own.value
  const above = parent ? inherit(find, parent, name) : settings.properties.get(name)
  return above && own?.value ? `${above} ${own.value}` : (own?.value ?? above)
}

/** The node's own properties, by key in upper case, with `KEY+` lines added to their key. */
export const propertiesOf = (node: Owner): Map<string, string> =>
  new Map(Array.from(readDrawer(node), ([name, {value}]) => [name, value]))

/** One of the node's own properties, by key in any letter case. */
export const propertyOf = (node: Owner, key: string): string | undefined =>
  propertyDrawerOf(node) && findNow(node, key.toUpperCase())?.value

/** A property from the entry, else from its ancestors, else from `#+PROPERTY`. */
export const inheritedProperty = (entry: Entry, key: string): string | undefined =>
  inherit(findNow, entry, key.toUpperCase())

export interface Properties {
  own: typeof propertyOf
  inherited: typeof inheritedProperty
}

const FEW_LINES = 10

/** For a task that asks often and changes no drawer: it reads a long one only once. */
export function rememberProperties(): Properties {
  const drawers = new Map<Owner, Map<string, Property>>()
  const find: Find = (node, name) => {
    if ((propertyDrawerOf(node)?.children.length ?? 0) <= FEW_LINES) return findNow(node, name)
    if (!drawers.has(node)) drawers.set(node, readDrawer(node))
    return drawers.get(node)?.get(name)
  }
  return {
    own: (node, key) => find(node, key.toUpperCase())?.value,
    inherited: (entry, key) => inherit(find, entry, key.toUpperCase())
  }
}
