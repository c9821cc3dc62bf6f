// The values in property drawers.
import {type Owner, propertyDrawerOf} from './parts.js'
import type {NodeProperty} from './types/elements.js'

export interface Property {
  value: string
  /** Whether there are only `KEY+` lines, which add to the inherited value. */
  adds: boolean
}

const SPECIAL =
  /^(ALLTAGS|BLOCKED|CLOCKSUM(_T)?|CLOSED|DEADLINE|FILE|ITEM|PRIORITY|SCHEDULED|TAGS|TIMESTAMP(_IA)?|TODO)$/i

/**
 * Returns whether Org computes a property itself, as it does `TODO` and `DEADLINE`. Such a property
 * does not belong in a drawer.
 */
export const isSpecialProperty = (key: string): boolean => SPECIAL.test(key)

const nameOf = (key: string) => (key.endsWith('+') ? key.slice(0, -1) : key).toUpperCase()

/** `KEY+` adds to the value so far, and `KEY` replaces it. */
export function addProperty(properties: Map<string, string>, key: string, value: string): void {
  const before = key.endsWith('+') ? properties.get(nameOf(key)) : undefined
  properties.set(nameOf(key), before ? `${before} ${value}` : value)
}

/** In a drawer, the first `KEY` line sets the value, and all `KEY+` lines are appended to it. */
function combine(lines: readonly NodeProperty[]): Property {
  const base = lines.find(({key}) => !key.endsWith('+'))
  let value = base?.value ?? ''
  for (const line of lines)
    if (line.key.endsWith('+')) value += value ? ` ${line.value}` : line.value
  return {value, adds: !base}
}

export function readDrawer(node: Owner): Map<string, Property> {
  const byName = new Map<string, NodeProperty[]>()
  for (const line of propertyDrawerOf(node)?.children ?? []) {
    const name = nameOf(line.key)
    if (!byName.get(name)?.push(line)) byName.set(name, [line])
  }
  const properties = new Map<string, Property>()
  for (const [name, lines] of byName) properties.set(name, combine(lines))
  return properties
}

/** `name` is in upper case. */
export function findProperty(node: Owner, name: string): Property | undefined {
  const lines = propertyDrawerOf(node)?.children.filter(({key}) => nameOf(key) === name)
  return lines?.length ? combine(lines) : undefined
}

/**
 * Returns a `Map` of all the properties in the node's own drawer. The keys are in upper case, and
 * the values are those that `propertyOf` returns.
 */
export function propertiesOf(node: Owner): Map<string, string> {
  const values = new Map<string, string>()
  for (const [name, {value}] of readDrawer(node)) values.set(name, value)
  return values
}

/**
 * Returns the value of a property in the node's own drawer, or `undefined`. `node` is a headline,
 * an inline task or the root. The case of `key` does not matter. The values of `KEY+` lines are
 * appended, with a space before each.
 */
export const propertyOf = (node: Owner, key: string): string | undefined =>
  findProperty(node, key.toUpperCase())?.value
