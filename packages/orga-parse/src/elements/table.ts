import type {Raws, Table, TableCell, TableEl, TableRow} from 'orga-ast'
import {indentation} from 'orga-elisp/indentation'
import {skipBlanks, skipBlanksBack} from '../blanks.js'
import {IN_CELL} from '../objects/allowed.js'
import {contents, locate} from '../objects/scanner.js'
import {indentOf, type Spelled, spell} from '../raws.js'
import {lineAt, skipMatching, span} from '../source.js'
import {type ElementReader, type State, scanLine} from '../state.js'
import {lengthOf, sliceOf} from '../strings.js'
import {readValue} from './keywords.js'
import {dedentLines, trimTrailing} from './margins.js'
import {TABLE_EL_RULE, TABLE_ROW} from './patterns.js'

const FORMULAS = /^[ \t]*(#\+TBLFM:) /i
const TABLE_EL_LINE = /^[ \t]*[+|]/

/** A cell that is padded as in Emacs keeps its width when edited. Any other keeps its blanks. */
function cellSpelling(before: string, after: string, width: number): Raws {
  if (before === ' ' && (after === ' ' || /^ +$/.test(after))) return {width}
  if (after === ' ' && /^ +$/.test(before)) return {width, alignRight: true}
  return {before, after}
}

function readRow(state: State, line: number, margin: number): TableRow {
  const row: TableRow = {type: 'table-row', children: [], position: span(state, line)}
  const text = trimTrailing(row, lineAt(state, line))
  let start = skipBlanks(text) + 1
  spell(row, 'indent', indentOf(text, margin), 0)
  if (text[start] === '-') {
    row.rule = true
    spell(row, 'text', text.slice(start - 1))
    return row
  }

  const scanner = scanLine(state, line, 0)
  const cells: TableCell[] = []
  const length = lengthOf(text)
  while (start < length) {
    const bar = text.indexOf('|', start)
    const end = bar < 0 ? length : bar
    const to = skipBlanksBack(text, end, Math.min(start + 1, end))
    const from = Math.min(skipBlanks(text, start), to)
    cells.push({
      type: 'table-cell',
      children: contents(scanner, from, to, IN_CELL),
      position: locate(scanner, start, end),
      raws: cellSpelling(sliceOf(text, start, from), sliceOf(text, to, end), end - start)
    })
    if (bar < 0) spell(row, 'open', true)
    start = end + 1
  }
  row.children = cells.slice()
  return row
}

function finishTable(
  state: State,
  node: Table | TableEl,
  first: number,
  after: number,
  limit: number
) {
  const margin = indentation(lineAt(state, first))
  const end = skipMatching(state, FORMULAS, after, limit)
  node.position = span(state, first, end)
  if (end === after) return node

  const spellings: Raws[] = []
  node.formulas = state.lines.slice(after, end).map((text) => {
    const line: Spelled = {}
    spell(line, 'indent', indentOf(text, margin), 0)
    spell(line, 'marker', FORMULAS.exec(text)?.[1], '#+TBLFM:')
    const formulas = readValue(line, text, text.indexOf(':') + 1)
    spellings.push(line.raws ?? {})
    return formulas
  })
  if (spellings.some((raws) => Object.keys(raws).length > 0)) spell(node, 'formulas', spellings)
  return node
}

export const table: ElementReader = (state, first, scope) => {
  const after = skipMatching(state, TABLE_ROW, first, scope.end)
  const margin = indentation(lineAt(state, first))
  const children = state.lines
    .slice(first, after)
    .map((_, row) => readRow(state, first + row, margin))
  return finishTable(state, {type: 'table', children}, first, after, scope.end)
}

export const tableEl: ElementReader = (state, first, scope) => {
  const text = lineAt(state, first)
  if (!TABLE_EL_RULE.test(text)) return undefined
  // The end is remembered, or each rule in a long run that is not a table would scan the rest.
  if (first >= state.gridEnd) state.gridEnd = skipMatching(state, TABLE_EL_LINE, first, scope.end)
  const after = Math.min(state.gridEnd, scope.end)
  if (after === first + 1 || !TABLE_EL_RULE.test(lineAt(state, after - 1))) return undefined
  const node: TableEl = {type: 'table-el', value: ''}
  node.value = dedentLines(node, state.lines.slice(first, after), indentation(text)).join('\n')
  return finishTable(state, node, first, after, scope.end)
}
