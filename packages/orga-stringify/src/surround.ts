// The smallest document that holds a node.
import {build, type Headline, type OrgNode, type OrgObject, type Root, type Section} from 'orga-ast'
import {allowed} from 'orga-parse/internal'
import {isElement} from './elements/index.js'

export const entryAround = (section: Section): Headline => ({
  type: 'headline',
  level: 1,
  children: [{type: 'title', children: []}, section]
})

const isObject = (node: OrgNode): node is OrgObject => {
  const types: ReadonlySet<string> = allowed.STANDARD
  return types.has(node.type)
}

/** Returns `undefined` for text, and for the parts of a planning line, a citation and the like. */
export function documentAround(node: OrgNode): Root | Headline | undefined {
  switch (node.type) {
    case 'root':
    case 'headline':
      return node
    case 'section':
      return entryAround(node)
    case 'title':
      return {type: 'headline', level: 1, children: [node]}
    case 'item':
      return documentAround(build.list(node))
    case 'table-row':
      return documentAround(build.table(node))
    case 'table-cell':
      return documentAround({type: 'table-row', children: [node]})
    default:
      if (isElement(node)) return entryAround({type: 'section', children: [node]})
      return isObject(node) ? documentAround(build.paragraph(node)) : undefined
  }
}
