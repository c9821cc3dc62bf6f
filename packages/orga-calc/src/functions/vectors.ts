// Building and taking apart vectors, sets and matrices.
import {allocate} from 'orga-elisp/runtime'
import {add, divide, multiply, negate, subtract} from '../arithmetic.js'
import {spend} from '../cost.js'
import {precisely} from '../numbers.js'
import {print} from '../printer.js'
import {countOf, roundReal} from '../reals.js'
import {isZero, same} from '../terms.js'
import {decline, is, isScalar, itemsOf, realOf, type Value, vector} from '../values.js'
import {abs, compare, extreme} from './arithmetic.js'
import {flatten} from './statistics.js'
import type {Functions} from './table.js'

const listOf = (length: number, item: (index: number) => Value) =>
  vector(Array.from({length: length < 0 ? decline() : allocate(length)}, (_, index) => item(index)))

const rowsOf = (matrix: Value) => itemsOf(matrix).map(itemsOf)

const fromRows = (rows: Value[][]) => vector(rows.map(vector))

const isMatrix = (value: Value) => is(itemsOf(value)[0], 'vector')

const at = (items: Value[], index: Value) => items[countOf(index) - 1] ?? decline()

const nonEmpty = (value: Value) => (itemsOf(value).length > 0 ? itemsOf(value) : decline())

/** Numbers come first. Vectors are sorted item by item, and formulas by their text. */
function order(a: Value, b: Value): number {
  spend()
  if (is(a, 'vector') && is(b, 'vector')) {
    for (const [index, item] of a.items.entries()) {
      const other = b.items[index]
      const result = other === undefined ? 1 : order(item, other)
      if (result !== 0) return result
    }
    return a.items.length - b.items.length
  }
  return (
    compare(a, b) ??
    (Number(isScalar(b)) - Number(isScalar(a)) ||
      (print(a) < print(b) ? -1 : print(a) > print(b) ? 1 : 0))
  )
}

const grade = (items: Value[]) =>
  items
    .map((_, index) => index)
    .sort((a, b) => order(items[a] ?? 0n, items[b] ?? 0n))
    .map((index) => BigInt(index + 1))

const asSet = (value: Value) =>
  is(value, 'vector') ? value.items : isScalar(value) ? [value] : decline()

const unique = (items: Value[]) =>
  items
    .toSorted(order)
    .filter((item, index, all) => index === 0 || !same(item, all[index - 1] ?? 0n))

function has(items: Value[], wanted: Value): boolean {
  spend(items.length)
  return items.some((item) => same(item, wanted))
}

const without = (a: Value, b: Value) => asSet(a).filter((item) => !has(asSet(b), item))

export function transpose(matrix: Value): Value[][] {
  const rows = isMatrix(matrix) ? rowsOf(matrix) : [itemsOf(matrix)]
  allocate(rows.length * (rows[0]?.length ?? 0))
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column] ?? decline()))
}

function square(matrix: Value): Value[][] {
  const rows = rowsOf(matrix)
  return rows.every((row) => row.length === rows.length) ? rows : decline()
}

const minor = (rows: Value[][], row: number, column: number) =>
  rows.toSpliced(row, 1).map((each) => each.toSpliced(column, 1))

/** Returns the index of the entry to divide by. The largest one loses the fewest digits. */
function pivotIn(column: Value[]): number {
  const best = column.reduce((best, entry) =>
    isZero(best) || compare(abs(entry), abs(best)) === 1 ? entry : best
  )
  return column.indexOf(best)
}

/** Uses Bareiss's elimination, in which dividing integers never leaves a remainder. */
function determinant(rows: Value[][], divisor: Value = 1n): Value {
  if (rows.length < 2) return rows[0]?.[0] ?? 1n
  const place = pivotIn(rows.map(([first = 0n]) => first))
  const [pivot = 0n, ...top] = rows[place] ?? []
  if (isZero(pivot)) return 0n
  const rest = rows
    .toSpliced(place, 1)
    .map(([first = 0n, ...others]) =>
      others.map((entry, column) =>
        divide(subtract(multiply(pivot, entry), multiply(top[column] ?? 0n, first)), divisor)
      )
    )
  return place % 2 ? negate(determinant(rest, pivot)) : determinant(rest, pivot)
}

function invert(matrix: Value): Value {
  const rows = square(matrix)
  const whole = determinant(rows)
  if (isZero(whole)) decline()
  return fromRows(
    rows.map((_, i) =>
      rows.map((_, j) =>
        divide(multiply((i + j) % 2 ? -1n : 1n, determinant(minor(rows, j, i))), whole)
      )
    )
  )
}

/** Positions count from 1. One that is 0 or less counts from the end. */
function bounds(items: Value[], start: Value, end: Value = 0n): [number, number] {
  const place = (index: Value) =>
    countOf(index) > 0 ? countOf(index) - 1 : items.length + countOf(index)
  return [place(start), place(end)]
}

const diagonal = (size: number, entry: (index: number) => Value) =>
  listOf(size, (row) => listOf(size, (column) => (row === column ? entry(row) : 0n)))

const norm = (lines: Value[][]) =>
  extreme(
    'max',
    lines.map((line) => line.map(abs).reduce(add, 0n))
  )

/** The weights may be left out, and the number of bins is always the last operand. */
function histogram(values: Value, second: Value, ...[third]: Value[]): Value {
  const [weights, bins] = third === undefined ? [1n, second] : [second, third]
  const counts = listOf(countOf(bins), () => 0n)
  itemsOf(values).forEach((value, index) => {
    const bin = Number(roundReal(realOf(value), 'floor'))
    const count = counts.items[bin]
    if (count !== undefined)
      counts.items[bin] = add(
        count,
        is(weights, 'vector') ? (weights.items[index] ?? decline()) : weights
      )
  })
  return counts
}

