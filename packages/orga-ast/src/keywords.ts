import type {OrgNode} from './types/document.js'
import type {Keyword} from './types/elements.js'
import {walkElements} from './walk.js'

/**
 * Every `#+KEY: value` line in source order, affiliated ones aside. A setup file's keywords
 * follow the line that names it, and have that line's position.
 */
export function keywords(tree: OrgNode): Keyword[] {
  const found: Keyword[] = []
  walkElements(tree, (node) => {
    if (node.type !== 'keyword') return
    found.push(node)
    for (const {key, value} of node.imported ?? []) {
      found.push({type: 'keyword', key, value, position: node.position})
    }
  })
  return found
}

/** The value of each line with this key, in any letter case. */
export function keywordValues(tree: OrgNode, key: string): string[] {
  const wanted = key.toUpperCase()
  return keywords(tree).flatMap((keyword) => (keyword.key === wanted ? keyword.value : []))
}
