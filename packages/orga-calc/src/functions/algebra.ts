// Derivatives, series, substitution, expansion and simplification.
import {UnsupportedError} from 'orga-elisp/runtime'
import {
  add,
  combineFactors,
  combineTerms,
  divide,
  lastTermOf,
  multiply,
  negate,
  power,
  subtract
} from '../arithmetic.js'
import {spend} from '../cost.js'
import {Dec, modes} from '../modes.js'
import {complex, inexact, pi} from '../numbers.js'
import {print} from '../printer.js'
import {countOf, float} from '../reals.js'
import {contains, isZero, mapParts, powerOf, same, substitute, sumOf} from '../terms.js'
import {
  call,
  decline,
  is,
  isInteger,
  isNumeric,
  operandsOf,
  type Value,
  variable
} from '../values.js'
import type {Evaluator, Functions} from './table.js'

export function termsOf(formula: Value): Value[] {
  const terms: Value[] = []
  let rest = formula
  for (let sum = sumOf(rest); sum; sum = sumOf(rest)) {
    terms.push(lastTermOf(sum))
    rest = sum[0]
  }
  return [rest, ...terms.reverse()]
}

export function factorsOf(formula: Value): Value[] {
  const [product, quotient, negated] = [
    operandsOf(formula, 'mul'),
    operandsOf(formula, 'div'),
    operandsOf(formula, 'neg')
  ]
  if (quotient && !isZero(quotient[1]))
    return [
      ...factorsOf(quotient[0]),
      ...factorsOf(quotient[1]).map((factor) =>
        isNumeric(factor)
          ? divide(1n, factor)
          : call('pow', powerOf(factor)[0], negate(powerOf(factor)[1]))
      )
    ]
  return negated
    ? [-1n, ...factorsOf(negated[0])]
    : product
      ? product.flatMap(factorsOf)
      : [formula]
}

/** Merges each value into the first earlier one that `combine` accepts. */
export function gather(
  values: Value[],
  combine: (a: Value, b: Value) => Value | undefined
): Value[] {
  const kept: Value[] = []
  for (const value of values) {
    spend(kept.length)
    const index = kept.findIndex((other) => combine(other, value) !== undefined)
    if (index < 0) kept.push(value)
    else kept[index] = combine(kept[index] ?? 0n, value) ?? 0n
  }
  return kept
}

function reciprocalOf(factor: Value): Value | undefined {
  const [base, exponent] = powerOf(factor)
  return isInteger(exponent) && exponent < 0n ? power(base, -exponent) : undefined
}

export function productOf(factors: Value[]): Value {
  const product = (values: Value[]) =>
    values.reduceRight((rest: Value, factor) => multiply(factor, rest), 1n)
  const below = factors.flatMap((factor) => reciprocalOf(factor) ?? [])
  return divide(
    product(factors.filter((factor) => reciprocalOf(factor) === undefined)),
    product(below)
  )
}

