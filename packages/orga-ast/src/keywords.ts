import type {OrgNode} from './types/document.js'
import type {Keyword} from './types/elements.js'
import {walkElements} from './walk.js'

/**
 * Returns the `keyword` nodes of a tree in source order, except for affiliated keywords such as
 * `#+NAME`. The keywords of a setup file follow the `#+SETUPFILE` line that names it, and have the
 * position of that line.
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

/**
 * Returns the values of the keywords with this key, such as `TITLE`. The case of `key` does not
 * matter.
 */
export function keywordValues(tree: OrgNode, key: string): string[] {
  const wanted = key.toUpperCase()
  return keywords(tree).flatMap((keyword) => (keyword.key === wanted ? keyword.value : []))
}
