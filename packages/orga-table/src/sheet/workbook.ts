// The tables of a document, and those of others that its formulas refer to.
import {
  type Entry,
  type Keyword,
  keywordValues,
  nameOf,
  type OrgNode,
  outline,
  type Root,
  rememberProperties,
  type Table,
  walkElements
} from 'orga-ast'
import {resolvePath} from 'orga-elisp/file-names'
import {type Meter, sizeOf} from 'orga-meter'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import type {Position} from 'unist'
import type {Options} from '../options.js'
import {type Grid, readGrid} from './grid.js'
import type {Constants} from './names.js'

export interface FormulaLine {
  text: string
  /** Where `text` starts. */
  start: Position['start'] | undefined
}

export interface Sheet {
  table: Table
  /** Read when first needed, and kept up to date from then on. */
  grid(): Grid
  /** Forget what has been computed. */
  discardGrid(): void
  formulaLines: FormulaLine[]
  constants: Constants
  /** A property that the table's entry has itself. */
  ownProperty(key: string): string | undefined
}

export interface Workbook {
  sheets: Sheet[]
  /** By name in lower case, or by the ID of the entry whose first table it is. */
  named: Map<string, Sheet>
}

const MARKER_LENGTH = '#+TBLFM:'.length

function formulaLinesOf({formulas = [], position, raws}: Table): FormulaLine[] {
  return formulas.map((text, index) => {
    const gap = raws?.formulas?.[index]?.afterMarker ?? ' '
    const line = (position?.end.line ?? 0) - formulas.length + 1 + index
    return {
      text,
      start: position && {line, column: position.start.column + MARKER_LENGTH + gap.length}
    }
  })
}

function looseLine(node: Keyword): FormulaLine {
  const line = stringify({...node, affiliated: []}).trim()
  const start = node.position?.start
  return {
    text: line.slice(MARKER_LENGTH),
    start: start && {line: start.line, column: start.column + MARKER_LENGTH}
  }
}

export function readWorkbook(tree: Root, options: Options): Workbook {
  const constants = new Map(
    Object.entries(options.constants ?? {}).map(([name, value]) => [name, String(value)])
  )
  for (const word of keywordValues(tree, 'CONSTANTS').flatMap((line) => line.split(/\s+/))) {
    const [, name, value = ''] = /^([a-zA-Z]\w*)=(.*)/.exec(word) ?? []
    if (name) constants.set(name, value)
  }

  const workbook: Workbook = {sheets: [], named: new Map()}
  const entries = outline(tree)
  const {inherited, own: propertyOf} = rememberProperties()
  let entry: Entry | undefined
  let previous: OrgNode | undefined
  walkElements(tree, (node) => {
    if (node.type === 'root' || node.type === 'headline') entry = entries.get(node)
    // Emacs also finds a formula line that has a blank line before it, or no space after its colon.
    const isLoose =
      node.type === 'keyword' && /^TBLFM(:|$)/.test(node.key) && previous?.type === 'table'
    if (isLoose) workbook.sheets.at(-1)?.formulaLines.push(looseLine(node))
    previous = node
    const own = entry
    if (node.type !== 'table' || !own) return

    let grid: Grid | undefined
    const sheet = {
      table: node,
      grid: () => (grid ??= readGrid(node, (key) => inherited(own, key))),
      discardGrid() {
        grid = undefined
      },
      formulaLines: formulaLinesOf(node),
      constants,
      ownProperty: (key: string) => propertyOf(own.node, key)
    }
    workbook.sheets.push(sheet)
    for (const name of [nameOf(node), propertyOf(own.node, 'ID')]) {
      if (name && !workbook.named.has(name.toLowerCase()))
        workbook.named.set(name.toLowerCase(), sheet)
    }
  })
  return workbook
}

const FILE_LOOKUP = 1000

/** Finds a table by name or ID, or as `file.org:name` in another file. */
export function createFinder(
  own: Workbook,
  options: Options,
  meter: Meter
): (name: string) => Sheet | undefined {
  const others = new Map<string | Root, Workbook | undefined>()
  const open = (source: string | Root) => {
    if (!others.has(source)) {
      const text = typeof source === 'string' ? options.read?.(source) : undefined
      const tree = typeof source === 'string' ? text && parse(text) : source
      meter.work(FILE_LOOKUP)
      if (tree) meter.input(text?.length ?? sizeOf(tree))
      others.set(source, tree ? readWorkbook(tree, options) : undefined)
    }
    return others.get(source)
  }

  return (name) => {
    const local = own.named.get(name.toLowerCase())
    if (local) return local
    const [, path, inner = name] = /^(.+\.org):+(.+)$/i.exec(name) ?? []
    const note = path ? undefined : options.index?.findId(name)
    const source = path
      ? resolvePath(options.file?.path, path)
      : note && options.index?.get(note.file)
    return source ? open(source)?.named.get(inner.toLowerCase()) : undefined
  }
}
