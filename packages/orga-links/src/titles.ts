import {type Headline, keywordValues, type OrgObject, type Root, toText} from 'orga-ast'
import {stringify} from 'orga-stringify'

export const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim()

export const withoutCookies = (text: string): string =>
  squeeze(text.replace(/\[\d*(?:%|\/\d*)\]/g, ' '))

/** Links name a title or a radio target by its Org text, markup included. */
export function sourceOf(children: OrgObject[]): string {
  const [only, second] = children
  return only?.type === 'text' && !second ? only.value : stringify({type: 'title', children})
}

/** The words by which a link finds a headline. */
export const searchTextOf = (headline: Headline): string =>
  withoutCookies(sourceOf(headline.children[0].children))

/** A title as plain text: a headline's own, or the `#+TITLE` of a file. */
export function titleOf(node: Root | Headline): string {
  return node.type === 'root'
    ? keywordValues(node, 'TITLE').join(' ')
    : withoutCookies(toText(node.children[0]))
}

/** Every link to a place repeats its anchor, and may repeat its title, so longer ones are cut. */
export const MAX_NAME = 500

export const shorten = (name: string): string =>
  name.length > MAX_NAME ? name.slice(0, MAX_NAME).replace(/\p{Cs}$/u, '') : name
