import {allocate, sized, work} from '../runtime.js'

/** The meter's steps for evaluating a form, or for calling a function. */
export const STEP = 3

export interface LispSymbol {
  kind: 'symbol'
  name: string
}

export interface Cons {
  kind: 'cons'
  car: Lisp
  cdr: Lisp
}

export interface LispFunction {
  kind: 'function'
  run(...values: Lisp[]): Lisp
}

/** A `bigint` is an integer and a `number` a float; `null` is `nil`, and an array a vector. */
export type Lisp =
  bigint | number | string | null | true | LispSymbol | Cons | LispFunction | Lisp[]

export type LispNumber = bigint | number

/** Returns the symbol with this name. For `nil` that is `null`, and for `t` it is `true`. */
export const symbol = (name: string): Lisp =>
  name === 'nil' ? null : name === 't' ? true : {kind: 'symbol', name}

export const cons = (car: Lisp, cdr: Lisp): Cons => ({kind: 'cons', car, cdr})

export function is<Kind extends (LispSymbol | Cons | LispFunction)['kind']>(
  value: Lisp | undefined,
  kind: Kind
): value is Extract<Lisp, {kind: Kind}> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && value.kind === kind
}

/** Returns whether a value is a cons cell, which has a `car` and a `cdr`. */
export const isCons = (value: Lisp | undefined): value is Cons => is(value, 'cons')

export const isNumber = (value: Lisp | undefined): value is LispNumber =>
  typeof value === 'bigint' || typeof value === 'number'

/**
 * Returns the name of a symbol, including `nil` and `t`. It returns `undefined` for any other
 * value.
 */
export const nameOf = (value: Lisp | undefined): string | undefined =>
  is(value, 'symbol') ? value.name : value === null ? 'nil' : value === true ? 't' : undefined

export const bool = (holds: boolean): Lisp => holds || null

/**
 * Returns a Lisp list of the items in an array. `tail` is the last `cdr`, and its default is `nil`.
 */
export function list(items: readonly Lisp[], tail: Lisp = null): Lisp {
  allocate(items.length)
  return items.reduceRight((rest: Lisp, item) => cons(item, rest), tail)
}

export function wrongType(wanted: string, value: Lisp | undefined): never {
  const shown =
    typeof value === 'string'
      ? `the string "${value.slice(0, 40)}"`
      : (nameOf(value) ?? (isNumber(value) ? value : 'a list'))
  throw new Error(`expected ${wanted}, not ${shown}`)
}

/**
 * Returns the items of a list or a vector, or the character codes of a string, as a new array.
 *
 * @throws {Error} If the value is not a sequence.
 */
export function itemsOf(sequence: Lisp | undefined): Lisp[] {
  if (Array.isArray(sequence)) return sequence.slice(0, allocate(sequence.length))
  if (typeof sequence === 'string') {
    work(2 * allocate(sequence.length))
    return Array.from(sequence, (character) => BigInt(character.codePointAt(0) ?? 0))
  }
  const items: Lisp[] = []
  let rest: Lisp | undefined = sequence
  for (; is(rest, 'cons'); rest = rest.cdr) items.push(rest.car)
  work(items.length)
  return rest === null ? items : wrongType('a sequence', rest)
}

/**
 * Returns the value if it is an integer or a float. Use it to check an argument in your own
 * function.
 *
 * @throws {Error} If it has another type. Lisp code can catch that error.
 */
export const numberOf = (value: Lisp | undefined): LispNumber =>
  typeof value === 'number'
    ? value
    : typeof value === 'bigint'
      ? sized(value)
      : wrongType('a number', value)

export const integerOf = (value: Lisp | undefined): bigint =>
  typeof value === 'bigint' ? sized(value) : wrongType('an integer', value)

export const indexOf = (value: Lisp | undefined): number => Number(integerOf(value))

/**
 * Returns the value if it is a string, and counts the work of reading it once.
 *
 * @throws {Error} If it has another type. Lisp code can catch that error.
 */
export function stringOf(value: Lisp | undefined): string {
  if (typeof value !== 'string') return wrongType('a string', value)
  work(value.length)
  return value
}

export const fromCharacters = (codes: readonly Lisp[]): string =>
  codes.map((code) => String.fromCodePoint(indexOf(code))).join('')

/** Returns the items as a sequence of the same type as `model`. */
export function sequenceLike(model: Lisp, items: Lisp[]): Lisp {
  return typeof model === 'string'
    ? fromCharacters(items)
    : Array.isArray(model)
      ? items
      : list(items)
}

/** Functions by name. A function's `length` is its minimum number of arguments. */
export type Builtins = Record<string, (...values: Lisp[]) => Lisp>

export type Apply = (callee: Lisp, ...values: Lisp[]) => Lisp
