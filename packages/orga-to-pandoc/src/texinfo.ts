// What is written as Texinfo here, because Pandoc has no node for it or would not escape it.
import {decodePath} from 'orga-links'
import {
  attr,
  type Block,
  type Inline,
  isMarkup,
  plain,
  rawInline,
  span,
  str,
  writable
} from './tree.js'

const raw = (value: string) => rawInline('texinfo', value)

export const escapeTexinfo = (text: string): string => writable(text).replace(/[@{}]/g, '@$&')

export const oneLine = (text: string) => escapeTexinfo(text).replace(/\s+/g, ' ')

/** A comma would start the command's next argument. */
const argument = (text: string) => oneLine(text).replaceAll(',', '@comma{}')

export const texinfoLine = (command: string, text: string): string =>
  `@${command} ${oneLine(text)}\n`

export const asArgument = (content: Inline[]): Inline[] =>
  content.map((node) => (node.t === 'Str' && node.c.includes(',') ? raw(argument(node.c)) : node))

export const texinfoLink = (url: string, description: Inline[]): Inline =>
  span(attr(), [raw(`@uref{${argument(url)},`), ...asArgument(description), raw('}')])

export function texinfoImage(url: string, description: string): Inline {
  const path = decodePath(url.replace(/^file:\/\//, ''))
  const dot = path.lastIndexOf('.')
  const [stem, extension] = [path.slice(0, dot), path.slice(dot + 1)].map(argument)
  return raw(`@image{${stem},,,${argument(description)},${extension}}`)
}

/** Returns a name that no other node has. `names` counts the uses of each. */
export function nodeName(title: string, names: Map<string, number>): string {
  // These marks end the name in a menu.
  const base =
    writable(title)
      .replace(/[\s,:.()]+/g, ' ')
      .trim() || 'Section'
  const key = base.normalize().toLowerCase()
  const count = (names.get(key) ?? 0) + 1
  names.set(key, count)
  return count > 1 ? nodeName(`${base} ${count}`, names) : base
}

const NUMBERED = ['chapter', 'section', 'subsection', 'subsubsection']
const UNNUMBERED = ['unnumbered', 'unnumberedsec', 'unnumberedsubsec', 'unnumberedsubsubsec']

/** Pandoc must not wrap the line of a heading. */
const unbroken = (content: Inline[]): Inline[] =>
  content.map((node): Inline => {
    if (!('c' in node)) return str(' ')
    if (node.t === 'Span') return span(node.c[0], unbroken(node.c[1]))
    if (node.t === 'Link') return Object.assign(node, {c: node.c.with(1, unbroken(node.c[1]))})
    return isMarkup(node) ? {t: node.t, c: unbroken(node.c)} : node
  })

/** Pandoc would give two headings with one title the same node, which makeinfo refuses. */
export function texinfoHeading(
  name: string,
  level: number,
  isNumbered: boolean,
  title: Inline[]
): Block[] {
  const command = (isNumbered ? NUMBERED : UNNUMBERED)[level - 1]
  const line = title.length > 0 ? unbroken(title) : [str(name)]
  return [plain([raw(`\n${texinfoLine('node', name)}@${command} `), ...line])]
}

/** The keywords for the entries of an index, with the name of that index. */
export const INDICES: ReadonlyMap<string, string> = new Map([
  ['CINDEX', 'cp'],
  ['FINDEX', 'fn'],
  ['KINDEX', 'ky'],
  ['PINDEX', 'pg'],
  ['TINDEX', 'tp'],
  ['VINDEX', 'vr']
])
