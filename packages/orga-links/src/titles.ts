import {
  type Headline,
  keywordValues,
  type OrgObject,
  type Root,
  toSearchText,
  toText
} from 'orga-ast'
import {stringify} from 'orga-stringify'

/** The zero-width space, which Org uses to escape text that looks like markup. */
export const ESCAPE = '\u200b'

/** Searches find the same words whether or not the writer had to escape them. */
export const unescaped = (text: string): string => text.replaceAll(ESCAPE, '')

export const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim()

/** Links name a title or a radio target by its Org text, markup included. */
export function sourceOf(children: OrgObject[]): string {
  const [only, second] = children
  // Text that looks like a cookie has to be escaped, or a search would ignore it.
  const isPlain = only?.type === 'text' && !second && !only.value.includes('[')
  return isPlain ? only.value : stringify({type: 'title', children})
}

/** The words by which a link finds a headline. */
export const searchTextOf = (headline: Headline): string =>
  toSearchText(sourceOf(headline.children[0].children))

/** Returns a headline's title without markup and statistics cookies, or the `#+TITLE` of a root. */
export function plainTitleOf(node: Root | Headline): string {
  return node.type === 'root'
    ? keywordValues(node, 'TITLE').join(' ')
    : toSearchText(toText(node.children[0]))
}
