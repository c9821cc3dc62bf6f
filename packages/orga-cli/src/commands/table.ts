import {extname} from 'node:path'
import {nameOf, type Root, type Table, walkElements} from 'orga-ast'
import {saveOrg} from 'orga-files'
import {stringify} from 'orga-stringify'
import {
  alignTable,
  type SortOptions,
  sortRows,
  toCsv,
  toRecords,
  toRows,
  transposeTable
} from 'orga-table'
import {defineCommand, UsageError, type Values} from '../command.js'
import {type Document, eachDocument, openFiles} from '../files/documents.js'
import {printResult, saveResult, tryWriting} from '../files/output.js'
import {DELIMITER_FLAG, READING_FLAGS, readDelimiter} from '../flags.js'
import {load} from '../load.js'
import {tell} from '../terminal/print.js'

const EXTENSIONS = {
  csv: '.csv',
  tsv: '.tsv',
  json: '.json',
  latex: '.tex',
  html: '.html',
  markdown: '.md',
  org: '.org'
}
const FORMATS = Object.keys(EXTENSIONS)

const FLAGS = {
  name: {value: 'NAME', help: "The table's #+NAME, or its number in the file, from 1"},
  to: {value: 'FORMAT', help: `${FORMATS.join(', ')} (default: by the extension of --out, or org)`},
  out: {value: 'FILE', help: 'Write the table to this file'},
  sort: {value: 'COLUMN', help: 'Sort the rows by the column of this title or number'},
  by: {value: 'KIND', help: 'Sort as text, number or time (default: as most of the cells are)'},
  reverse: {help: 'Sort in descending order'},
  locale: {value: 'LANGUAGE', help: 'The alphabet and the order of dates, such as sv or en-GB'},
  transpose: {help: 'Swap rows and columns'},
  write: {help: 'Save the file with its table sorted or transposed'},
  'no-header': {help: 'The first row is data: it is sorted too, and JSON has arrays, not objects'},
  ...DELIMITER_FLAG,
  plain: {help: 'Leave the markup out of CSV, TSV and JSON'},
  'allow-formulas': {help: "Do not put ' before a field that a spreadsheet program would run"},
  ...READING_FLAGS
}

type Given = Values<typeof FLAGS>

function chooseTable(tree: Root, name: string | undefined): Table {
  const tables: Table[] = []
  walkElements(tree, (node) => {
    if (node.type === 'table') tables.push(node)
  })
  const named = () => tables.find((table) => nameOf(table) === name) ?? tables[Number(name) - 1]
  const table = name === undefined ? tables.length === 1 && tables[0] : named()
  if (table) return table
  if (tables.length === 0) throw new Error('the file has no table')
  const names = tables.slice(0, 20).map((each, index) => nameOf(each) ?? index + 1)
  const list = names.join(', ') + (tables.length > names.length ? ', …' : '')
  const problem =
    name === undefined ? 'the file has several tables' : `no table is named \`${name}\``
  throw new Error(`${problem}; --name takes one of ${list}`)
}

/** Returns a column's number as formulas count it, which includes a first column of marks. */
function columnOf(table: Table, wanted: string, {limits}: SortOptions): number {
  const [titles = []] = toRows(table, {limits})
  const index = titles.findIndex((title) => title.toLowerCase() === wanted.toLowerCase())
  const width = table.children.reduce((most, {children}) => Math.max(most, children.length), 0)
  if (index >= 0) return width - titles.length + index + 1
  if (/^\d+$/.test(wanted)) return Number(wanted)
  throw new Error(`no column has the title \`${wanted}\`; they are ${titles.join(', ')}`)
}

function change(table: Table, {options: {limits}}: Document, values: Given): void {
  const {sort, by, reverse, locale} = values
  if (values.transpose) transposeTable(table, {limits})
  if (sort === undefined) return
  // If the column was named by its title, the first row is a header even without a rule below it.
  const hasRule = table.children.slice(1, -1).some(({rule}) => rule)
  const header = values['no-header'] ? false : hasRule || /^\d+$/.test(sort) ? undefined : true
  const options = {by: by as SortOptions['by'], reverse, locale, header, limits}
  sortRows(table, columnOf(table, sort, options), options)
}

function toJson(table: Table, hasHeader: boolean, options: Parameters<typeof toRows>[1]): string {
  const rows = toRows(table, options)
  const [titles = []] = rows
  if (hasHeader && new Set(titles).size < titles.length)
    throw new Error('two columns have the same title, so a record would lose one; use --no-header')
  return `${JSON.stringify(hasHeader ? toRecords(table, options) : rows, undefined, 2)}\n`
}

async function convert(table: Table, document: Document, to: string, values: Given) {
  const options = {asTyped: !values.plain, limits: document.options.limits}
  if (to === 'json') return toJson(table, !values['no-header'], options)
  if (to === 'csv' || to === 'tsv') {
    const delimiter = readDelimiter(values.delimiter) ?? (to === 'tsv' ? '\t' : ',')
    return toCsv(table, {...options, delimiter, allowFormulas: values['allow-formulas']})
  }
  if (to === 'org') {
    alignTable(table, options)
    return stringify({...table, raws: {...table.raws, blank: 0}}).replace(/\n?$/, '\n')
  }
  const {exportElement} =
    await load<typeof import('../converting/element.js')>('./converting/element.js')
  return exportElement(table, document, to)
}

function check(
  {to, out, sort, by, reverse, locale, transpose, write}: Given,
  paths: string[]
): void {
  if (paths.length > 1) throw new UsageError('expected one file')
  if (to !== undefined && !FORMATS.includes(to))
    throw new UsageError(`--to takes one of ${FORMATS.join(', ')}; not \`${to}\``)
  if (by !== undefined && !/^(text|number|time)$/.test(by))
    throw new UsageError('--by takes text, number or time')
  if (sort === undefined && (by || reverse || locale))
    throw new UsageError('--by, --reverse and --locale need --sort')
  if (!write) return
  if (to || out) throw new UsageError('--write goes with neither --to nor --out')
  if (sort === undefined && !transpose) throw new UsageError('--write needs --sort or --transpose')
  if ((paths[0] ?? '-') === '-') throw new UsageError('--write needs a file')
}

export default defineCommand({
  operands: '[FILE]',
  flags: FLAGS,
  async run(paths, values, settings) {
    check(values, paths)
    const {out = '-'} = values
    const extension = extname(out).toLowerCase()
    const to =
      values.to ??
      (out === '-' ? 'org' : Object.entries(EXTENSIONS).find(([, each]) => each === extension)?.[0])
    if (!to) throw new UsageError('expected --to FORMAT, or --out with a name such as data.csv')
    if (values.delimiter !== undefined && !/^[ct]sv$/.test(to))
      throw new UsageError('--delimiter is for CSV and TSV')
    const documents = await openFiles(paths, settings)
    if (documents.folders.length > 0) throw new UsageError('expected a file, not a folder')
    return eachDocument(documents, async (document) => {
      const {file, strictEscapes} = document.options
      const table = chooseTable(document.tree, values.name)
      change(table, document, values)
      if (values.write)
        return void (saveOrg(document, {strictEscapes}) && tell(`${file.path}: saved`))
      const result = await convert(table, document, to, values)
      if (result === undefined) return undefined
      if (out === '-') return void printResult(result)
      return (_, ledger) => tryWriting(file, out, () => saveResult(out, result, ledger))
    })
  }
})
