// What the rules look at. A document lasts for one call, so the rules can share their work without
// any result going stale.
import {type NodeMap, type OrgNode, type Root, readSettings, walk} from 'orga-ast'
import type {Meter} from 'orga-meter'
import type {VFile} from 'vfile'
import type {RuleOptions} from './options.js'

export interface Document {
  tree: Root
  file: VFile
  options: RuleOptions & {limits: Meter}
  /** The IDs of the rules that are run. */
  wanted: readonly string[]
}

/** Makes a reader that does its work once for each document. */
export function shared<Result>(read: (document: Document) => Result): typeof read {
  const results = new WeakMap<Document, Result>()
  return (document) => {
    const result = results.get(document) ?? read(document)
    results.set(document, result)
    return result
  }
}

const nodesByType = shared(({tree}) => {
  const byType = new Map<string, OrgNode[]>()
  walk(tree, (node) => {
    if (!byType.get(node.type)?.push(node)) byType.set(node.type, [node])
  })
  return byType
})

/** The nodes of these types. Those of one type are in source order. */
export function nodesOf<Type extends keyof NodeMap>(document: Document, ...types: Type[]) {
  const byType = nodesByType(document)
  return types.flatMap((type) => byType.get(type) ?? []) as Array<NodeMap[Type]>
}

export const settingsOf = shared(({tree}) => readSettings(tree))

export const todoNames = shared(
  (document) => new Set(settingsOf(document).todo.flatMap((all) => all.map(({name}) => name)))
)
