// Writes objects with the repairs so far, and records where each one is in the text.

import type {Citation, Link, Macro, OrgObject, Text, Timestamp} from 'orga-ast'
import {formatTimestamp} from 'orga-ast'
import {
  escapeTarget,
  joinArguments,
  LABEL,
  lengthOf,
  parseObjects,
  readHeader,
  splitArguments,
  unescapeTarget
} from 'orga-parse/internal'
import {checked, oneLine, writeCustom} from '../check.js'
import {markerOf, ZERO_WIDTH_SPACE} from '../spelling.js'
import type {State} from '../state.js'

export interface Span {
  node: OrgObject
  /** The type of `node`. Nodes have many shapes, so it is faster to read it here. */
  type: OrgObject['type']
  start: number
  end: number
  /** Whether it is the first of its siblings. */
  isFirst?: boolean
  isLast?: boolean
}

/** The changes that were needed so far to make the objects read back as themselves. */
export interface Repairs {
  /** The escaped text of nodes without children. */
  escaped: Map<OrgObject, string>
  /** Nodes to write in their safest form, such as a plain link in brackets. */
  inSafeForm: Set<OrgObject>
  /** What to put before and after a node. */
  padded: Map<OrgObject, [before: string, after: string]>
}

export interface Printer {
  state: State
  place: 'lines' | 'line' | 'cell'
  repairs: Repairs | undefined
  text: string
  /** In the order of their starts. */
  spans: Span[]
  radioTargets: string[]
}

export const MARKERS: Partial<Record<string, string>> = {
  bold: '*',
  italic: '/',
  underline: '_',
  'strike-through': '+',
  code: '~',
  verbatim: '='
}

export const LABEL_PATTERN = new RegExp(`^${LABEL}$`, 'u')

const meaning = ({active, start, end, repeater, warning, diary}: Timestamp) =>
  JSON.stringify([
    Boolean(active),
    [start, end].map((date) => [date?.year, date?.month, date?.day, date?.hour, date?.minute]),
    [repeater, repeater?.limit, warning].map((interval) => [interval?.value, interval?.unit]),
    [repeater?.mark, warning?.mark, diary]
  ])

export function printTimestamp(state: State, node: Timestamp): string {
  const spelling = node.raws?.text
  if (!spelling) return formatTimestamp(node)
  const [read] = parseObjects(spelling, state.grammar)
  if (read?.type !== 'timestamp' || meaning(read) !== meaning(node)) return formatTimestamp(node)
  // A tree stored by an older version may have the `until` times only in `raws`.
  const isSame = !node.until || JSON.stringify(node.until) === JSON.stringify(read.until)
  return isSame ? spelling : formatTimestamp(node)
}

function printHeader(value = '', spelling?: string): string {
  return spelling !== undefined && readHeader(spelling) === value ? spelling : value && `[${value}]`
}

function printMacro({name, args, raws}: Macro): string {
  if (!args?.length) return `{{{${markerOf(raws, name)}}}}`
  const usual = joinArguments(args)
  const fits = raws?.text !== undefined && joinArguments(splitArguments(raws.text)) === usual
  return `{{{${markerOf(raws, name)}(${fits ? raws.text : usual})}}}`
}

/** Escapes a literal `\vert{}` or `\dollar{}` here, because reading back ignores those entities. */
const printText = ({value}: Text) =>
  value.includes('\\')
    ? value.replace(/\\(?=(?:vert|dollar)\{\})/g, `\\${ZERO_WIDTH_SPACE}`)
    : value

function printLeaf({state, repairs}: Printer, node: OrgObject): string {
  const {type} = node
  switch (type) {
    case 'text':
      return printText(node)
    case 'latex-fragment':
    case 'statistics-cookie':
      return node.value
    case 'code':
    case 'verbatim':
      return `${MARKERS[type]}${node.value}${MARKERS[type]}`
    case 'entity':
      return `\\${node.name}${(node.raws?.braces || repairs?.inSafeForm.has(node)) && node.name[0] !== '_' ? '{}' : ''}`
    case 'target':
      return `<<${checked(node, 'value', node.value, /^[^<>\n]+$/)}>>`
    case 'timestamp':
      return printTimestamp(state, node)
    case 'macro':
      return printMacro(node)
    case 'export-snippet':
      return `@@${node.backend}:${node.value}@@`
    case 'inline-src-block':
      return `src_${node.language}${printHeader(node.parameters, node.raws?.before)}{${node.value}}`
    case 'inline-babel-call': {
      const inside = printHeader(node.insideHeader, node.raws?.before)
      const end = printHeader(node.endHeader, node.raws?.after)
      return `call_${node.name}${inside}(${node.arguments ?? ''})${end}`
    }
    default:
      return writeCustom(state, node)
  }
}

