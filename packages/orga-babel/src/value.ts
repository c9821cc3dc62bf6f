// The values that pass between a document and its programs.
import {isCons, type Lisp, list, nameOf, printLisp, readForm, symbol} from 'orga-elisp'
import {checkDepth, work} from 'orga-elisp/runtime'

/** A value that only Lisp has, such as a symbol or a dotted pair. Other languages get its text. */
export interface LispValue {
  lisp: Lisp
}

/**
 * A `bigint` is an integer and a `number` a float. A table is an array of rows, in which `null` is
 * a rule. An empty array is no result.
 */
export type Value = string | bigint | number | null | LispValue | Value[]

export function toLisp(value: Value, depth = 0): Lisp {
  checkDepth(depth)
  if (value === null) return symbol('hline')
  if (Array.isArray(value)) return list(value.map((item) => toLisp(item, depth + 1)))
  return typeof value === 'object' ? value.lisp : value
}

export function fromLisp(lisp: Lisp, depth = 0): Value {
  checkDepth(depth)
  work(5)
  if (typeof lisp === 'string' || typeof lisp === 'bigint' || typeof lisp === 'number') return lisp
  if (nameOf(lisp) === 'hline') return null
  const items: Lisp[] = []
  let rest: Lisp = lisp
  for (; isCons(rest); rest = rest.cdr) items.push(rest.car)
  return rest === null ? items.map((item) => fromLisp(item, depth + 1)) : {lisp}
}

/** A string as it is, and any other value as Lisp writes it. */
export const valueText = (value: Value): string =>
  typeof value === 'string' || typeof value === 'bigint'
    ? String(value)
    : printLisp(toLisp(value), {readably: true})

/** Whether a value is an integer, or a float that other languages can write. */
export const isNumber = (value: unknown): boolean =>
  typeof value === 'bigint' || Number.isFinite(value)

const NUMBER = /^[-+]?(?:\d+\.?|\d*\.\d+)(?:e[-+]?\d+)?$/i

/** A cell, or a word of a program's output: a number if it reads as one, or else the text without quotes. */
export function readCell(text: string): Value {
  if (/^"[^"\\]*"$/.test(text)) return text.slice(1, -1)
  if (text.length > 400 || !NUMBER.test(text)) return text
  const number = readForm(text)
  // A commit's hash such as 4e81234 is no float.
  return isNumber(number) ? fromLisp(number) : text
}

export const isTable = (value: Value): value is Array<Value[] | null> =>
  Array.isArray(value) &&
  value.some(Array.isArray) &&
  value.every((row) => row === null || Array.isArray(row))

/** A table as lines of fields without its rules, or a list as lines. */
export function valueLines(value: Value, separator = '\t'): string {
  if (!Array.isArray(value)) return valueText(value)
  return value
    .filter((row) => row !== null)
    .map((row) => (Array.isArray(row) ? row.map(valueText).join(separator) : valueText(row)))
    .join('\n')
}

/** How a language writes values. The defaults are those of JSON. */
export interface Notation {
  /** Writes a string in quotes. */
  string?: ((text: string) => string) | undefined
  /** What opens and closes a list. */
  brackets?: readonly [string, string] | undefined
  /** What stands between the items of a list. */
  separator?: string | undefined
  /** What stands for a table's rule. */
  rule?: string | undefined
}

/** A value as source code. */
export function literal(value: Value, notation: Notation = {}): string {
  const {string = JSON.stringify, brackets: [open, close] = ['[', ']'], rule = 'null'} = notation
  if (value === null) return rule
  if (Array.isArray(value))
    return (
      open + value.map((item) => literal(item, notation)).join(notation.separator ?? ', ') + close
    )
  return isNumber(value) ? valueText(value) : string(valueText(value))
}
