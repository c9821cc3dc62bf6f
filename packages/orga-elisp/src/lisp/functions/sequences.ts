// Functions that take functions, with their `seq-` and `cl-` names.
import {work} from '../../runtime.js'
import {signal, unsupported} from '../errors.js'
import {type Comparison, eq, eql, equal} from '../identity.js'
import {
  type Apply,
  type Builtins,
  bool,
  car,
  cdr,
  describe,
  indexOf,
  is,
  itemsOf,
  joinTexts,
  type Lisp,
  list,
  listItemsOf,
  nameOf,
  partOf,
  sequenceLike,
  symbol,
  wrongType
} from '../values.js'
import {afterDeleting, assoc, consume, splice} from './lists.js'

/** Returns the value that follows a keyword, or `undefined` if the keyword is not given. */
function option(options: Lisp[], name: string): Lisp | undefined {
  const index = options.findIndex((word, place) => place % 2 === 0 && nameOf(word) === name)
  return index < 0 ? undefined : options[index + 1]
}

const position = (index: number) => (index < 0 ? null : BigInt(index))

/** A merge sort, which unlike JavaScript's own also has a defined result for a test such as `<=`. */
function sorted(items: Lisp[], isLess: Comparison): Lisp[] {
  if (items.length < 2) return items
  const middle = Math.floor(items.length / 2)
  const [left, right] = [
    sorted(items.slice(0, middle), isLess),
    sorted(items.slice(middle), isLess)
  ]
  const merged: Lisp[] = []
  let [a, b] = [0, 0]
  while (a < left.length && b < right.length)
    merged.push((isLess(right[b] ?? null, left[a] ?? null) ? right[b++] : left[a++]) ?? null)
  return merged.concat(left.slice(a), right.slice(b))
}

/** Keeps each item that is not the same as one that was kept before. */
function unique(items: Lisp[], isSame: Comparison): Lisp[] {
  const kept: Lisp[] = []
  for (const item of items) {
    work(kept.length)
    if (!kept.some((other) => isSame(other, item))) kept.push(item)
  }
  return kept
}

function concatenate(type: Lisp, ...parts: Lisp[]): Lisp {
  const name = nameOf(type)
  if (name !== 'string' && name !== 'vector' && name !== 'list')
    signal('error', `expected a type of sequence, not ${describe(type)}`)
  return sequenceLike(
    name === 'string' ? '' : name === 'vector' ? [] : null,
    parts.flatMap(itemsOf)
  )
}

function subsequence(sequence: Lisp, from: Lisp, to: Lisp = null): Lisp {
  const condition = sequence === null || is(sequence, 'cons') ? 'error' : 'args-out-of-range'
  return partOf(sequence, [from, to], (range) =>
    signal(condition, `${describe(sequence)} has no part ${range}`)
  )
}

