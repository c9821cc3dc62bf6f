import type {Link} from 'orga-ast'
import {createGrammar, parseObjects} from 'orga-parse/internal'
import {locator} from './text-search.js'
import type {LinkOptions} from './types.js'

const ONLY_LINKS = new Set(['link'] as const)

/** The links in any string, such as a property's value or a comment, with their places in it. */
export function findLinks(
  text: string,
  {linkTypes = []}: Pick<LinkOptions, 'linkTypes'> = {}
): Link[] {
  const grammar = createGrammar({linkTypes: linkTypes.map(({name}) => name)})
  return parseObjects(text, grammar, ONLY_LINKS, locator(text)).filter(
    (node) => node.type === 'link'
  )
}
