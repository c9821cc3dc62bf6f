import type {Language} from '../language.js'
import {isNumber, isTable, literal, type Value, valueText} from '../value.js'
import {escaped} from './quotes.js'

const scalar = (item: Value) =>
  typeof item === 'bigint' && item > -(2n ** 31n) && item < 2n ** 31n
    ? `${item}L`
    : literal(item, {string: escaped})

/** Among numbers, an empty cell is a missing one. */
function vector(items: Value[]): string {
  const isNumeric = items.some(isNumber) && items.every((item) => item === '' || isNumber(item))
  const cells = items.map((item) =>
    isNumeric ? (item === '' ? 'NA' : scalar(item)) : escaped(valueText(item))
  )
  return `c(${cells.join(', ')})`
}

export const r: Language = {
  extension: 'R',
  assign(name, value, {columnNames}) {
    if (!Array.isArray(value)) return `${name} <- ${scalar(value)}`
    if (!isTable(value)) return `${name} <- ${vector(value.filter((item) => item !== null))}`
    const rows = value.filter((row) => row !== null)
    const length = rows.reduce((most, row) => Math.max(most, row.length), 0)
    const columns = Array.from({length}, (_, index) => {
      const title = valueText(columnNames.get(name)?.[index] ?? '') || `V${index + 1}`
      return `${escaped(title)} = ${vector(rows.map((row) => row[index] ?? ''))}`
    })
    return `${name} <- data.frame(${columns.join(', ')}, stringsAsFactors = FALSE)`
  }
}
