// What everyday Scheme uses and BiwaScheme lacks.
import biwa from 'biwascheme'

export function expected(kind: string, value: unknown): never {
  throw new TypeError(
    `expected ${kind}, not ${value === undefined ? 'nothing' : biwa.to_write(value)}`
  )
}

export const asString = (value: unknown): string =>
  typeof value === 'string' ? value : expected('a string', value)

export const asDate = (value: unknown): Date =>
  value instanceof Date ? value : expected('a date', value)

export const asNumber = (value: unknown): number =>
  typeof value === 'number' ? value : expected('a number', value)

export const asProcedure = (value: unknown): unknown =>
  biwa.isProcedure(value) ? value : expected('a procedure', value)

export const asName = (value: unknown): string =>
  value instanceof biwa.Symbol ? value.name : expected('a symbol', value)

export function asList(value: unknown): unknown[] {
  if (value === biwa.nil) return []
  return value instanceof biwa.Pair && biwa.isList(value)
    ? value.to_array()
    : expected('a list', value)
}

/** Evaluation is synchronous, so code cannot wait. It must not end the host's process either. */
const refuse = (name: string) => () => {
  throw new Error(`\`${name}\` is not available`)
}

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b))

export const PRIMITIVES: Record<string, (...values: unknown[]) => unknown> = {
  ...Object.fromEntries(
    ['exit', 'sleep', 'timer', 'set-timer!'].map((name) => [name, refuse(name)])
  ),
  error(message, ...irritants) {
    throw new Error([biwa.to_display(message), ...irritants.map(biwa.to_write)].join(' '))
  },
  gcd: (...values) => values.map(asNumber).reduce(gcd, 0),
  lcm: (...values) =>
    values.map(asNumber).reduce((a, b) => a && b && Math.abs(a * b) / gcd(a, b), 1),
  'string-contains'(text, part) {
    const index = asString(text).indexOf(asString(part))
    return index >= 0 && index
  },
  'string-prefix?': (start, text) => asString(text).startsWith(asString(start)),
  'string-suffix?': (end, text) => asString(text).endsWith(asString(end))
}

export const PRELUDE = `
(define (square x) (* x x))
(define (exact->inexact x) x)
(define inexact exact->inexact)
(define exact exact->inexact)
(define inexact->exact exact->inexact)
(define (string-null? text) (string=? text ""))
(define any exists)
(define every for-all)
(define (fold combine start items) (fold-left (lambda (sum item) (combine item sum)) start items))
(define (reduce combine start items)
  (if (null? items) start (fold combine (car items) (cdr items))))`
