// A tree takes about twenty times the memory of its text, so a large site keeps its trees and pages
// compressed.
import {deserialize, serialize} from 'node:v8'
import {deflateRawSync, inflateRawSync} from 'node:zlib'
import {type Headline, outline, propertyOf, type Root, sectionOf, subheadlines} from 'orga-ast'
import type {Page} from './types.js'

/** Copies zlib's result, which is a view that would keep a larger buffer in memory. */
const toBytes = (value: unknown) => new Uint8Array(deflateRawSync(serialize(value), {level: 1}))

const fromBytes = (bytes: Uint8Array) => deserialize(inflateRawSync(bytes))

/** This is outside `pack`, where a closure could keep the value in memory. */
const unpacker = (bytes: Uint8Array) => () => fromBytes(bytes)

/** Returns a function that unpacks a copy of the value, or `undefined` if it is not plain data. */
export function pack<Value>(value: Value): (() => Value) | undefined {
  try {
    return unpacker(toBytes(value))
  } catch {
    return undefined
  }
}

function packedField(first: string): PropertyDescriptor {
  let bytes = toBytes(first)
  return {
    get: () => fromBytes(bytes),
    set(value) {
      bytes = toBytes(value)
    }
  }
}

/** Compresses a page's `html` and `text`. They can be read, assigned and copied as before. */
export function packTexts(page: Page): void {
  Object.defineProperties(page, {html: packedField(page.html), text: packedField(page.text)})
}

/** Returns a copy of a page with other backlinks, without unpacking its texts. */
export function withBacklinks(page: Page, backlinks: Page['backlinks']): Page {
  const copy: Page = Object.create(Object.prototype, Object.getOwnPropertyDescriptors(page))
  return Object.assign(copy, {backlinks})
}

function bareSection(node: Root | Headline) {
  const kept = sectionOf(node)?.children.filter(({type}) =>
    /^(property-drawer|keyword)$/.test(type)
  )
  return kept?.length ? [{type: 'section' as const, children: kept}] : []
}

const bareHeadline = (node: Headline): Headline => ({
  ...node,
  children: [node.children[0], ...bareSection(node), ...subheadlines(node).map(bareHeadline)]
})

/** Whether a headline has an ID, or a line below it that gives the file a title or an alias. */
const hasName = (node: Headline) =>
  propertyOf(node, 'ID') ??
  sectionOf(node)?.children.some(
    (each) => each.type === 'keyword' && /^(TITLE|ALIAS)$/.test(each.key)
  )

/** Returns a tree's keywords, properties and IDs, which is all that links without a search need. */
export function skeletonOf(tree: Root): Root {
  const isNeeded = [...outline(tree).keys()].some((node) => node.type !== 'root' && hasName(node))
  const headlines = isNeeded ? subheadlines(tree).map(bareHeadline) : []
  return {...tree, children: [...bareSection(tree), ...headlines]}
}
