// Most formulas add and multiply short decimals. While nothing has to be rounded, binary floats count
// those exactly, and many times faster than Calc's numbers do. Anything else is left to Calc.
import type {Value} from 'orga-calc'
import {work} from 'orga-elisp/runtime'
import type {Flags} from './flags.js'

interface Short {
  /** Its digits as an integer, of which `places` are after the point. */
  units: number
  places: number
  isFloat: boolean
}

type Term = (fields: readonly string[]) => Short | undefined

const SHORT = /^-?\d{1,15}(?:\.\d{0,15})?$/

/** A binary float holds this many digits. */
export const EXACT_DIGITS = 15

function read(text: string): Short | undefined {
  if (!SHORT.test(text)) return undefined
  const point = text.indexOf('.')
  const places = point < 0 ? 0 : text.length - point - 1
  return {units: Math.round(Number(text) * 10 ** places), places, isFloat: point >= 0}
}

const negate = (a: Short): Short => ({...a, units: -a.units})

function add(a: Short, b: Short): Short {
  const places = Math.max(a.places, b.places)
  const units = a.units * 10 ** (places - a.places) + b.units * 10 ** (places - b.places)
  return {units, places, isFloat: a.isFloat || b.isFloat}
}

const OPERATIONS = new Map<string, (a: Short, b: Short) => Short>([
  ['add', add],
  ['sub', (a, b) => add(a, negate(b))],
  [
    'mul',
    (a, b) => ({
      units: a.units * b.units,
      places: a.places + b.places,
      isFloat: a.isFloat || b.isFloat
    })
  ]
])

/** Calc prints a float with an exponent if it is below a hundredth. */
function print({units, places, isFloat}: Short): string | undefined {
  const text = String(units / 10 ** places)
  if (units !== 0 && Math.abs(units) * 100 < 10 ** places) return undefined
  return isFloat && !text.includes('.') ? `${text}.` : text
}

/**
 * Returns a function from the fields of a formula's slots to the result as Calc prints it, or to
 * nothing where Calc has to compute it. A formula that needs Calc for any fields has no such function.
 */
export function compileShort(
  formula: Value,
  {notation, precision, digits}: Flags['modes']
): ((fields: readonly string[]) => string | undefined) | undefined {
  const limit = 10 ** Math.min(precision, digits, EXACT_DIGITS - 1)
  const exact = (number: Short | undefined) =>
    number && Math.abs(number.units) < limit && number.places < EXACT_DIGITS ? number : undefined

  function compile(value: Value | undefined): Term | undefined {
    if (
      typeof value === 'bigint' ||
      (value?.kind === 'float' && Math.abs(value.value.e) < EXACT_DIGITS)
    ) {
      const text = typeof value === 'bigint' ? String(value) : value.value.toFixed()
      const number = exact(read(text))
      const constant = number && {...number, isFloat: typeof value !== 'bigint'}
      return () => constant
    }
    if (value?.kind === 'slot') return (fields) => exact(read(fields[value.index] ?? ''))
    if (value?.kind !== 'call') return undefined
    const isNegation = value.name === 'neg' && value.operands.length === 1
    const operate = OPERATIONS.get(isNegation ? 'sub' : value.name)
    const operands = isNegation ? [0n, ...value.operands] : value.operands
    const [left, right] = operate && operands.length === 2 ? operands.map(compile) : []
    if (!operate || !left || !right) return undefined
    return (fields) => {
      work(5)
      const a = left(fields)
      const b = right(fields)
      return a && b && exact(operate(a, b))
    }
  }

  const term = notation === 'float' && digits > 0 ? compile(formula) : undefined
  return (
    term &&
    ((fields) => {
      const result = term(fields)
      return result && print(result)
    })
  )
}