/** Replaces the line ends in a title or a cell, and the bars in a cell. */
function fit({place}: Printer, text: string, bar = '\\vert{}'): string {
  if (place === 'lines') return text
  return place === 'cell' && text.includes('|') ? oneLine(text).replaceAll('|', bar) : oneLine(text)
}

function wrap(printer: Printer, open: string, children: readonly OrgObject[], close: string): void {
  printer.text += open
  printObjects(printer, children)
  printer.text += close
}

const spelledText = (nodes: readonly OrgObject[]): string =>
  nodes
    .map((node) => {
      if (node.type === 'entity') return node.name
      if (node.type !== 'citation' && 'children' in node) return spelledText(node.children)
      return 'value' in node ? node.value : ''
    })
    .join('')

const looseWords = (text: string) =>
  text
    .replace(/[\s\u200b*/_+~=^{}\\]/g, '')
    .toLowerCase()
    .toUpperCase()

/** A radio link is written as its words alone, so they must spell its target. */
export const spellsTarget = ({children, target}: Link): boolean =>
  looseWords(spelledText(children)) === looseWords(target)

function printLink(printer: Printer, node: Link): void {
  const {format, target, children, raws} = node
  if (format === 'radio' && spellsTarget(node)) {
    printer.radioTargets.push(target)
    printObjects(printer, children)
  } else if (
    (format === 'plain' || format === 'angle') &&
    children.length === 0 &&
    !printer.repairs?.inSafeForm.has(node)
  ) {
    printer.text += fit(printer, format === 'angle' ? `<${target}>` : target, '%7C')
  } else {
    const fits = raws?.text !== undefined && unescapeTarget(raws.text) === target
    const path = fit(
      printer,
      (fits && raws.text) || oneLine(escapeTarget(checked(node, 'target', target, /./s))),
      '%7C'
    )
    const described = children.some((child) => child.type !== 'text' || child.value)
    wrap(printer, described ? `[[${path}][` : `[[${path}`, children, ']]')
  }
}

function printCitation(printer: Printer, {style, children, raws}: Citation): void {
  printer.text += `[cite${style ? `/${style}` : ''}:${raws?.before ?? ''}`
  for (const [index, part] of children.entries()) {
    if (index > 0) printer.text += ';'
    if (part.type !== 'citation-reference') printObjects(printer, part.children)
    else {
      const affix = (type: string) =>
        part.children.find((child) => child.type === type)?.children ?? []
      printObjects(printer, affix('citation-prefix'))
      wrap(printer, `@${part.key}`, affix('citation-suffix'), '')
    }
  }
  printer.text += `${raws?.after ?? ''}]`
}

function printObject(printer: Printer, node: OrgObject, isLast: boolean): void {
  const {type} = node
  switch (type) {
    case 'bold':
    case 'italic':
    case 'underline':
    case 'strike-through':
      wrap(printer, MARKERS[type] ?? '', node.children, MARKERS[type] ?? '')
      break
    case 'subscript':
    case 'superscript': {
      const bare = node.bare && !printer.repairs?.inSafeForm.has(node)
      printer.text += type === 'subscript' ? '_' : '^'
      wrap(printer, bare ? '' : '{', node.children, bare ? '' : '}')
      break
    }
    case 'link':
      printLink(printer, node)
      break
    case 'radio-target':
      wrap(printer, '<<<', node.children, '>>>')
      break
    case 'footnote-reference': {
      const label = node.label ? checked(node, 'label', node.label, LABEL_PATTERN) : ''
      // A tree stored by an older version may have `raws.after` in place of `emptyDefinition`.
      const inline = node.children.length > 0 || !label || node.emptyDefinition || node.raws?.after
      wrap(printer, inline ? `[fn:${label}:` : `[fn:${label}`, node.children, ']')
      break
    }
    case 'citation':
      printCitation(printer, node)
      break
    case 'line-break': {
      const after = node.raws?.after ?? ''
      const ending = isLast || after.endsWith('\n') ? '' : '\n'
      printer.text +=
        ending && printer.place !== 'lines' ? ' ' : fit(printer, `\\\\${after}${ending}`)
      break
    }
    default:
      printer.text += printer.repairs?.escaped.get(node) ?? fit(printer, printLeaf(printer, node))
  }
}

export function printObjects(printer: Printer, nodes: readonly OrgObject[]): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as OrgObject
    const {type} = node
    const isLast = index === nodes.length - 1
    // The span of a text node is only needed for a repair.
    if (type === 'text' && !printer.repairs) {
      printer.text += fit(printer, printText(node))
      continue
    }
    const fence = printer.repairs?.padded.get(node)
    if (fence) printer.text += fence[0]
    const span = {node, type, start: lengthOf(printer.text), end: 0, isFirst: index === 0, isLast}
    printer.spans.push(span)
    printObject(printer, node, isLast)
    span.end = lengthOf(printer.text)
    if (fence) printer.text += fence[1]
  }
}
