// Pages are built as trees, so that text cannot become markup.
import type {Element, Literal, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {h, type Properties} from 'hastscript'

/** A string is text. What is false or missing is left out. */
export type Markup = RootContent | string | false | undefined | readonly Markup[]

/** A link in a menu or a list. */
export interface NavLink {
  name: string
  url: string
}

function nodesOf(part: Markup, nodes: RootContent[] = []): RootContent[] {
  if (!part) return nodes
  if (typeof part === 'string') nodes.push({type: 'text', value: part})
  else if ('type' in part) nodes.push(part)
  else for (const each of part) nodesOf(each, nodes)
  return nodes
}

export const element = (name: string, properties: Properties, ...parts: Markup[]): Element =>
  h(name, properties, nodesOf(parts))

/** HTML that was made elsewhere, such as a page's content. */
export const raw = (value: string): Markup =>
  value && ({type: 'raw', value} as Literal as RootContent)

/** Puts each part on a line of its own, so that a page's source is readable. */
export const lines = (parts: readonly Markup[]): Markup[] =>
  parts.filter((part) => nodesOf(part).length > 0).map((part, index) => [index > 0 && '\n', part])

/** An element whose children each have a line. */
export const block = (name: string, properties: Properties, parts: readonly Markup[]): Element =>
  element(name, properties, '\n', lines(parts), '\n')

export const link = ({url, name}: NavLink, current?: string): Element =>
  element('a', {href: url, ariaCurrent: url === current ? 'page' : undefined}, name)

export const print = (part: Markup): string =>
  toHtml({type: 'root', children: nodesOf(part)}, {allowDangerousHtml: true})

/** Text of at most `length` characters, which ends in an ellipsis if it had more. */
export const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).replace(/\p{Cs}$| +$/u, '')}…` : text
