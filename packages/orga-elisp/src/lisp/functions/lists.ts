// Types, equality, and lists.
import {format} from '../../format.js'
import {allocate, checkDepth, work} from '../../runtime.js'
import {
  type Builtins,
  bool,
  cons,
  indexOf,
  is,
  isNumber,
  itemsOf,
  type Lisp,
  list,
  nameOf,
  STEP,
  sequenceLike,
  stringOf,
  symbol,
  wrongType
} from '../values.js'

export const eql = (a: Lisp, b: Lisp): boolean =>
  is(a, 'symbol') ? a.name === nameOf(b) : Object.is(a, b) && (typeof a !== 'string' || a === '')

/** Returns whether two values have the same structure and contents, as Lisp's `equal` does. */
export function equal(first: Lisp, second: Lisp, depth = 0): boolean {
  checkDepth(depth)
  let [a, b] = [first, second]
  for (; is(a, 'cons') && is(b, 'cons'); [a, b] = [a.cdr, b.cdr])
    if (!equal(a.car, b.car, depth + 1)) return false
  work(typeof a === 'string' ? 2 + a.length / 500 : 2)
  if (Array.isArray(a) && Array.isArray(b)) return equal(list(a), list(b), depth + 1)
  return typeof a === 'string' ? a === b : eql(a, b)
}

export const car = (value: Lisp) =>
  is(value, 'cons') ? value.car : value === null ? null : wrongType('a list', value)
export const cdr = (value: Lisp) =>
  is(value, 'cons') ? value.cdr : value === null ? null : wrongType('a list', value)

function tailFrom(items: Lisp, isWanted: (item: Lisp, index: number) => boolean): Lisp {
  let rest = items
  for (let index = 0; rest !== null && !isWanted(car(rest), index); index++) {
    work(2)
    rest = cdr(rest)
  }
  return rest
}

const nthcdr = (count: Lisp, items: Lisp) => tailFrom(items, (_, index) => index >= indexOf(count))

const member = (test: typeof eql) => (wanted: Lisp, items: Lisp) =>
  tailFrom(items, (item) => test(item, wanted))

export const assoc = (test: typeof eql, side: typeof car) => (key: Lisp, pairs: Lisp) =>
  car(tailFrom(pairs, (pair) => is(pair, 'cons') && test(side(pair), key)))

const remove = (test: typeof eql) => (unwanted: Lisp, items: Lisp) =>
  sequenceLike(
    items,
    itemsOf(items).filter((item) => !test(item, unwanted))
  )

function elt(items: Lisp, index: Lisp): Lisp {
  const item = itemsOf(items)[indexOf(index)]
  if (item === undefined) throw new Error(`there is no element ${index}`)
  return item
}

function typeOf(value: Lisp): string {
  if (nameOf(value) !== undefined) return 'symbol'
  if (isNumber(value)) return typeof value === 'bigint' ? 'integer' : 'float'
  return typeof value === 'string' ? 'string' : Array.isArray(value) ? 'vector' : 'cons'
}

const isOfType =
  (...types: string[]) =>
  (value: Lisp) =>
    bool(types.includes(typeOf(value)))

const reverse = (items: Lisp) => sequenceLike(items, itemsOf(items).reverse())

const append = (...lists: Lisp[]) => list(lists.slice(0, -1).flatMap(itemsOf), lists.at(-1) ?? null)

function splitFromEnd(sequence: Lisp, count: Lisp): [front: Lisp[], back: Lisp[]] {
  const items = itemsOf(sequence)
  const index = Math.max(0, items.length - indexOf(count ?? 1n))
  return [items.slice(0, index), items.slice(index)]
}

function leavesOf(tree: Lisp, leaves: Lisp[] = [], depth = 0): Lisp[] {
  checkDepth(depth)
  let rest = tree
  for (; is(rest, 'cons'); rest = rest.cdr) {
    work(STEP)
    leavesOf(rest.car, leaves, depth + 1)
  }
  if (rest !== null) leaves.push(rest)
  return leaves
}

function fail(template: Lisp, ...values: Lisp[]): never {
  throw new Error(format(stringOf(template), values))
}

export const lists: Builtins = {
  eq: (a, b) => bool(eql(a, b)),
  eql: (a, b) => bool(eql(a, b)),
  equal: (a, b) => bool(equal(a, b)),
  not: (value) => bool(value === null),
  null: (value) => bool(value === null),
  identity: (value) => value,
  'type-of': (value) => symbol(typeOf(value)),
  numberp: isOfType('integer', 'float'),
  integerp: isOfType('integer'),
  floatp: isOfType('float'),
  stringp: isOfType('string'),
  symbolp: isOfType('symbol'),
  vectorp: isOfType('vector'),
  consp: isOfType('cons'),
  atom: (value) => bool(!is(value, 'cons')),
  listp: (value) => bool(value === null || is(value, 'cons')),
  intern: (name) => symbol(stringOf(name)),
  'symbol-name': (value) => nameOf(value) ?? wrongType('a symbol', value),
  cons,
  car,
  cdr,
  caar: (items) => car(car(items)),
  cadr: (items) => car(cdr(items)),
  cdar: (items) => cdr(car(items)),
  cddr: (items) => cdr(cdr(items)),
  caddr: (items) => car(cdr(cdr(items))),
  'cl-first': car,
  'cl-second': (items) => car(cdr(items)),
  list: (...items) => list(items),
  vector: (...items) => items,
  'make-list': (length, item) => list(new Array(allocate(indexOf(length))).fill(item)),
  length: (items) => BigInt(itemsOf(items).length),
  nth: (index, items) => car(nthcdr(index, items)),
  nthcdr,
  elt,
  aref: elt,
  last: (items, count = null) => list(splitFromEnd(items, count)[1]),
  butlast: (items, count = null) => list(splitFromEnd(items, count)[0]),
  append,
  nconc: append,
  vconcat: (...parts) => itemsOf(append(...parts, null)),
  reverse,
  nreverse: reverse,
  'copy-sequence': (items) => sequenceLike(items, itemsOf(items)),
  member: member(equal),
  memq: member(eql),
  memql: member(eql),
  assq: assoc(eql, car),
  rassoc: assoc(equal, cdr),
  remove: remove(equal),
  delete: remove(equal),
  remq: remove(eql),
  delq: remove(eql),
  'plist-get': (items, key) =>
    car(cdr(tailFrom(items, (item, index) => index % 2 === 0 && eql(item, key)))),
  'flatten-tree': (tree) => list(leavesOf(tree)),
  ignore: () => null,
  error: fail,
  'user-error': fail
}
