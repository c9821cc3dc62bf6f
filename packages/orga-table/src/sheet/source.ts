// Emacs pastes fields into a formula's text, and reads that for each cell. Here the text is read
// once, with slots for the fields. Only where that could mean something else, as within a string,
// is it pasted too.
import {work} from 'orga-elisp/runtime'
import type {Fields} from './fields.js'
import type {Flags} from './flags.js'
import {fieldsIn, type Range} from './ranges.js'
import type {Here, Template} from './references.js'

/** What a reference stands for: a field, a range, or text that becomes part of the formula. */
export type Fetched = string | Range | {text: string}

/** The right side of a formula. */
export interface Source {
  template: Template
  flags: Flags
  /** Returns what each reference stands for. */
  fetch(here: Here): Fetched[]
  /** A field of the current row. */
  field(column: number, here: Here): string
  warn(reason: string, ruleId: string): void
}

export type Compute = (here: Here) => string

export const isText = (fetched: Fetched): fetched is {text: string} =>
  typeof fetched === 'object' && 'text' in fetched

export const fieldsOf = (fetched: string | Range): Fields =>
  typeof fetched === 'string' ? fetched : fieldsIn(fetched)

export const interleave = ({texts}: Template, valueAt: (index: number) => string): string =>
  texts.map((text, index) => (index > 0 ? valueAt(index - 1) + text : text)).join('')

/** Whether each reference stands outside strings, and apart from the text that `joins` finds. */
export function standsAlone(
  {texts}: Template,
  joins: (before: string, after: string) => boolean
): boolean {
  let isInString = false
  return texts.slice(0, -1).every((before, index) => {
    isInString = isInString !== ((before.replace(/\\./g, '').split('"').length - 1) % 2 === 1)
    return !isInString && !joins(before, texts[index + 1] ?? '')
  })
}

/** The work that the meter counts for throwing an error and catching it. */
export const FAILURE = 300

export function tryToRead<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    work(FAILURE)
    return undefined
  }
}

/** Returns a function that calls `make` once for each object. */
export function once<Key extends object, Result>(make: (key: Key) => Result): (key: Key) => Result {
  const known = new WeakMap<Key, {result: Result}>()
  return (key) => {
    const entry = known.get(key) ?? {result: make(key)}
    known.set(key, entry)
    return entry.result
  }
}

/** Returns a function that calls `make` only when its argument is not that of the last call. */
export function whileSame<Key, Result>(make: (key: Key) => Result): (key: Key) => Result {
  let last: {key: Key; result: Result} | undefined
  return (key) => {
    if (!last || last.key !== key) last = {key, result: make(key)}
    return last.result
  }
}
