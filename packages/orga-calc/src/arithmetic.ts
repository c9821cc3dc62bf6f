// The four operations and powers, on any values. The forms are tried first, then vectors, then
// the simplifications that Calc's manual describes under "Basic Simplifications".
import {allocate} from 'orga-elisp/runtime'
import {spend} from './cost.js'
import {
  addForms,
  divideForms,
  multiplyForms,
  negateForm,
  type Operations,
  powerOfForm
} from './forms.js'
import {addNumbers, divideNumbers, multiplyNumbers, negateNumber, powerOfNumber} from './numbers.js'
import {float, signOf} from './reals.js'
import {equalsInteger, isZero, looksNegative, powerOf, type Sum, same, sumOf} from './terms.js'
import {
  call,
  decline,
  INFINITY,
  Inapplicable,
  infinityOf,
  is,
  isInfinite,
  isInteger,
  isNan,
  isNumeric,
  isReal,
  isScalar,
  NAN,
  operandsOf,
  type Value,
  vector
} from './values.js'

const operations: Operations = {add, subtract, multiply, divide, power, negate}

/** Returns the result of `task`, or the unevaluated call if the task declines. */
export function computeOrKeep(name: string, operands: Value[], task: () => Value): Value {
  try {
    return task()
  } catch (error) {
    if (error instanceof Inapplicable) return {kind: 'call', name, operands}
    throw error
  }
}

/** Applies an operation to the items of two vectors, or of a vector and a scalar. */
export function pairwise(
  a: Value,
  b: Value,
  operate: (a: Value, b: Value) => Value
): Value | undefined {
  if (is(a, 'vector') && is(b, 'vector')) {
    if (allocate(a.items.length) !== b.items.length) decline()
    return vector(a.items.map((item, index) => operate(item, b.items[index] ?? 0n)))
  }
  const isItem = (value: Value) => isScalar(value) || isInfinite(value)
  if (is(a, 'vector') && isItem(b)) return vector(a.items.map((item) => operate(item, b)))
  return is(b, 'vector') && isItem(a) ? vector(b.items.map((item) => operate(a, item))) : undefined
}

const signedInfinity = (sign: number) =>
  sign > 0 ? INFINITY : sign < 0 ? call('neg', INFINITY) : NAN

/** Returns the sign of a real number or an infinity, and `undefined` for any other value. */
const directionOf = (value: Value) =>
  isReal(value) ? signOf(value) : isInfinite(value) ? infinityOf(value) : undefined

/** Returns the product of two values if it is `nan`, or an infinity whose sign is known. */
function infiniteProduct(a: Value, b: Value): Value | undefined {
  if (isNan(a) || isNan(b)) return NAN
  if (!isInfinite(a) && !isInfinite(b)) return undefined
  const [first, second] = [directionOf(a), directionOf(b)]
  return first === undefined || second === undefined ? undefined : signedInfinity(first * second)
}

/** Turns an integer result into a float if the operand `zero` is a float. */
const floatIf = (zero: Value, result: Value) =>
  is(zero, 'float') && isInteger(result) ? float(result.toString()) : result

/** Returns the operands of a division. One by zero is not taken apart, so it stays as it is. */
function quotientOf(value: Value): [Value, Value] | undefined {
  const quotient = operandsOf(value, 'div')
  return quotient && !isZero(quotient[1]) ? quotient : undefined
}

export function negate(value: Value): Value {
  if (isNumeric(value)) return negateNumber(value)
  if (is(value, 'vector')) return vector(value.items.map(negate))
  if (isNan(value)) return value
  const sum = sumOf(value)
  if (sum) return sum[1] === 'add' ? subtract(negate(sum[0]), sum[2]) : subtract(sum[2], sum[0])
  if (is(value, 'call') && (value.name === 'mul' || value.name === 'div')) {
    const [left = 0n, right = 0n] = value.operands
    const operate = value.name === 'mul' ? multiply : divide
    if (isNumeric(left) || looksNegative(left)) return operate(negate(left), right)
    if (isNumeric(right) || looksNegative(right)) return operate(left, negate(right))
  }
  return negateForm(value, operations) ?? operandsOf(value, 'neg')?.[0] ?? call('neg', value)
}

/** Returns the last term of a sum or a difference, with its sign. */
export const lastTermOf = ([, name, term]: Sum): Value => (name === 'add' ? term : negate(term))

/** Applies an operation to both terms of a sum, if one of them is a number. */
function distribute(formula: Value, operate: (term: Value) => Value): Value | undefined {
  const sum = sumOf(formula)
  if (!sum || !(isNumeric(sum[0]) || isNumeric(sum[2]))) return undefined
  return (sum[1] === 'add' ? add : subtract)(operate(sum[0]), operate(sum[2]))
}

