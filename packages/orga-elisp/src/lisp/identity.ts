// Equality. In Emacs two equal strings may be one object or two, and `eq` tells them apart.
// JavaScript cannot, so that question is refused unless one of them is written out in the call.
import {checkDepth, work} from '../runtime.js'
import {unsupported} from './errors.js'
import {is, itemsOf, type Lisp, nameOf} from './values.js'

export type Comparison = (a: Lisp, b: Lisp) => boolean

const FIXNUM_LIMIT = 2n ** 61n

let operands: readonly Lisp[] = []

/** Sets the unevaluated operands of the call that is running, and returns the previous ones. */
export function setOperands(next: readonly Lisp[]): readonly Lisp[] {
  const previous = operands
  operands = next
  return previous
}

/** A literal is an object of its own, so it is not the same as any other value. */
function isSameObject(value: Lisp, kind: string): false {
  work(operands.length)
  if (!operands.includes(value)) unsupported(`a way to tell whether two equal ${kind} are \`eq\``)
  return false
}

export const eql: Comparison = (a, b) =>
  is(a, 'symbol')
    ? a.name === nameOf(b)
    : Object.is(a, b) && (typeof a !== 'string' || a === '' || isSameObject(a, 'strings'))

const isBoxed = (value: Lisp) =>
  typeof value === 'number' ||
  (typeof value === 'bigint' && (value >= FIXNUM_LIMIT || value < -FIXNUM_LIMIT))

export const eq: Comparison = (a, b) => eql(a, b) && (!isBoxed(a) || isSameObject(a, 'numbers'))

function isEqual(first: Lisp, second: Lisp, depth: number): boolean {
  checkDepth(depth)
  let [a, b] = [first, second]
  for (; is(a, 'cons') && is(b, 'cons'); [a, b] = [a.cdr, b.cdr])
    if (!isEqual(a.car, b.car, depth + 1)) return false
  work(typeof a === 'string' ? 2 + a.length / 500 : 2)
  if (Array.isArray(a) && Array.isArray(b)) {
    const others = itemsOf(b)
    return (
      a.length === b.length &&
      itemsOf(a).every((item, index) => isEqual(item, others[index] ?? null, depth + 1))
    )
  }
  if (is(a, 'function') && is(b, 'function') && a !== b) unsupported('a way to compare lambdas')
  return typeof a === 'string' ? a === b : eql(a, b)
}

/** Returns whether two values have the same structure and contents, as Lisp's `equal` does. */
export const equal = (a: Lisp, b: Lisp): boolean => isEqual(a, b, 0)
