// Types, equality, and lists.
import {allocate, checkDepth, work} from '../../runtime.js'
import {markChanged} from '../changes.js'
import {signal, unsupported} from '../errors.js'
import {type Comparison, eq, eql, equal} from '../identity.js'
import {
  type Builtins,
  bool,
  car,
  cdr,
  cons,
  indexOf,
  is,
  isNumber,
  itemsOf,
  type Lisp,
  list,
  listItemsOf,
  nameOf,
  naturalOf,
  STEP,
  sequenceLike,
  stringOf,
  symbol,
  wrongType
} from '../values.js'

/** Notes that in Emacs the function `name` would have changed this list or vector in place. */
export function consume(sequence: Lisp, name: string): void {
  if (Array.isArray(sequence)) markChanged(sequence, name)
  else for (let rest: Lisp = sequence; is(rest, 'cons'); rest = rest.cdr) markChanged(rest, name)
}

/** Returns the list of `kept`, which are the items of `original` without some of them. */
export function afterDeleting(original: Lisp, kept: Lisp[], name: string): Lisp {
  const items = listItemsOf(original)
  const skipped = items.length - kept.length
  // Deleting from the front changes no cell.
  if (kept.every((item, index) => Object.is(item, items[skipped + index])))
    return nthcdr(BigInt(skipped), original)
  consume(original, name)
  return list(kept)
}

/** Joins lists as `nconc` does. */
export function splice(parts: Lisp[], name: string): Lisp {
  const filled = parts.filter((part) => part !== null)
  const front = filled.slice(0, -1)
  const joined = list(front.flatMap(listItemsOf), filled.at(-1) ?? null)
  for (const part of front) consume(part, name)
  return joined
}

function tailFrom(items: Lisp, isWanted: (item: Lisp, index: number) => boolean): Lisp {
  let rest = items
  for (let index = 0; is(rest, 'cons'); index++, rest = rest.cdr) {
    work(2)
    if (isWanted(rest.car, index)) return rest
  }
  return rest === null ? null : wrongType('a list', rest)
}

function nthcdr(count: Lisp, items: Lisp): Lisp {
  let rest = items
  for (let left = indexOf(count); left > 0 && rest !== null; left--) {
    work(2)
    rest = is(rest, 'cons') ? rest.cdr : wrongType('a list', rest)
  }
  return rest
}

export const nth = (index: Lisp, items: Lisp): Lisp => car(nthcdr(index, items))

const member = (test: Comparison) => (wanted: Lisp, items: Lisp) =>
  tailFrom(items, (item) => test(item, wanted))

export const assoc = (test: Comparison, side: typeof car) => (key: Lisp, pairs: Lisp) =>
  car(tailFrom(pairs, (pair) => is(pair, 'cons') && test(side(pair), key)))

/** `name` is given for a function that changes a list in place. */
const remove = (test: Comparison, name?: string) => (unwanted: Lisp, items: Lisp) => {
  const kept = itemsOf(items).filter((item) => !test(item, unwanted))
  return name && is(items, 'cons') ? afterDeleting(items, kept, name) : sequenceLike(items, kept)
}

function aref(array: Lisp, index: Lisp): Lisp {
  const place = indexOf(index)
  if (typeof array !== 'string' && !Array.isArray(array)) return wrongType('an array', array)
  const item = itemsOf(array)[place]
  if (item === undefined)
    signal('args-out-of-range', `there is no element ${place}`, [array, index])
  return item
}

function elt(items: Lisp, index: Lisp): Lisp {
  if (items !== null && !is(items, 'cons')) return aref(items, index)
  const rest = nthcdr(index, items)
  // Versions of Emacs disagree on whether this is nil or an error.
  if (rest === null || indexOf(index) < 0) unsupported('`elt` with an index outside the list')
  return car(rest)
}

function typeOf(value: Lisp): string {
  if (nameOf(value) !== undefined) return 'symbol'
  if (is(value, 'function')) return 'lambda'
  if (isNumber(value)) return typeof value === 'bigint' ? 'integer' : 'float'
  return typeof value === 'string' ? 'string' : Array.isArray(value) ? 'vector' : 'cons'
}

const isOfType =
  (...types: string[]) =>
  (value: Lisp) =>
    bool(types.includes(typeOf(value)))

export const reverse = (items: Lisp) => sequenceLike(items, itemsOf(items).reverse())

const append = (...lists: Lisp[]) => list(lists.slice(0, -1).flatMap(itemsOf), lists.at(-1) ?? null)

function reverseInPlace(items: Lisp): Lisp {
  const reversed = reverse(items)
  if (Array.isArray(items) || (is(items, 'cons') && items.cdr !== null)) consume(items, 'nreverse')
  return reversed
}

/** Returns the number of items that come before the last `count`. */
const frontLength = (items: Lisp, count: Lisp) =>
  Math.max(0, itemsOf(items).length - indexOf(count ?? 1n))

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

function putProperty(properties: Lisp, key: Lisp, value: Lisp): Lisp {
  const items = itemsOf(properties)
  if (items.length % 2 !== 0) wrongType('a property list', properties)
  const found = items.findIndex((item, index) => index % 2 === 0 && eq(item, key))
  items.splice(found < 0 ? items.length : found, 2, key, value)
  consume(properties, 'plist-put')
  return list(items)
}

export const lists: Builtins = {
  eq: (a, b) => bool(eq(a, b)),
  eql: (a, b) => bool(eql(a, b)),
  equal: (a, b) => bool(equal(a, b)),
  not: (value) => bool(value === null),
  null: (value) => bool(value === null),
  identity: (value) => value,
  'type-of': (value) =>
    is(value, 'function') ? unsupported('the type of a lambda') : symbol(typeOf(value)),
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
  'make-list': (length, item) => list(new Array(allocate(naturalOf(length))).fill(item)),
  length: (items) => BigInt(itemsOf(items).length),
  nth,
  nthcdr,
  elt,
  aref,
  last: (items, count = null) => nthcdr(BigInt(frontLength(items, count)), items),
  butlast: (items, count = null) => list(itemsOf(items).slice(0, frontLength(items, count))),
  append,
  nconc: (...parts) => splice(parts, 'nconc'),
  vconcat: (...parts) => itemsOf(append(...parts, null)),
  reverse,
  nreverse: reverseInPlace,
  'copy-sequence': (items) => sequenceLike(items, itemsOf(items)),
  member: member(equal),
  memq: member(eq),
  memql: member(eql),
  assq: assoc(eq, car),
  rassoc: assoc(equal, cdr),
  remove: remove(equal),
  delete: remove(equal, 'delete'),
  remq: remove(eq),
  delq: remove(eq, 'delq'),
  'plist-get': (items, key) =>
    car(cdr(tailFrom(items, (item, index) => index % 2 === 0 && eq(item, key)))),
  'plist-put': putProperty,
  'flatten-tree': (tree) => list(leavesOf(tree)),
  ignore: () => null
}