/** Splits a term into its numeric coefficient and the rest. */
function coefficientOf(term: Value): [Value, Value] {
  const product = operandsOf(term, 'mul')
  if (product && isNumeric(product[0])) return product
  const quotient = quotientOf(term)
  if (quotient && isNumeric(quotient[1])) {
    const [factor, rest] = coefficientOf(quotient[0])
    return [divide(factor, quotient[1]), rest]
  }
  const negated = operandsOf(term, 'neg')?.[0]
  if (negated === undefined) return [1n, term]
  const [factor, rest] = coefficientOf(negated)
  return [negate(factor), rest]
}

/** The sum of two like terms. */
export function combineTerms(a: Value, b: Value): Value | undefined {
  if (isScalar(a) && isScalar(b)) return isNumeric(a) && isNumeric(b) ? addNumbers(a, b) : undefined
  const [[first, rest], [second, other]] = [coefficientOf(a), coefficientOf(b)]
  if (!same(rest, other)) return undefined
  return multiply(add(first, second), rest)
}

function addFormulas(a: Value, b: Value): Value {
  const right = sumOf(b)
  if (right) return (right[1] === 'add' ? add : subtract)(add(a, right[0]), right[2])
  const left = sumOf(a)
  const combined = combineTerms(left ? lastTermOf(left) : a, b)
  if (combined !== undefined) return left ? add(left[0], combined) : combined
  if (looksNegative(b)) return call('sub', a, negate(b))
  return looksNegative(a) && !left ? call('sub', b, negate(a)) : call('add', a, b)
}

export function add(a: Value, b: Value): Value {
  spend()
  if (isNumeric(a) && isNumeric(b)) return addNumbers(a, b)
  if (isZero(a) && isReal(a)) return b
  if (isZero(b) && isReal(b)) return a
  if (isInfinite(a) || isInfinite(b))
    return pairwise(a, b, add) ?? signedInfinity(infinityOf(a) + infinityOf(b))
  return computeOrKeep(
    'add',
    [a, b],
    () => pairwise(a, b, add) ?? addForms(a, b, operations) ?? addFormulas(a, b)
  )
}

export function subtract(a: Value, b: Value): Value {
  if (is(b, 'date')) return is(a, 'date') ? subtract(a.days, b.days) : call('sub', a, b)
  return add(a, negate(b))
}

function matrixProduct(a: Value[], b: Value[]): Value {
  if (a.every((row) => is(row, 'vector')) && a.length > 0)
    return vector(a.map((row) => matrixProduct(row.items, b)))
  if (a.length !== b.length) decline()
  return a.reduce((sum: Value, item, index) => {
    const other = b[index] ?? 0n
    return add(
      sum,
      is(other, 'vector')
        ? vector(other.items.map((each) => multiply(item, each)))
        : multiply(item, other)
    )
  }, 0n)
}

/** Creates a function that multiplies or divides two numbers, or two powers of the same base. */
const combiningPowers =
  (onNumbers: typeof multiplyNumbers, onExponents: typeof add) =>
  (a: Value, b: Value): Value | undefined => {
    if (isNumeric(a) || isNumeric(b))
      return isNumeric(a) && isNumeric(b) ? onNumbers(a, b) : undefined
    const [[base, first], [other, second]] = [powerOf(a), powerOf(b)]
    return same(base, other) ? power(base, onExponents(first, second)) : undefined
  }

export const combineFactors = combiningPowers(multiplyNumbers, add)

const cancel = combiningPowers(divideNumbers, subtract)

function multiplyFormulas(a: Value, b: Value): Value {
  if (isScalar(b) && !isScalar(a)) return multiply(b, a)
  const [negatedA, negatedB] = [operandsOf(a, 'neg')?.[0], operandsOf(b, 'neg')?.[0]]
  if (negatedA !== undefined)
    return operandsOf(b, 'sub') ? multiply(negatedA, negate(b)) : negate(multiply(negatedA, b))
  if (negatedB !== undefined)
    return isNumeric(a) || operandsOf(a, 'sub')
      ? multiply(negate(a), negatedB)
      : negate(multiply(a, negatedB))
  if (equalsInteger(a, -1n)) return negate(b)

  const [leftProduct, leftQuotient] = [operandsOf(a, 'mul'), quotientOf(a)]
  if (leftProduct) return multiply(leftProduct[0], multiply(leftProduct[1], b))
  if (leftQuotient) return divide(multiply(leftQuotient[0], b), leftQuotient[1])
  const [product, quotient] = [operandsOf(b, 'mul'), quotientOf(b)]
  if (quotient) return divide(multiply(a, quotient[0]), quotient[1])
  const spread = isNumeric(a) ? distribute(b, (term) => multiply(a, term)) : undefined
  if (spread !== undefined) return spread
  const combined = combineFactors(a, product?.[0] ?? b)
  if (combined !== undefined) return product ? multiply(combined, product[1]) : combined
  if (product && isNumeric(product[0])) return multiply(product[0], multiply(a, product[1]))
  const [base, exponent] = powerOf(b)
  const [otherBase, otherExponent] = powerOf(a)
  if (looksNegative(exponent) && !looksNegative(otherExponent))
    return divide(a, power(base, negate(exponent)))
  if (looksNegative(otherExponent) && !looksNegative(exponent))
    return divide(b, power(otherBase, negate(otherExponent)))
  return call('mul', a, b)
}

