import {
  build,
  type Headline,
  isSpecialProperty,
  propertyDrawerOf,
  propertyOf,
  type Root
} from 'orga-ast'
import {requireEntry, trackProperty} from './context.js'
import {refuse} from './refuse.js'
import {insertMetadata, removeMetadata} from './section.js'

export function putProperty(node: Root | Headline, key: string, value: string): void {
  const drawer = propertyDrawerOf(node) ?? build.propertyDrawer({})
  if (!propertyDrawerOf(node)) insertMetadata(node, drawer)
  const line = drawer.children.find((line) => line.key.toUpperCase() === key.toUpperCase())
  if (!line) drawer.children.push({type: 'node-property', key, value})
  else if (line.key !== key || line.value !== value) {
    const indent = line.raws?.indent
    delete line.raws
    Object.assign(line, {key, value}, indent && {raws: {indent}})
  }
}

export function checkProperty(node: Root | Headline | undefined, key: string, value: string): void {
  if (!/^(?!end$)\S+$/i.test(key)) refuse(node, `\`${key}\` cannot be the name of a property`)
  if (isSpecialProperty(key))
    refuse(node, `\`${key}\` is a special property, which no drawer holds`)
  if (typeof value !== 'string' || /[\r\n]/.test(value))
    refuse(node, 'a property holds one line of text')
}

/**
 * Sets a property of a headline, or of the file if `node` is the tree. `undefined` deletes it.
 *
 * @throws If the key is not valid or is a special property such as TODO, or if the value is not one
 *   line of text.
 */
export function setProperty(
  tree: Root,
  node: Root | Headline,
  key: string,
  value: string | undefined
): void {
  if (value === undefined) {
    deleteProperty(tree, node, key)
    return
  }
  requireEntry(tree, node)
  checkProperty(node, key, value)
  trackProperty(tree, key)
  putProperty(node, key, value.trim())
}

/** Deletes a property together with its `KEY+` lines, and the drawer if that is left empty. */
export function deleteProperty(tree: Root, node: Root | Headline, key: string): void {
  requireEntry(tree, node)
  const drawer = propertyDrawerOf(node)
  const names = [key.toUpperCase(), `${key.toUpperCase()}+`]
  const kept = drawer?.children.filter((line) => !names.includes(line.key.toUpperCase())) ?? []
  if (!drawer || kept.length === drawer.children.length) return
  drawer.children = kept
  trackProperty(tree, key)
  if (kept.length === 0) removeMetadata(node, drawer)
}

/**
 * Returns the ID property of a headline or of the file. If there is none, it first sets one: the
 * result of `createId`, which is a random UUID by default.
 */
export function ensureId(
  tree: Root,
  node: Root | Headline,
  {createId = () => crypto.randomUUID()}: {createId?: () => string} = {}
): string {
  const id = propertyOf(node, 'ID') || createId()
  if (propertyOf(node, 'ID') !== id) setProperty(tree, node, 'ID', id)
  return id
}