export function algebraFunctions({apply, evaluate}: Evaluator): Functions {
  const of = (name: string, ...operands: Value[]) => apply(variable(name), operands)
  const perDegree = () => (modes.radians ? 1n : divide(variable('pi'), 180n))

  const DERIVATIVES: Record<string, (u: Value) => Value> = {
    sqrt: (u) => divide(1n, multiply(2n, of('sqrt', u))),
    exp: (u) => of('exp', u),
    ln: (u) => divide(1n, u),
    log10: (u) => divide(divide(1n, of('ln', 10n)), u),
    sin: (u) => multiply(of('cos', u), perDegree()),
    cos: (u) => negate(multiply(of('sin', u), perDegree())),
    tan: (u) => multiply(power(of('sec', u), 2n), perDegree()),
    sec: (u) => multiply(multiply(of('sec', u), of('tan', u)), perDegree()),
    csc: (u) => negate(multiply(multiply(of('csc', u), of('cot', u)), perDegree())),
    cot: (u) => negate(multiply(power(of('csc', u), 2n), perDegree())),
    arcsin: (u) => divide(divide(1n, of('sqrt', subtract(1n, power(u, 2n)))), perDegree()),
    arccos: (u) => divide(divide(-1n, of('sqrt', subtract(1n, power(u, 2n)))), perDegree()),
    arctan: (u) => divide(divide(1n, add(1n, power(u, 2n))), perDegree()),
    sinh: (u) => of('cosh', u),
    cosh: (u) => of('sinh', u),
    tanh: (u) => power(of('sech', u), 2n)
  }

  function derive(formula: Value, x: Value): Value {
    if (same(formula, x)) return 1n
    if (is(formula, 'vector')) return mapParts(formula, (item) => derive(item, x))
    if (!is(formula, 'call') || !contains(formula, x)) return 0n
    const [u = 0n, v = 0n] = formula.operands
    const [du, dv] = [derive(u, x), derive(v, x)]
    switch (formula.name) {
      case 'add':
        return add(du, dv)
      case 'sub':
        return subtract(du, dv)
      case 'neg':
        return negate(du)
      case 'mul':
        return add(multiply(v, du), multiply(u, dv))
      case 'div':
        return subtract(divide(du, v), divide(multiply(u, dv), power(v, 2n)))
      case 'pow':
        return add(
          multiply(multiply(v, power(u, subtract(v, 1n))), du),
          isZero(dv) ? 0n : multiply(multiply(formula, of('ln', u)), dv)
        )
    }
    const rule = Object.hasOwn(DERIVATIVES, formula.name) && DERIVATIVES[formula.name]
    if (!rule) throw new UnsupportedError(`the derivative of \`${formula.name}\``)
    return multiply(du, rule(u))
  }

  function taylor(formula: Value, around: Value, order: Value): Value {
    const [x, point] = operandsOf(around, 'eq') ?? [around, 0n]
    const at = (value: Value) => evaluate(substitute(value, x, point))
    let [derivative, result, factorial] = [formula, at(formula), 1n]
    for (let n = 1n; n <= countOf(order); n++) {
      derivative = derive(derivative, x)
      factorial *= n
      result = add(
        result,
        divide(multiply(power(subtract(x, point), n), at(derivative)), factorial)
      )
    }
    return result
  }

  function withConstants(formula: Value): Value {
    const constants = {
      pi: () => float(pi()),
      e: () => float(Dec.exp(1)),
      phi: () => float(Dec.sqrt(5).add(1).div(2))
    }
    const known = Object.entries(modes.symbolic ? {} : constants).filter(([name]) =>
      contains(formula, variable(name))
    )
    const replaced = known.reduce(
      (value, [name, compute]) => substitute(value, variable(name), inexact(compute)),
      formula
    )
    return evaluate(substitute(replaced, variable('i'), complex(0n, 1n)))
  }

  function expand(formula: Value): Value {
    const inner = evaluate(mapParts(formula, expand))
    const [product, quotient, [base, exponent]] = [
      operandsOf(inner, 'mul'),
      operandsOf(inner, 'div'),
      powerOf(inner)
    ]
    const distribute = (a: Value, b: Value) =>
      termsOf(a)
        .flatMap((x) => termsOf(b).map((y) => multiply(x, y)))
        .reduce(add)
    if (product) return distribute(...product)
    if (quotient)
      return termsOf(quotient[0])
        .map((term) => divide(term, quotient[1]))
        .reduce(add)
    const sum = sumOf(base)
    if (!sum || !isInteger(exponent) || exponent < 2n) return inner
    const [left, right] = [sum[0], lastTermOf(sum)]
    let result: Value = 0n
    for (let k = 0n; k <= exponent; k++) {
      result = add(
        result,
        distribute(
          multiply(of('choose', exponent, k), expand(power(left, exponent - k))),
          power(right, k)
        )
      )
    }
    return result
  }

  function simplify(formula: Value): Value {
    const inner = evaluate(mapParts(formula, simplify))
    if (sumOf(inner)) {
      const terms = gather(termsOf(inner), combineTerms)
      return [...terms.filter((term) => !isNumeric(term)), ...terms.filter(isNumeric)].reduce(
        add,
        0n
      )
    }
    const factors = factorsOf(inner)
    const gathered = gather(factors, combineFactors)
    if (gathered.length === factors.length && !operandsOf(inner, 'mul')) return inner
    return productOf(
      gathered.sort(
        (a, b) =>
          Number(isNumeric(b)) - Number(isNumeric(a)) ||
          print(powerOf(a)[0]).localeCompare(print(powerOf(b)[0]), 'en')
      )
    )
  }

  return {
    deriv: (formula, x, ...[point]) => {
      const result = derive(formula, is(x, 'variable') ? x : decline())
      return point === undefined ? result : evaluate(substitute(result, x, point))
    },
    taylor,
    subst: substitute,
    evalv: withConstants,
    expand,
    simplify,
    esimplify: simplify
  }
}