export function sequenceFunctions(apply: Apply): Builtins {
  const holds = (test: Lisp) => (item: Lisp) => apply(test, item) !== null
  const comparer = (test: Lisp | undefined, usual: Comparison): Comparison =>
    test === undefined || test === null ? usual : (a, b) => apply(test, a, b) !== null

  function keyOf(options: Lisp[]): (item: Lisp) => Lisp {
    const key = option(options, ':key') ?? null
    return (item) => (key === null ? item : apply(key, item))
  }

  function holdsForKey(test: Lisp, options: Lisp[]): (item: Lisp) => boolean {
    if (test === null) unsupported('nil as the test of a `cl-` function')
    const key = keyOf(options)
    return (item) => apply(test, key(item)) !== null
  }

  function matching(wanted: Lisp, options: Lisp[]): (item: Lisp) => boolean {
    const [key, isSame] = [keyOf(options), comparer(option(options, ':test'), eql)]
    return (item) => isSame(wanted, key(item))
  }

  /** Calls a function with the first item of each sequence, then the second, and so on. */
  function* results(callee: Lisp, sequences: Lisp[]): Generator<Lisp> {
    const columns = sequences.map(itemsOf)
    const length = Math.min(...columns.map((items) => items.length))
    for (let index = 0; index < length; index++)
      yield apply(callee, ...columns.map((items) => items[index] ?? null))
  }

  const map = (callee: Lisp, ...sequences: Lisp[]) => [...results(callee, sequences)]
  const mapToList = (callee: Lisp, ...sequences: Lisp[]) => list(map(callee, ...sequences))

  function forEach(callee: Lisp, items: Lisp): Lisp {
    map(callee, items)
    return items
  }

  function some(test: Lisp, ...sequences: Lisp[]): Lisp {
    for (const result of results(test, sequences)) if (result !== null) return result
    return null
  }

  function every(test: Lisp, ...sequences: Lisp[]): Lisp {
    for (const result of results(test, sequences)) if (result === null) return null
    return true
  }

  function sortInPlace(name: string, sequence: Lisp, isLess: Comparison): Lisp {
    const items = itemsOf(sequence)
    const result = sorted(items, isLess)
    if (result.every((item, index) => Object.is(item, items[index]))) return sequence
    if (typeof sequence === 'string') unsupported('a way to sort a string in place')
    consume(sequence, name)
    return sequenceLike(sequence, result)
  }

  const lessBy =
    (less: Lisp, key = (item: Lisp) => item): Comparison =>
    (a, b) =>
      apply(less, key(a), key(b)) !== null

  function reduce(callee: Lisp, items: Lisp[]): Lisp {
    return items.length > 0
      ? items.reduce((result, item) => apply(callee, result, item))
      : apply(callee)
  }

  const keeping =
    (wanted: boolean) =>
    (test: Lisp, items: Lisp, ...options: Lisp[]) => {
      const passes = holdsForKey(test, options)
      return sequenceLike(
        items,
        itemsOf(items).filter((item) => passes(item) === wanted)
      )
    }

  const count = (items: Lisp, test: (item: Lisp) => boolean) =>
    BigInt(itemsOf(items).filter(test).length)

  return {
    assoc: (key, pairs, test = null) => assoc(comparer(test, equal), car)(key, pairs),
    'alist-get'(key, pairs, otherwise = null, _remove = null, test = null) {
      const pair = assoc(comparer(test, eq), car)(key, pairs)
      return pair === null ? otherwise : cdr(pair)
    },
    funcall: apply,
    apply(...parts) {
      // The last argument is a list. If it is the only one, it starts with the function.
      const [callee = null, ...values] = [
        ...parts.slice(0, -1),
        ...listItemsOf(parts.at(-1) ?? null)
      ]
      return apply(callee, ...values)
    },
    mapcar: mapToList,
    'seq-map': mapToList,
    'cl-mapcar': mapToList,
    'seq-mapn': mapToList,
    mapcan: (callee, items) => splice(map(callee, items), 'mapcan'),
    mapc: forEach,
    'seq-do': forEach,
    concatenate,
    'cl-concatenate': concatenate,
    'seq-concatenate': concatenate,
    mapconcat: (callee, items, separator) => joinTexts(map(callee, items), separator),
    sort: (items, less) =>
      typeof items === 'string'
        ? wrongType('a list or a vector', items)
        : sortInPlace('sort', items, lessBy(less)),
    'cl-sort': (items, less, ...options) =>
      sortInPlace('cl-sort', items, lessBy(less, keyOf(options))),
    'seq-sort': (less, items) => sequenceLike(items, sorted(itemsOf(items), lessBy(less))),
    'seq-filter': (test, items) => list(itemsOf(items).filter(holds(test))),
    'seq-remove': (test, items) => list(itemsOf(items).filter((item) => !holds(test)(item))),
    'cl-remove-if-not': keeping(true),
    'cl-remove-if': keeping(false),
    'seq-count': (test, items) => count(items, holds(test)),
    'cl-count-if': (test, items, ...options) => count(items, holdsForKey(test, options)),
    'cl-count': (wanted, items, ...options) => count(items, matching(wanted, options)),
    'seq-find'(test, items, otherwise = null) {
      const found = itemsOf(items).find(holds(test))
      return found === undefined ? otherwise : found
    },
    'cl-find-if': (test, items, ...options) =>
      itemsOf(items).find(holdsForKey(test, options)) ?? null,
    'seq-some': some,
    'cl-some': some,
    'seq-every-p': every,
    'cl-every': every,
    'seq-reduce': (callee, items, start) => reduce(callee, [start, ...itemsOf(items)]),
    'cl-reduce'(callee, items, ...options) {
      const [start, keys] = [option(options, ':initial-value'), itemsOf(items).map(keyOf(options))]
      return reduce(callee, start === undefined ? keys : [start, ...keys])
    },
    'cl-position': (wanted, items, ...options) =>
      position(itemsOf(items).findIndex(matching(wanted, options))),
    'seq-position': (items, wanted, test = null) =>
      position(itemsOf(items).findIndex((item) => comparer(test, equal)(item, wanted))),
    'seq-contains-p': (items, wanted, test = null) =>
      bool(itemsOf(items).some((item) => comparer(test, equal)(item, wanted))),
    'delete-dups': (items) => afterDeleting(items, unique(itemsOf(items), equal), 'delete-dups'),
    'seq-uniq': (items, test = null) => list(unique(itemsOf(items), comparer(test, equal))),
    'cl-remove-duplicates'(sequence, ...options) {
      const [items, key] = [itemsOf(sequence), keyOf(options)]
      const isLast = (item: Lisp, index: number) => {
        work(items.length - index)
        return !items.slice(index + 1).some(matching(key(item), options))
      }
      return sequenceLike(sequence, items.filter(isLast))
    },
    'seq-subseq': subsequence,
    'cl-subseq': subsequence,
    'seq-take': (items, length) =>
      sequenceLike(items, itemsOf(items).slice(0, Math.max(0, indexOf(length)))),
    'seq-drop': (items, length) =>
      sequenceLike(items, itemsOf(items).slice(Math.max(0, indexOf(length)))),
    'seq-length': (items) => BigInt(itemsOf(items).length),
    'seq-empty-p': (items) => bool(itemsOf(items).length === 0),
    'seq-min': (items) => apply(symbol('min'), ...itemsOf(items)),
    'seq-max': (items) => apply(symbol('max'), ...itemsOf(items))
  }
}
