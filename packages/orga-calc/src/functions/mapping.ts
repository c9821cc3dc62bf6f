// Functions that take functions.
import {allocate, UnsupportedError} from 'orga-elisp/runtime'
import {add, multiply, subtract} from '../arithmetic.js'
import {countOf, countWithin} from '../reals.js'
import {same, substitute} from '../terms.js'
import {decline, is, isReal, itemsOf, type Value, variable, vector} from '../values.js'
import {compare} from './arithmetic.js'
import {flatten} from './statistics.js'
import type {CalcFunction, Evaluator, Functions} from './table.js'
import {transpose} from './vectors.js'

/** The function that `pack` calls in each mode. */
const PACKERS = new Map([
  [-1, 'complex'],
  [-3, 'hms'],
  [-4, 'sdev'],
  [-5, 'makemod'],
  [-10, 'fdiv'],
  [-13, 'date'],
  [-14, 'date'],
  [-15, 'date']
])

export function mappingFunctions({apply, evaluate}: Evaluator): Functions {
  function map(operate: Value, operands: Value[], deep: boolean): Value {
    const lists = operands.filter((operand) => is(operand, 'vector'))
    const [first = decline()] = lists
    if (lists.some(({items}) => items.length !== first.items.length)) decline()
    return vector(
      first.items.map((item, index) => {
        const picked = operands.map((operand) =>
          is(operand, 'vector') ? (operand.items[index] ?? 0n) : operand
        )
        return deep && is(item, 'vector') ? map(operate, picked, deep) : apply(operate, picked)
      })
    )
  }

  function accumulate(operate: Value, items: Value[], backwards = false): Value[] {
    const results: Value[] = []
    for (const item of backwards ? items.toReversed() : items) {
      const last = results.at(-1)
      results.push(
        last === undefined ? item : apply(operate, backwards ? [item, last] : [last, item])
      )
    }
    return results
  }

  const reduce = (operate: Value, items: Value[], backwards = false) =>
    accumulate(operate, items, backwards).at(-1) ?? decline()

  function iterate(operate: Value, start: Value, times: Value): Value[] {
    const results = [start]
    for (let index = allocate(countWithin(times, 0)); index > 0; index--)
      results.push(apply(operate, results.slice(-1)))
    return results
  }

  const series =
    (name: string, combine: (terms: Value[]) => Value): CalcFunction =>
    (term, index, ...range) => {
      const [low = 1n, high, step = 1n] = range.length === 1 ? [1n, ...range] : range
      if (!is(index, 'variable') || !isReal(low) || !isReal(high))
        throw new UnsupportedError(`\`${name}\` without numbers for its limits`)
      const terms: Value[] = []
      for (
        let value: Value = low;
        compare(multiply(subtract(high, value), step), 0n) !== -1;
        value = add(value, step)
      ) {
        terms.push(evaluate(substitute(term, index, value)))
      }
      return combine(terms)
    }

  const columns = (matrix: Value) => vector(transpose(matrix).map(vector))

  return {
    map: (operate, ...operands) => map(operate, operands, true),
    mapr: (operate, ...operands) => map(operate, operands, false),
    mapc: (operate, ...operands) => {
      const result = map(operate, operands.map(columns), false)
      return is(itemsOf(result)[0], 'vector') ? columns(result) : result
    },
    apply: (operate, operands) => apply(operate, itemsOf(operands)),
    call: (operate, ...operands) => apply(operate, operands),
    reduce: (operate, items) => reduce(operate, flatten([items])),
    rreduce: (operate, items) => reduce(operate, flatten([items]), true),
    reducer: (operate, items) => reduce(operate, itemsOf(items)),
    reducea: (operate, rows) => vector(itemsOf(rows).map((row) => reduce(operate, itemsOf(row)))),
    reduced: (operate, rows) => vector(transpose(rows).map((column) => reduce(operate, column))),
    accum: (operate, items) => vector(accumulate(operate, itemsOf(items))),
    raccum: (operate, items) => vector(accumulate(operate, itemsOf(items), true).reverse()),
    nest: (operate, start, times) => iterate(operate, start, times).at(-1) ?? start,
    anest: (operate, start, times) => vector(iterate(operate, start, times)),
    fixp(operate, start) {
      let [value, next] = [start, apply(operate, [start])]
      while (!same(value, next)) [value, next] = [next, apply(operate, [next])]
      return value
    },
    outer: (operate, a, b) =>
      vector(itemsOf(a).map((x) => vector(itemsOf(b).map((y) => apply(operate, [x, y]))))),
    inner: (times, plus, a, b) => reduce(plus, itemsOf(map(times, [a, b], false))),
    pack(mode, parts) {
      const name = PACKERS.get(countOf(mode))
      if (!name) throw new UnsupportedError(`\`pack\` in mode ${countOf(mode)}`)
      return apply(variable(name), itemsOf(parts))
    },
    sum: series('sum', (terms) => terms.reduce(add, 0n)),
    prod: series('prod', (terms) => terms.reduce(multiply, 1n)),
    table: series('table', vector)
  }
}
