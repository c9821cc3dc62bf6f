// A result as Org text.
import {build, type OrgObject} from 'orga-ast'
import {printLisp} from 'orga-elisp'
import type {Meter} from 'orga-meter'
import {escapeCode, parseElements, parseObjects} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {alignTable} from 'orga-table'
import {isOff} from '../arguments.js'
import {Refusal} from '../steps.js'
import {isTable, toLisp, type Value} from '../value.js'

/** A value, and how its block wants it shown. */
export interface Result {
  value: Value
  language: string
  /** The words of `:results`. */
  words: ReadonlySet<string>
  arguments: Readonly<Record<string, string>>
  /** The value is the text of a link to a file. */
  isLink: boolean
}

/** From this many lines, text goes into an example block. */
const LONG = 10

const plain = (value: Value) =>
  typeof value === 'object' || typeof value === 'number' ? printLisp(toLisp(value)) : String(value)

const linesOf = (text: string) => (text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/))

/** Aligns the table that the text starts with. */
function align(text: string, meter: Meter): string {
  const [rows = ''] = /^(?:[ \t]*\|.*(?:\n|$))+/.exec(text) ?? []
  const [table] = parseElements(rows)
  if (table?.type !== 'table') return text
  alignTable(table, {limits: meter})
  return stringify(table) + text.slice(rows.length)
}

/** A list that holds a dotted pair is no table. */
function asRows(value: Value[]): Array<Value[] | null> | undefined {
  if (isTable(value)) return value
  const isPair = (item: Value) =>
    plain(item).startsWith('(') && typeof item === 'object' && !Array.isArray(item)
  return value.some(isPair) ? undefined : [value]
}

function tableText(rows: Array<Value[] | null>, meter: Meter): string {
  const cell = (item: Value) => plain(item).replace(/\r?\n/g, ' ').replaceAll('|', '\\vert{}')
  const lines = rows
    .filter((row) => row?.length !== 0)
    .map((row) => (row ? `| ${row.map(cell).join(' | ')} |\n` : '|-\n'))
  return align(lines.join(''), meter)
}

function listText(value: Value): string {
  const items = Array.isArray(value)
    ? value.filter((item) => item !== null)
    : linesOf(plain(value)).filter(Boolean)
  // A table gives an item for each row.
  const textOf = (item: Value) => (Array.isArray(item) ? item.map(plain).join(' ') : plain(item))
  return items.map((item) => `- ${linesOf(textOf(item)).join('\n  ')}\n`).join('')
}

/** The words after `#+begin_`, if the result goes into a block. */
function wrapperOf({words, language, arguments: given}: Result): string | undefined {
  const {wrap, results_switches: switches} = given
  if (wrap !== undefined && !isOff(wrap)) return wrap || 'results'
  if (words.has('html')) return 'export html'
  if (words.has('latex')) return 'export latex'
  if (!words.has('org') && !words.has('code')) return undefined
  return ['src', words.has('org') ? 'org' : language, switches || []].flat().join(' ')
}

/** Whether the result goes into a drawer or a block, which must then hold all of it. */
export const isWrapped = (result: Result): boolean =>
  result.words.has('drawer') || wrapperOf(result) !== undefined

/** Returns the Org text of a link, a table or a list, or nothing if the result is plain text. */
function structureOf({value, words, isLink}: Result, meter: Meter): string | undefined {
  if (isLink || value === '') return plain(value)
  if (words.has('list')) return listText(value)
  if (!Array.isArray(value))
    return words.has('table') || words.has('vector') ? tableText([[value]], meter) : undefined
  const rows = asRows(value)
  return value.length === 0 ? '' : rows && tableText(rows, meter)
}

const asLines = (lines: string[]) => lines.map((line) => `${line}\n`).join('')

/** The lines that follow `#+RESULTS:`. */
export function formatResult(result: Result, meter: Meter): string {
  const {words, arguments: given} = result
  const structure = structureOf(result, meter)
  const lines = linesOf(structure ?? plain(result.value))
  const text = asLines(lines)
  const block = (opening: string) => {
    const [name = ''] = opening.split(/\s/)
    const isLiteral = /^(src|example|export|comment)$/i.test(name)
    return `#+begin_${opening}\n${isLiteral ? escapeCode(text) : text}#+end_${name}\n`
  }
  const wrapper = wrapperOf(result)
  if (wrapper) return block(wrapper)
  if (words.has('drawer')) return `:results:\n${align(text, meter)}:end:\n`
  if (words.has('raw')) return align(text, meter)
  if (structure !== undefined) return text
  if (lines.length >= LONG) return block(`example ${given.results_switches ?? ''}`.trim())
  return asLines(lines.map((line) => `: ${line}`))
}

function inlineText({value}: Result): string {
  let single = value
  while (Array.isArray(single) && single.length === 1) single = single[0] ?? ''
  if (Array.isArray(single) && single.length > 0)
    throw new Refusal('unfit-result', 'A table or a list cannot be an inline result')
  const text = Array.isArray(single) ? '' : plain(single).trim()
  if (text.includes('\n'))
    throw new Refusal('unfit-result', 'An inline result cannot have several lines')
  return text
}

/** What follows inline code. */
export function formatInline(result: Result): OrgObject[] {
  const text = inlineText(result)
  const {words, isLink} = result
  const [kind = '', name = 'none'] = wrapperOf(result)?.toLowerCase().split(/\s+/) ?? []
  if (words.has('raw') && !kind) return parseObjects(text)
  if (text.includes(')}}}'))
    throw new Refusal('unfit-result', 'An inline result cannot hold `)}}}`')
  let shown = text && !isLink && !words.has('drawer') && !kind ? verbatim(text) : text
  if (kind === 'example') shown = verbatim(text)
  if (kind === 'export') shown = `@@${name}:${text}@@`
  if (kind === 'src') shown = `src_${name}[]{${text}}`
  return [{type: 'macro', name: 'results', args: [shown]}]
}

const verbatim = (text: string) => `=${text}=`

/** The text of a link, with the description that `:file-desc` asks for. */
export function linkText(target: string, given: Result['arguments']): string {
  const description = given['file-desc'] === '' ? given.file : given['file-desc']
  return stringify(build.link(target, description === '[]' ? undefined : description))
}