/** Returns what a value adds to a concatenation. Beside a matrix, a plain vector is one row. */
const itemsBeside = (value: Value, other: Value) =>
  is(value, 'vector') && is(other, 'vector') && isMatrix(other) && !isMatrix(value)
    ? [value]
    : asSet(value)

function join(a: Value[], b: Value[]): Value {
  allocate(a.length + b.length)
  return vector(a.concat(b))
}

export const vectors: Functions = {
  vec: (...items) => vector(items),
  cvec: (item, ...sizes) =>
    sizes.reduceRight((inner: Value, size) => listOf(countOf(size), () => inner), item),
  index: (count, start = 1n, step = 1n) =>
    listOf(countOf(count), (index) => add(start, multiply(step, BigInt(index)))),
  vlen: (value) => (isScalar(value) ? 0n : BigInt(itemsOf(value).length)),
  mdims: (value) =>
    vector(
      [itemsOf(value), ...(isMatrix(value) ? rowsOf(value).slice(0, 1) : [])].map(({length}) =>
        BigInt(length)
      )
    ),
  head: (value) => nonEmpty(value)[0] ?? 0n,
  tail: (value) => vector(nonEmpty(value).slice(1)),
  rhead: (value) => vector(nonEmpty(value).slice(0, -1)),
  rtail: (value) => nonEmpty(value).at(-1) ?? 0n,
  cons: (item, rest) => join([item], itemsOf(rest)),
  rcons: (rest, item) => join(itemsOf(rest), [item]),
  vconcat: (a, b) => join(itemsBeside(a, b), itemsBeside(b, a)),
  append: (a, b) => join(itemsOf(a), itemsOf(b)),
  subscr: (value, index) => at(itemsOf(value), index),
  mrow: (value, index) =>
    is(index, 'vector')
      ? vector(index.items.map((each) => at(itemsOf(value), each)))
      : at(itemsOf(value), index),
  mcol: (value, index) =>
    isMatrix(value)
      ? vector(rowsOf(value).map((row) => at(row, index)))
      : at(itemsOf(value), index),
  subvec: (value, start, ...[end]) =>
    vector(itemsOf(value).slice(...bounds(itemsOf(value), start, end))),
  rsubvec(value, start, ...[end]) {
    const [from, to] = bounds(itemsOf(value), start, end)
    return vector(itemsOf(value).toSpliced(from, to - from))
  },
  find: (value, wanted, start = 1n) =>
    BigInt(
      itemsOf(value).findIndex((item, index) => index + 1 >= countOf(start) && same(item, wanted)) +
        1
    ),
  rev: (value) => vector(itemsOf(value).toReversed()),
  sort: (value) => vector(itemsOf(value).toSorted(order)),
  rsort: (value) => vector(itemsOf(value).toSorted(order).reverse()),
  grade: (value) => vector(grade(itemsOf(value))),
  rgrade: (value) => vector(grade(itemsOf(value)).reverse()),
  histogram,
  vmask(mask, value) {
    if (itemsOf(mask).length !== itemsOf(value).length) decline()
    return vector(itemsOf(value).filter((_, index) => !isZero(itemsOf(mask)[index] ?? 0n)))
  },
  vexp(mask, value, filler = 0n) {
    const items = itemsOf(value).toReversed()
    return vector(itemsOf(mask).map((flag) => (isZero(flag) ? filler : (items.pop() ?? flag))))
  },
  arrange(value, width) {
    const [items, size] = [flatten([value]), countOf(width)]
    return size > 0
      ? listOf(Math.ceil(items.length / size), (row) =>
          vector(items.slice(row * size, (row + 1) * size))
        )
      : vector(items)
  },
  rdup: (value) => vector(unique(asSet(value))),
  vunion: (a, b) => vector(unique([...asSet(a), ...asSet(b)])),
  vint: (a, b) => vector(unique(without(a, vector(without(a, b))))),
  vdiff: (a, b) => vector(unique(without(a, b))),
  vxor: (a, b) => vector(unique([...without(a, b), ...without(b, a)])),
  vcard: (value) => BigInt(unique(asSet(value)).length),
  trn: (value) => fromRows(transpose(value)),
  det: (value) => precisely(() => determinant(square(value))),
  inv: (value) =>
    is(value, 'vector')
      ? precisely(() => invert(value))
      : isZero(value)
        ? decline()
        : divide(1n, value),
  tr: (value) => square(value).reduce((sum: Value, row, index) => add(sum, row[index] ?? 0n), 0n),
  getdiag: (value) => vector(square(value).map((row, index) => row[index] ?? 0n)),
  diag(value, ...[size]) {
    if (!is(value, 'vector')) return diagonal(countOf(size), () => value)
    if (size !== undefined && countOf(size) !== value.items.length) decline()
    return diagonal(value.items.length, (index) => value.items[index] ?? 0n)
  },
  idn: (value, size) => diagonal(countOf(size), () => value),
  rnorm: (value) => norm(isMatrix(value) ? rowsOf(value) : transpose(value)),
  cnorm: (value) => norm(isMatrix(value) ? transpose(value) : [itemsOf(value)]),
  cross(a, b) {
    const [u, v] =
      itemsOf(a).length === 3 && itemsOf(b).length === 3 ? [itemsOf(a), itemsOf(b)] : decline()
    const term = (i: number, j: number) => multiply(u[i % 3] ?? 0n, v[j % 3] ?? 0n)
    return listOf(3, (index) => subtract(term(index + 1, index + 2), term(index + 2, index + 1)))
  }
}
