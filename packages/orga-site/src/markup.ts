// The HTML around a page's content. It is written straight to text, because building a tree for it
// and serializing that took a sixth of a build. Every string is escaped, so that text cannot become
// markup.

/** Text that is HTML already. */
interface Html {
  html: string
}

/** A string is text. What is false or missing is left out. */
export type Markup = Html | string | false | undefined | readonly Markup[]

/** `true` is an attribute without a value. What is false or missing is left out. */
type Attributes = Record<string, string | number | boolean | undefined>

/** A link in a menu or a list. */
export interface NavLink {
  name: string
  url: string
}

const VOID_ELEMENTS = new Set(['input', 'link', 'meta'])

const IN_TEXT = /[<&]/g
const IN_ATTRIBUTE = /[\0"&'`]/g

const toReference = (character: string) =>
  `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`

/** Most strings have nothing to escape, and a search that finds nothing is faster than a replace. */
const escaped = (text: string, characters: RegExp) =>
  characters.test(text) ? text.replace(characters, toReference) : text

export function print(part: Markup): string {
  if (!part) return ''
  if (typeof part === 'string') return escaped(part, IN_TEXT)
  if ('html' in part) return part.html
  let html = ''
  for (const each of part) html += print(each)
  return html
}

/** The name is not escaped. */
export const printAttribute = (name: string, value: string): string =>
  ` ${name}="${escaped(value, IN_ATTRIBUTE)}"`

function printAttributes(attributes: Attributes): string {
  let html = ''
  for (const name in attributes) {
    const value = attributes[name]
    if (value === true) html += ` ${name}`
    else if (value !== undefined && value !== false) html += printAttribute(name, String(value))
  }
  return html
}

/** HTML that was made elsewhere, such as a page's content. */
export const raw = (html: string): Markup => ({html})

/** The names of the element and of its attributes are not escaped. */
export function element(name: string, attributes: Attributes, ...parts: Markup[]): Markup {
  const start = `<${name}${printAttributes(attributes)}>`
  return raw(VOID_ELEMENTS.has(name) ? start : `${start}${print(parts)}</${name}>`)
}

/** Puts each part on a line of its own, so that a page's source is readable. */
export function lines(parts: readonly Markup[]): Markup {
  let html = ''
  for (const line of parts.map(print)) if (line) html += html ? `\n${line}` : line
  return raw(html)
}

/** An element whose children each have a line. */
export const block = (name: string, attributes: Attributes, parts: readonly Markup[]): Markup =>
  element(name, attributes, '\n', lines(parts), '\n')

export const link = ({url, name}: NavLink, current?: string): Markup =>
  element('a', {href: url, 'aria-current': url === current ? 'page' : undefined}, name)

/** Text of at most `length` characters, which ends in an ellipsis if it had more. */
export const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).replace(/\p{Cs}$| +$/u, '')}…` : text
