import type {Options} from 'orga-table'
import {UsageError, type Values} from './command.js'
import type {Document} from './documents.js'

export const TABLE_FLAGS = {
  iterate: {help: 'Recalculate until no table changes'},
  line: {value: 'N', help: 'Use the Nth #+TBLFM line of each table'},
  align: {help: 'Align the tables without formulas too'}
}

export function tableOptions({
  iterate,
  line = '1',
  align
}: Values<typeof TABLE_FLAGS>): (document: Document) => Options {
  if (!/^[1-9]\d*$/.test(line)) throw new UsageError('--line takes a number from 1')
  return ({file, read}) => ({file, read, iterate, formulaLine: Number(line), alignAll: align})
}
