import {allocate, checkLength, sized, work} from '../runtime.js'
import {checkUnchanged} from './changes.js'
import {signal, unsupported} from './errors.js'
import {printFloat} from './floats.js'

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
  if (typeof value !== 'object' || value === null) return false
  // Every walk over a list comes through here.
  checkUnchanged(value)
  return !Array.isArray(value) && value.kind === kind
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

/** Returns a few words for a value, for use in a message. */
export function describe(value: Lisp | undefined): string {
  if (typeof value === 'string') return `the string "${value.slice(0, 40)}"`
  if (isNumber(value)) return typeof value === 'bigint' ? String(value) : printFloat(value)
  return (
    nameOf(value) ?? (Array.isArray(value) ? 'a vector' : isCons(value) ? 'a list' : 'a lambda')
  )
}

/** `predicate` is the one that Emacs names in the error's data. Leave it out if it varies. */
export function wrongType(wanted: string, value: Lisp | undefined, predicate?: string): never {
  // A lambda is a list in some versions of Emacs.
  if (is(value, 'function')) unsupported('a way to use a lambda as data')
  const data = predicate ? [symbol(predicate), value ?? null] : undefined
  return signal('wrong-type-argument', `expected ${wanted}, not ${describe(value)}`, data)
}

export const car = (value: Lisp): Lisp =>
  is(value, 'cons') ? value.car : value === null ? null : wrongType('a list', value, 'listp')

export const cdr = (value: Lisp): Lisp =>
  is(value, 'cons') ? value.cdr : value === null ? null : wrongType('a list', value, 'listp')

/** Returns the items of a list, and its last `cdr`. Any other value is a tail without items. */
export function splitTail(value: Lisp | undefined): {items: Lisp[]; tail: Lisp | undefined} {
  const items: Lisp[] = []
  let tail = value
  for (; is(tail, 'cons'); tail = tail.cdr) items.push(tail.car)
  work(items.length)
  return {items, tail}
}

/** Works like `itemsOf`, but accepts only a list. */
export function listItemsOf(value: Lisp): Lisp[] {
  const {items, tail} = splitTail(value)
  return tail === null ? items : wrongType('a list', tail)
}

/**
 * Returns the items of a list or a vector, or the character codes of a string, as a new array.
 *
 * @throws {Error} If the value is not a sequence.
 */
export function itemsOf(sequence: Lisp | undefined): Lisp[] {
  if (Array.isArray(sequence)) {
    checkUnchanged(sequence)
    return sequence.slice(0, allocate(sequence.length))
  }
  if (typeof sequence === 'string') {
    work(2 * allocate(sequence.length))
    return Array.from(sequence, (character) => BigInt(character.codePointAt(0) ?? 0))
  }
  const {items, tail} = splitTail(sequence)
  return tail === null ? items : wrongType('a sequence', tail)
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

export const naturalOf = (value: Lisp): number =>
  typeof value === 'bigint' && value >= 0n ? Number(value) : wrongType('a natural number', value)

function fromCharacter(code: Lisp): string {
  if (typeof code !== 'bigint' || code < 0n || code > 0x3fffffn)
    return wrongType('a character', code)
  if (code > 0x10ffffn) unsupported('characters outside Unicode')
  return String.fromCodePoint(Number(code))
}

export const fromCharacters = (codes: readonly Lisp[]): string => codes.map(fromCharacter).join('')

/** Returns a string, or the string that a list or a vector of characters spells. */
const textOf = (value: Lisp): string =>
  typeof value === 'string' ? stringOf(value) : fromCharacters(itemsOf(value))

/** Returns the number of characters in a string. JavaScript counts an emoji as two. */
export const lengthOf = (text: string): number =>
  text.length - (text.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0)

/** Converts a number of characters from the start of a string to an index in JavaScript. */
export function offsetIn(text: string, position: number): number {
  if (position === 0) return 0
  const length = lengthOf(text)
  if (position < 0 || position > length)
    signal('args-out-of-range', `${describe(text)} has no position ${position}`)
  return length === text.length ? position : [...text].slice(0, position).join('').length
}

/** Returns the items as a sequence of the same type as `model`. */
export function sequenceLike(model: Lisp, items: Lisp[]): Lisp {
  return typeof model === 'string'
    ? fromCharacters(items)
    : Array.isArray(model)
      ? items
      : list(items)
}

/**
 * Returns the part of a sequence between two positions. A negative position counts from the end.
 * `refuse` is called if there is no such part.
 */
export function partOf(
  sequence: Lisp,
  [from, to]: [Lisp, Lisp],
  refuse: (range: string) => never
): Lisp {
  const items = itemsOf(sequence)
  const place = (position: Lisp) => indexOf(position) + (indexOf(position) < 0 ? items.length : 0)
  const [start, end] = [place(from), to === null ? items.length : place(to)]
  if (start < 0 || start > end || end > items.length) refuse(`from ${start} to ${end}`)
  return sequenceLike(sequence, items.slice(start, end))
}

/** Joins strings, or sequences of characters. The separator is read only if it is needed. */
export function joinTexts(sequences: Lisp[], separator: Lisp = null): string {
  const parts = sequences.map(textOf)
  const between = parts.length > 1 ? textOf(separator) : ''
  checkLength(parts.reduce((sum, part) => sum + part.length + between.length, 0))
  work(parts.length * between.length)
  return parts.join(between)
}

/** Functions by name. The arguments of the built-in ones are declared in `signatures.ts`. */
export type Builtins = Record<string, (...values: Lisp[]) => Lisp>

export type Apply = (callee: Lisp, ...values: Lisp[]) => Lisp
