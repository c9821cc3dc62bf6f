import {allocate, sized} from 'orga-elisp/runtime'
import {WEEKDAYS, weekday} from 'orga-elisp/time'
import {toMoment} from './calendar.js'
import {spend} from './cost.js'
import {modes} from './modes.js'
import {INFIX, POSTFIX, PREFIX} from './operators.js'
import {isPolar} from './polar.js'
import {floorDivide, isWhole, moduloReals, negateReal, signOf} from './reals.js'
import {
  type Call,
  type Float,
  is,
  isInteger,
  isReal,
  operandsOf,
  type Real,
  type Value
} from './values.js'

/** Drops digits from the right, rounding half up. Zeros that this leaves are kept, as in Calc. */
function dropDigits(digits: string, count: number): string {
  if (count > digits.length) return '0'
  const kept = BigInt(digits.slice(0, digits.length - count) || '0')
  return String(digits.charAt(digits.length - count) >= '5' ? kept + 1n : kept)
}

function fixed(digits: string, exponent: number, places: number): string {
  const scaled =
    exponent + places >= 0
      ? digits + '0'.repeat(allocate(exponent + places))
      : dropDigits(digits, -exponent - places)
  const padded = scaled.padStart(allocate(places) + 1, '0')
  return `${padded.slice(0, padded.length - places)}.${padded.slice(padded.length - places)}`
}

function printMagnitude({value}: Float): string {
  const {notation, precision} = modes
  const isPlain =
    notation === 'float' && value.e > -3 && value.e < precision && value.sd() <= modes.digits
  if (isPlain) return value.abs().toFixed() + (value.isInteger() ? '.' : '')
  const [mantissa = '', power = ''] = value.abs().toExponential().split('e')
  let digits = mantissa.replace('.', '')
  let exponent = Number(power) - digits.length + 1

  let shown = modes.digits
  // A number that would round to zero keeps its digits, unless `digits` is negative.
  if (notation === 'fix' && (shown < 0 || digits.length + exponent > -shown))
    return fixed(digits, exponent, Math.abs(shown))
  if (shown <= 0) shown += precision
  if (shown > 0 && digits.length > shown) {
    exponent += digits.length - shown
    digits = dropDigits(digits, digits.length - shown)
  }

  const point = digits.length + exponent
  if (notation === 'float' && point <= precision && point > -2)
    return fixed(digits, exponent, Math.max(0, -exponent))
  const before = notation === 'eng' ? ((((point - 1) % 3) + 3) % 3) + 1 : 1
  const decimals = digits.slice(before)
  return `${digits.slice(0, before).padEnd(before, '0')}${decimals && `.${decimals}`}e${point - before}`
}

function printReal(value: Real): string {
  if (isInteger(value)) return String(sized(value))
  if (value.kind === 'fraction') return `${sized(value.numerator)}:${sized(value.denominator)}`
  return (signOf(value) < 0 ? '-' : '') + printMagnitude(value)
}

function printHms(seconds: Real): string {
  if (signOf(seconds) < 0) return `-${printHms(negateReal(seconds))}`
  const minutes = floorDivide(seconds, 60n)
  return `${minutes / 60n}@ ${minutes % 60n}' ${printReal(moduloReals(seconds, 60n))}"`
}

const pad = (value: number) => String(value).padStart(2, '0')

function printDate(days: Real): string {
  const {year, month, day, hour, minute = 0} = toMoment(days)
  const name = WEEKDAYS[weekday({year, month, day})]?.slice(0, 3)
  return `<${year}-${pad(month)}-${pad(day)} ${name}${hour === undefined ? '' : ` ${pad(hour)}:${pad(minute)}`}>`
}

/** A product is written with a space, unless it would then be read as something else. */
function timesSign(left: Value, rightText: string): string {
  const isName = is(operandsOf(left, 'neg')?.[0] ?? left, 'variable')
  return /^[-<]/.test(rightText) || (isName && rightText.startsWith('(')) ? '*' : ' '
}

function printOperation({name, operands}: Call, least: number): string | undefined {
  const [first = 0n, second = 0n, third = 0n] = operands
  const named = (operators: typeof INFIX) => operators.find((operator) => operator.name === name)
  const infix = operands.length === (name === 'if' ? 3 : 2) ? named(INFIX) : undefined
  const [prefix, postfix] = operands.length === 1 ? [named(PREFIX), named(POSTFIX)] : []
  const operator = infix ?? prefix ?? postfix
  // The operator `mod` is only printed in a modulo form.
  if (!operator || name === 'makemod') return undefined

  const {symbol, left, right} = operator
  let text: string
  if (prefix) text = symbol + print(first, right)
  else if (postfix) text = print(first, left) + symbol
  else if (name === 'if') text = `${print(first, left)} ? ${print(second)} : ${print(third, right)}`
  else {
    const [a, b] = [
      print(first, left),
      print(second, name === 'div' ? 197 : name === 'pow' && isReal(second) ? 0 : right)
    ]
    const isTight = left > 200 || (name === 'div' && isWhole(first) && isInteger(second))
    text = a + (name === 'mul' ? timesSign(first, b) : isTight ? symbol : ` ${symbol} `) + b
  }
  return Math.min(left, right) < least ? `(${text})` : text
}

/** `least` is how tightly the operator around the value binds it. */
export function print(value: Value, least = 0): string {
  spend()
  if (isReal(value))
    return signOf(value) < 0 && least > 197 ? `(${printReal(value)})` : printReal(value)
  const all = (items: Value[]) => items.map((item) => print(item)).join(', ')
  // A form needs parentheses in anything that binds more tightly than a sum.
  const enclose = (text: string) => (least > 185 ? `(${text})` : text)
  const side = (part: Value) => print(part, isReal(part) ? 0 : 300)
  switch (value.kind) {
    case 'complex':
      return `(${all([value.re, value.im])})`
    case 'vector':
      return `[${all(value.items)}]`
    case 'variable':
      allocate(value.name.length)
      return value.name
    case 'hms':
      return printHms(value.seconds)
    case 'date':
      return printDate(value.days)
    case 'error-form':
      return enclose(`${side(value.mean)} +/- ${side(value.deviation)}`)
    case 'modulo':
      return enclose(`${print(value.value)} mod ${print(value.modulus)}`)
    case 'interval':
      return `${value.open[0] ? '(' : '['}${print(value.low)} .. ${print(value.high)}${value.open[1] ? ')' : ']'}`
    case 'slot':
      return '?'
    case 'call': {
      if (isPolar(value)) return `(${value.operands.map((part) => print(part)).join('; ')})`
      const [text] = value.operands
      allocate(value.name.length + (is(text, 'vector') ? text.items.length : 0))
      if (
        value.name === 'string' &&
        value.operands.length === 1 &&
        is(text, 'vector') &&
        text.items.every((code) => isInteger(code) && code >= 0n && code < 0x110000n)
      ) {
        return text.items.map((code) => String.fromCodePoint(Number(code))).join('')
      }
      return printOperation(value, least) ?? `${value.name}(${all(value.operands)})`
    }
  }
}
