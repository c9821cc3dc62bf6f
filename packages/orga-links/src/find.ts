import type {Link} from 'orga-ast'
import {parseObjects} from 'orga-parse'
import type {LinkOptions} from './types.js'

/**
 * Returns the links in a string, such as a property's value, with their positions in that string.
 */
export function findLinks(
  text: string,
  {linkTypes = []}: Pick<LinkOptions, 'linkTypes'> = {}
): Link[] {
  const names = linkTypes.map(({name}) => name)
  const objects = parseObjects(text, {linkTypes: names, within: ['link'], positions: true})
  return objects.filter((node) => node.type === 'link')
}
