import {allocate, checkDepth, UnsupportedError} from 'orga-elisp/runtime'
import {computeOrKeep} from './arithmetic.js'
import {spend} from './cost.js'
import {algebraFunctions} from './functions/algebra.js'
import {arithmetic} from './functions/arithmetic.js'
import {dates} from './functions/dates.js'
import {finance} from './functions/finance.js'
import {integers} from './functions/integers.js'
import {logic} from './functions/logic.js'
import {mappingFunctions} from './functions/mapping.js'
import {mostOperands} from './functions/operand-counts.js'
import {scientific} from './functions/scientific.js'
import {special} from './functions/special.js'
import {statistics} from './functions/statistics.js'
import {simplifyUnits} from './functions/units.js'
import {vectors} from './functions/vectors.js'
import {MISSING_FUNCTIONS} from './missing.js'
import {type Modes, modes} from './modes.js'
import {createPolar, isPolar} from './polar.js'
import {isZero, mapParts, replaceParts, same} from './terms.js'
import {
  type Call,
  call,
  decline,
  is,
  isInteger,
  isNumeric,
  type Value,
  variable,
  vector
} from './values.js'

const evaluator = {apply, evaluate}

const polarForms = createPolar((name, ...operands) => callFunction(name, operands))

const FUNCTIONS = new Map(
  Object.entries({
    ...arithmetic,
    ...scientific,
    ...special,
    ...integers,
    ...logic,
    ...dates,
    ...finance,
    ...statistics,
    ...vectors,
    ...mappingFunctions(evaluator),
    ...algebraFunctions(evaluator),
    polar: polarForms.polar,
    usimplify: simplifyUnits
  })
)

/** These read one item of a vector, or count their own work. All others are charged per item. */
const NOT_CHARGED_PER_ITEM = new Set(
  'subscr mrow vlen head rtail vvar vpvar vsdev vpsdev'.split(' ')
)

/** The last result of each call on a vector, because a table may pass the same one in every row. */
const lastCalls = new WeakMap<Call, {operands: Value[]; modes: Modes; result: Value}>()

/** Counts calls to the user's functions. Their results may vary, so they are never reused. */
let customCalls = 0
let depth = 0

function callFunction(name: string, operands: Value[]): Value {
  const custom = modes.functions?.get(name)
  const compute = custom ?? FUNCTIONS.get(name)
  if (custom) customCalls++
  if (!compute && MISSING_FUNCTIONS.has(name))
    throw new UnsupportedError(`the Calc function \`${name}\``)
  if (
    !compute ||
    operands.length < compute.length ||
    (!custom && operands.length > mostOperands(name, compute))
  )
    return {kind: 'call', name, operands}

  if (operands.some(isPolar)) return polarForms.compute(name, operands)
  const [first] = operands
  const isSummary = !custom && operands.length === 1 && is(first, 'vector')
  const known = isSummary ? first.summarize?.(name) : undefined
  if (known !== undefined) return known
  if (!NOT_CHARGED_PER_ITEM.has(name))
    for (const operand of operands) if (is(operand, 'vector')) spend(operand.items.length / 5)
  return computeOrKeep(name, operands, () => compute(...operands))
}

function callOrReuse(formula: Call, operands: Value[]): Value {
  if (!operands.some((operand) => is(operand, 'vector')))
    return callFunction(formula.name, operands)
  const last = lastCalls.get(formula)
  if (last?.modes === modes && operands.every((operand, index) => operand === last.operands[index]))
    return last.result
  const callsBefore = customCalls
  const result = callFunction(formula.name, operands)
  spend(3)
  if (customCalls === callsBefore) lastCalls.set(formula, {operands, modes, result})
  return result
}

const isLambda = (value: Value): value is Call & {name: 'lambda'} =>
  is(value, 'call') && value.name === 'lambda'

function apply(operate: Value, operands: Value[]): Value {
  spend()
  if (is(operate, 'variable')) return callFunction(operate.name, operands)
  const {operands: parts} = isLambda(operate) ? operate : decline()
  const names = parts.slice(0, -1)
  // All the names are replaced at once, because an operand may contain one of them.
  const withOperands = (formula: Value, hidden: Value[]): Value =>
    replaceParts(formula, (part) => {
      // A lambda inside this one keeps its own names.
      if (isLambda(part))
        return mapParts(part, (each) =>
          withOperands(each, hidden.concat(part.operands.slice(0, -1)))
        )
      if (!is(part, 'variable')) return undefined
      const isWanted = (name: Value) => same(name, part.name === '#' ? variable('#1') : part)
      spend((hidden.length + names.length) / 10)
      const index = hidden.some(isWanted) ? -1 : names.findIndex(isWanted)
      return index < 0 ? undefined : (operands[index] ?? decline())
    })
  return evaluate(withOperands(parts.at(-1) ?? 0n, []))
}

function evaluateCall(formula: Call, slots: readonly Value[]): Value {
  const {name, operands} = formula
  spend(operands.length / 10)
  if (name === 'lambda') return fill(formula, slots)
  if (name !== 'if' || operands.length !== 3) {
    return callOrReuse(
      formula,
      operands.map((operand) => evaluate(operand, slots))
    )
  }
  const [condition = 0n, then = 0n, otherwise = 0n] = operands
  const choose = (test: Value, index?: number): Value => {
    if (is(test, 'vector') && index === undefined) return vector(test.items.map(choose))
    if (!isNumeric(test)) return call('if', test, fill(then, slots), fill(otherwise, slots))
    const chosen = evaluate(isZero(test) ? otherwise : then, slots)
    return index !== undefined && is(chosen, 'vector') ? (chosen.items[index] ?? chosen) : chosen
  }
  return choose(evaluate(condition, slots))
}

/** Fills the slots of a formula without evaluating it. */
const fill = (formula: Value, slots: readonly Value[]) =>
  replaceParts(formula, (part) => (is(part, 'slot') ? (slots[part.index] ?? 0n) : undefined))

/** Evaluates a formula. The `slots` are already evaluated. */
export function evaluate(formula: Value, slots: readonly Value[] = []): Value {
  if (isInteger(formula)) return formula
  spend(0.5)
  checkDepth(depth / 12)
  depth++
  try {
    switch (formula.kind) {
      case 'slot':
        return slots[formula.index] ?? 0n
      case 'vector':
        allocate(formula.items.length)
        return vector(formula.items.map((item) => evaluate(item, slots)))
      case 'interval':
        return {...formula, low: evaluate(formula.low, slots), high: evaluate(formula.high, slots)}
      case 'call':
        return evaluateCall(formula, slots)
      default:
        return formula
    }
  } finally {
    depth--
  }
}
