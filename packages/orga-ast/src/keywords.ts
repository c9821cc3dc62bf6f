import type {OrgNode} from './types/document.js'
import type {Keyword} from './types/elements.js'
import {type Holder, holdsElements} from './walk.js'

/**
 * Returns the `keyword` nodes of a tree in source order, except for affiliated keywords such as
 * `#+NAME`. The keywords of a setup file follow the `#+SETUPFILE` line that names it, and have the
 * position of that line.
 */
export const keywords = (tree: OrgNode): Keyword[] => addKeywords([], tree)

/** Every export and every `stringify` starts with this walk, and a visitor would double its time. */
function addKeywords(found: Keyword[], node: OrgNode): Keyword[] {
  const {type} = node
  if (type === 'keyword') {
    found.push(node)
    for (const {key, value} of node.imported ?? [])
      found.push({type: 'keyword', key, value, position: node.position})
  } else if (holdsElements({type})) {
    const {children = []}: Holder = node
    for (let index = 0; index < children.length; index++)
      addKeywords(found, children[index] as OrgNode)
  }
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
