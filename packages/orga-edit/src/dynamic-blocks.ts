import {
  type DynamicBlock,
  type Entry,
  type OrgElement,
  outlineWith,
  parseArguments,
  type Root,
  type Table
} from 'orga-ast'
import {
  attempt,
  createMeter,
  LimitError,
  type LimitOptions,
  type Meter,
  reasonOf,
  report,
  sizeOf
} from 'orga-meter'
import {createReports, type ReportOptions, type Reports} from 'orga-query'
import {stringify} from 'orga-stringify'
import {alignTable, recalculate} from 'orga-table'
import type {VFile} from 'vfile'
import {
  type BlockPlace,
  blockPlacesOf,
  fillBlocks,
  holdsNamedEnd,
  type NewContent
} from './block-places.js'
import {type Context, contextOf} from './context.js'
import {parseElements} from './fragment.js'
import type {TimeOptions} from './options.js'
import {refuse} from './refuse.js'

/** What a writer is told about its block. */
export interface BlockRequest {
  tree: Root
  block: DynamicBlock
  /** The entry that contains the block. */
  entry: Entry
  /** The block's parameters, by lower-case key without the colon. `nil` is an empty string. */
  parameters: Map<string, string>
  now: Date
  /** The name of the tree's file, without its folder, if there is a `file` option. */
  path: string | undefined
}

/** Returns a block's new content, as Org text or as elements. If it throws, the block fails. */
export type BlockWriter = (request: BlockRequest) => string | OrgElement[]

export interface BlockOptions
  extends TimeOptions,
    LimitOptions,
    Pick<ReportOptions, 'read' | 'agendaFiles' | 'timeZone'> {
  /** Your own writers, by block name. They can replace `clocktable` and `columnview`. */
  writers?: Record<string, BlockWriter> | undefined
  /** Receives a message for each block that cannot be written. Without it, such a block throws. */
  file?: VFile | undefined
  /** Whether to keep a clock table if only its caption's time would change. Default: `false`. */
  keepUnchanged?: boolean | undefined
}

const source = 'orga-edit'

const oldTable = ({children}: DynamicBlock) => children.find((child) => child.type === 'table')

function builtInWriters(
  {file, read, agendaFiles, timeZone}: BlockOptions,
  limits: Meter
): Record<string, BlockWriter> {
  let reports: Reports | undefined
  const reportsFor = ({tree, now, path}: BlockRequest) => {
    reports ??= createReports(tree, {now, path, file, read, agendaFiles, timeZone, limits})
    return reports
  }
  return {
    clocktable: (request) => reportsFor(request).clockTable(request.entry.node, request.parameters),
    columnview(request) {
      // The old table's name and caption stay.
      const above = oldTable(request.block)?.affiliated ?? []
      const table = reportsFor(request).columnView(request.entry.node, request.parameters)
      return above.map((line) => `${stringify(line).trim()}\n`).join('') + table
    }
  }
}

/** The cost of adding a cell, in the meter's steps. */
const CELL_COST = 200

/** The table is new each time, so it lacks the column that a formula such as `@1$3=` is to fill. */
function addTargetColumns({formulas, children}: Table, meter: Meter): void {
  const targets = formulas?.[0]?.matchAll(/(?:^|::)\s*@[^=:]*\$(\d+)\s*=/g) ?? []
  const width = Array.from(targets).reduce((most, [, column]) => Math.max(most, Number(column)), 0)
  for (const row of children) {
    const missing = row.rule ? 0 : Math.max(0, width - row.children.length)
    meter.work(CELL_COST * missing)
    for (let count = 0; count < missing; count++)
      row.children.push({type: 'table-cell', children: []})
  }
}

/** The old table's formulas carry over, as in Emacs. */
function readContent(
  context: Context,
  block: DynamicBlock,
  text: string,
  limits: Meter
): OrgElement[] {
  const elements = parseElements(context, text)
  const tables = elements.filter((element) => element.type === 'table')
  const formulas = oldTable(block)?.formulas
  if (formulas && tables[0]) tables[0].formulas ??= formulas
  for (const table of tables) {
    addTargetColumns(table, limits)
    alignTable(table)
  }
  if (tables.some((table) => table.formulas))
    recalculate({type: 'root', children: [{type: 'section', children: tables}]}, {limits})
  return elements
}

/** Returns the content's text without the time in a clock table's caption, in any language. */
function withoutTime(children: OrgElement[], {name}: DynamicBlock, hasHeader: boolean): string {
  const text = stringify({type: 'section', children})
  if (name !== 'clocktable' || hasHeader) return text
  return text.replace(/^([ \t]*#\+CAPTION: [^[\n]*)\[[^\]]*\]/, '$1')
}

/** If a key occurs twice, the first value counts, as in Emacs. */
function parametersOf({parameters = ''}: DynamicBlock): Map<string, string> {
  const found = new Map<string, string>()
  for (const {key, value} of parseArguments(parameters))
    if (!found.has(key)) found.set(key, value === 'nil' ? '' : value)
  return found
}

/**
 * Regenerates the content of every `#+BEGIN:` block. A block without a writer stays as it is.
 *
 * @throws If a block fails or exceeds the limits, and there is no `options.file` to report it to.
 *   The tree is then unchanged.
 */
export function updateDynamicBlocks(tree: Root, options: BlockOptions = {}): void {
  const {now = new Date(), file, keepUnchanged} = options
  const context = contextOf(tree)
  const meter = createMeter(options.limits, () => sizeOf(tree))
  const writers = new Map(Object.entries({...builtInWriters(options, meter), ...options.writers}))
  // No block changes until all the content is ready, so an error leaves the tree as it was.
  const contents: NewContent[] = []

  function write(found: BlockPlace, entry: Entry): void {
    const {block} = found
    const place = block.position
    const parameters = parametersOf(block)
    try {
      const content = writers.get(block.name)?.({
        tree,
        block,
        entry,
        parameters,
        now,
        path: file?.basename
      })
      if (content === undefined) {
        const reason = `nothing writes \`${block.name}\` blocks`
        report(file, {source, ruleId: 'unknown-block', reason, place})
        return
      }
      if (holdsNamedEnd(block)) throw new Error('it has an `#+END:` line inside a list or a drawer')
      const isText = typeof content === 'string'
      const children = isText ? readContent(context, block, content, meter) : content
      const textOf = (elements: OrgElement[]) =>
        withoutTime(elements, block, parameters.has('header'))
      if (keepUnchanged && textOf(children) === textOf(block.children)) return
      contents.push({...found, children, lead: isText && content.startsWith('\n') ? 1 : 0})
    } catch (error) {
      if (error instanceof LimitError) throw error
      const reason = `${block.name}: ${reasonOf(error)}`
      if (!file) refuse(block, reason)
      report(file, {source, ruleId: 'block-failed', reason, place, fatal: true})
    }
  }

  for (const entry of outlineWith(tree, context.settings).values()) {
    for (const found of blockPlacesOf(context, entry.node)) {
      const {block} = found
      const unit = {
        file,
        source,
        action: `write the \`${block.name}\` block`,
        place: block.position
      }
      attempt(meter, unit, () => write(found, entry))
    }
  }
  fillBlocks(context, contents)
}
