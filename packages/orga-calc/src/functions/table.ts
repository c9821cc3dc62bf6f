import {decline, is, isNan, isNumeric, NAN, type Numeric, type Value, vector} from '../values.js'

/** Returns a result or calls `decline`. Its `length` is its minimum number of operands. */
export type CalcFunction = (...operands: Value[]) => Value

export type Functions = Record<string, CalcFunction>

/** How functions such as `map` call others. */
export interface Evaluator {
  apply(name: Value, operands: Value[]): Value
  evaluate(formula: Value): Value
}

/** A function of one number. */
export const numeric =
  (compute: (value: Numeric) => Value): CalcFunction =>
  (value) =>
    isNumeric(value) ? compute(value) : isNan(value) ? NAN : decline()

/** Extends a function to vectors, by applying it to each item. */
export function mapped(compute: CalcFunction): CalcFunction {
  const each: CalcFunction = (value, ...rest) =>
    is(value, 'vector')
      ? vector(value.items.map((item) => each(item, ...rest)))
      : compute(value, ...rest)
  return each
}