export function multiply(a: Value, b: Value): Value {
  spend()
  if (isNumeric(a) && isNumeric(b)) return multiplyNumbers(a, b)
  return computeOrKeep('mul', [a, b], () => {
    if (is(a, 'vector') && is(b, 'vector')) return matrixProduct(a.items, b.items)
    const direct =
      pairwise(a, b, multiply) ?? infiniteProduct(a, b) ?? multiplyForms(a, b, operations)
    if (direct !== undefined) return direct
    if (isZero(a) || isZero(b)) return isZero(a) ? a : b
    return equalsInteger(a, 1n) ? b : equalsInteger(b, 1n) ? a : multiplyFormulas(a, b)
  })
}

function divideFormulas(a: Value, b: Value): Value {
  if (equalsInteger(b, -1n)) return negate(a)
  const [upper, lower] = [quotientOf(a), quotientOf(b)]
  if (upper) return divide(upper[0], multiply(upper[1], b))
  if (lower) return divide(multiply(a, lower[1]), lower[0])
  const [negatedA, negatedB] = [operandsOf(a, 'neg')?.[0], operandsOf(b, 'neg')?.[0]]
  if (negatedA !== undefined) return negate(divide(negatedA, b))
  if (negatedB !== undefined)
    return operandsOf(a, 'sub') ? divide(negate(a), negatedB) : negate(divide(a, negatedB))
  const spread = isNumeric(b) ? distribute(a, (term) => divide(term, b)) : undefined
  if (spread !== undefined) return spread
  const [base, exponent] = powerOf(b)
  if (exponent !== 1n && (looksNegative(exponent) || equalsInteger(a, 1n)))
    return multiply(a, power(base, negate(exponent)))

  const [top, bottom] = [operandsOf(a, 'mul'), operandsOf(b, 'mul')]
  const first = cancel(top?.[0] ?? a, bottom?.[0] ?? b)
  if (first !== undefined) return divide(multiply(first, top?.[1] ?? 1n), bottom?.[1] ?? 1n)
  const last = top && cancel(top[1], b)
  return top && last !== undefined ? multiply(top[0], last) : call('div', a, b)
}

export function divide(a: Value, b: Value): Value {
  spend()
  return computeOrKeep('div', [a, b], () => {
    if (isNumeric(a) && isNumeric(b)) return divideNumbers(a, b)
    if (isInfinite(b)) return pairwise(a, b, divide) ?? (isInfinite(a) || isNan(b) ? NAN : 0n)
    if (isInfinite(a) && isZero(b)) return a
    if (isZero(b) || is(b, 'vector')) decline()
    const direct = pairwise(a, b, divide) ?? infiniteProduct(a, b) ?? divideForms(a, b, operations)
    return direct ?? (isZero(a) || equalsInteger(b, 1n) ? a : divideFormulas(a, b))
  })
}

function powerOfFormula(a: Value, b: Value): Value {
  const [inner, product, quotient] = [
    operandsOf(a, 'pow'),
    operandsOf(a, 'mul'),
    operandsOf(a, 'div')
  ]
  const [negated, root] = [operandsOf(a, 'neg')?.[0], operandsOf(a, 'sqrt')?.[0]]
  const distributes = isInteger(b) || (isReal(product?.[0]) && signOf(product[0]) > 0)
  if (product && distributes) return multiply(power(product[0], b), power(product[1], b))
  if (!isInteger(b)) return call('pow', a, b)
  if (inner) return power(inner[0], multiply(inner[1], b))
  if (quotient) return divide(power(quotient[0], b), power(quotient[1], b))
  if (negated !== undefined) return b % 2n === 0n ? power(negated, b) : negate(power(negated, b))
  if (root !== undefined && b % 2n === 0n) return power(root, b / 2n)
  return call('pow', a, b)
}

function powerOfVector(a: Value, b: Value): Value {
  if (!isInteger(b) || b < 1n || b >= 100n) decline()
  return b === 1n ? a : multiply(a, power(a, b - 1n))
}

export function power(a: Value, b: Value): Value {
  spend()
  return computeOrKeep('pow', [a, b], () => {
    if (a === 1n && isNumeric(b)) return a
    if (isNumeric(a) && isNumeric(b))
      return isZero(b) ? floatIf(b, floatIf(a, 1n)) : powerOfNumber(a, b, true)
    if (isNan(a) || isNan(b)) return NAN
    if (isInfinite(a) && isReal(b))
      return signOf(b) < 0
        ? 0n
        : signedInfinity(signOf(b) && infinityOf(a) ** (isInteger(b) ? Number(b % 2n) : 0))
    if (is(a, 'vector')) return powerOfVector(a, b)
    if (isZero(b)) return floatIf(b, 1n)
    return equalsInteger(b, 1n) || equalsInteger(a, 1n)
      ? a
      : (powerOfForm(a, b, operations) ?? powerOfFormula(a, b))
  })
}
