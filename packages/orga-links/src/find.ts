import type {Link} from 'orga-ast'
import {parseObjects} from 'orga-parse'
import type {LinkOptions} from './types.js'

/** Parses a string that is not part of the tree's text. `linkTypes` need no brackets. */
export function parseLinks(text: string, linkTypes: string[] | undefined): Link[] {
  const objects = parseObjects(text, {linkTypes, within: ['link'], positions: true})
  return objects.filter((node) => node.type === 'link')
}

/**
 * Returns the links in a string, such as a property's value, with their positions in that string.
 */
export function findLinks(
  text: string,
  {linkTypes = []}: Pick<LinkOptions, 'linkTypes'> = {}
): Link[] {
  const names = linkTypes.map(({name}) => name)
  return parseLinks(text, names)
}
