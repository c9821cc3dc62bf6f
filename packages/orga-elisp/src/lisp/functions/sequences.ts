// Functions that take functions, with their `seq-` and `cl-` names.
import {allocate, UnsupportedError, work} from '../../runtime.js'
import {variableName} from '../scope.js'
import {
  type Apply,
  type Builtins,
  bool,
  indexOf,
  itemsOf,
  type Lisp,
  list,
  nameOf,
  sequenceLike,
  stringOf,
  symbol
} from '../values.js'
import {assoc, car, cdr, eql, equal} from './lists.js'

/** The keywords that each `cl-` function supports. Ignoring another would make its result wrong. */
const KEYWORDS: Record<string, string[]> = {
  'cl-sort': [],
  'cl-remove-if': [],
  'cl-remove-if-not': [],
  'cl-count-if': [],
  'cl-find-if': [],
  'cl-reduce': [':initial-value'],
  'cl-count': [':test'],
  'cl-position': [':test'],
  'cl-remove-duplicates': [':test']
}

function checkingKeywords(name: string, run: Builtins[string]): Builtins[string] {
  const supported = KEYWORDS[name]
  if (!supported) return run
  const checked = (...values: Lisp[]) => {
    for (let index = run.length; index < values.length; index += 2) {
      const keyword = variableName(values[index])
      if (!supported.includes(keyword))
        throw new UnsupportedError(`\`${name}\` with \`${keyword}\``)
    }
    return run(...values)
  }
  // The evaluator reads the minimum number of arguments from `length`.
  return Object.defineProperty(checked, 'length', {value: run.length})
}

export function sequenceFunctions(apply: Apply): Builtins {
  const holds = (test: Lisp) => (item: Lisp) => apply(test, item) !== null
  const option = (options: Lisp[], name: string) =>
    options[options.findIndex((word) => nameOf(word) === name) + 1 || -1]
  const comparer = (test: Lisp | undefined, usual: typeof eql) =>
    test ? (a: Lisp, b: Lisp) => apply(test, a, b) !== null : usual
  const matching = (wanted: Lisp, options: Lisp[]) => (item: Lisp) =>
    comparer(option(options, ':test'), eql)(wanted, item)
  const atLeastZero = (count: Lisp) => (indexOf(count) < 0 ? 0n : count)
  const position = (index: number) => (index < 0 ? null : BigInt(index))

  function map(callee: Lisp, ...sequences: Lisp[]): Lisp[] {
    const columns = sequences.map(itemsOf)
    const length = Math.min(...columns.map((items) => items.length))
    return (columns[0] ?? [])
      .slice(0, length)
      .map((_, index) => apply(callee, ...columns.map((items) => items[index] ?? null)))
  }

  const sort = (items: Lisp, less: Lisp) =>
    sequenceLike(
      items,
      itemsOf(items).sort((a, b) =>
        apply(less, a, b) !== null ? -1 : apply(less, b, a) !== null ? 1 : 0
      )
    )

  function reduce(callee: Lisp, items: Lisp[]): Lisp {
    return items.length > 0
      ? items.reduce((result, item) => apply(callee, result, item))
      : apply(callee)
  }

  function unique(items: Lisp[], isSame: typeof eql): Lisp[] {
    work(items.length)
    return items.filter((item, index) => items.findIndex((other) => isSame(other, item)) === index)
  }

  const concatenate = (type: Lisp, ...parts: Lisp[]) =>
    sequenceLike(
      nameOf(type) === 'string' ? '' : nameOf(type) === 'vector' ? [] : null,
      parts.flatMap(itemsOf)
    )

  const filter = (test: Lisp, items: Lisp) => list(itemsOf(items).filter(holds(test)))
  const reject = (test: Lisp, items: Lisp) =>
    list(itemsOf(items).filter((item) => !holds(test)(item)))
  const count = (test: Lisp, items: Lisp) => BigInt(itemsOf(items).filter(holds(test)).length)
  const find = (test: Lisp, items: Lisp) => itemsOf(items).find(holds(test)) ?? null
  const some = (test: Lisp, items: Lisp) =>
    itemsOf(items).reduce((found: Lisp, item) => found ?? apply(test, item), null)
  const every = (test: Lisp, items: Lisp) => bool(itemsOf(items).every(holds(test)))
  const slice = (items: Lisp, from: Lisp, to: Lisp = null) =>
    sequenceLike(items, itemsOf(items).slice(indexOf(from), to === null ? undefined : indexOf(to)))

  const functions: Builtins = {
    assoc: (key, pairs, test = null) => assoc(comparer(test, equal), car)(key, pairs),
    'alist-get'(key, pairs, otherwise = null, _remove = null, test = null) {
      const pair = assoc(comparer(test, eql), car)(key, pairs)
      return pair === null ? otherwise : cdr(pair)
    },
    funcall: (callee, ...values) => apply(callee, ...values),
    apply: (callee, ...values) =>
      apply(callee, ...values.slice(0, -1), ...itemsOf(values.at(-1) ?? null)),
    mapcar: (callee, items) => list(map(callee, items)),
    'seq-map': (callee, items) => list(map(callee, items)),
    'cl-mapcar': (callee, ...sequences) => list(map(callee, ...sequences)),
    'seq-mapn': (callee, ...sequences) => list(map(callee, ...sequences)),
    mapcan: (callee, items) => list(map(callee, items).flatMap(itemsOf)),
    mapc: (callee, items) => (map(callee, items).length > 0 ? items : null),
    'seq-do': (callee, items) => (map(callee, items).length > 0 ? items : null),
    concatenate,
    'cl-concatenate': concatenate,
    'seq-concatenate': concatenate,
    mapconcat(callee, items, separator = null) {
      const parts = map(callee, items).map((part) => stringOf(apply(symbol('concat'), part)))
      allocate(parts.reduce((sum, part) => sum + part.length + stringOf(separator ?? '').length, 0))
      return parts.join(stringOf(separator ?? ''))
    },
    sort,
    'seq-sort': (less, items) => sort(items, less),
    'cl-sort': sort,
    'seq-filter': filter,
    'cl-remove-if-not': filter,
    'seq-remove': reject,
    'cl-remove-if': reject,
    'seq-count': count,
    'cl-count-if': count,
    'seq-find'(test, items, otherwise = null) {
      const found = itemsOf(items).find(holds(test))
      return found === undefined ? otherwise : found
    },
    'cl-find-if': find,
    'seq-some': some,
    'cl-some': some,
    'seq-every-p': every,
    'cl-every': every,
    'seq-reduce': (callee, items, start) => reduce(callee, [start, ...itemsOf(items)]),
    'cl-reduce': (callee, items, ...options) => {
      const start = option(options, ':initial-value')
      return reduce(callee, start === undefined ? itemsOf(items) : [start, ...itemsOf(items)])
    },
    'cl-count': (wanted, items, ...options) =>
      BigInt(itemsOf(items).filter(matching(wanted, options)).length),
    'cl-position': (wanted, items, ...options) =>
      position(itemsOf(items).findIndex(matching(wanted, options))),
    'seq-position': (items, wanted, test = null) =>
      position(itemsOf(items).findIndex((item) => comparer(test, equal)(item, wanted))),
    'seq-contains-p': (items, wanted, test = null) =>
      bool(itemsOf(items).some((item) => comparer(test, equal)(wanted, item))),
    'delete-dups': (items) => list(unique(itemsOf(items), equal)),
    'seq-uniq': (items, test = null) => list(unique(itemsOf(items), comparer(test, equal))),
    'cl-remove-duplicates': (items, ...options) =>
      sequenceLike(
        items,
        unique(itemsOf(items).reverse(), comparer(option(options, ':test'), eql)).reverse()
      ),
    'seq-subseq': slice,
    'cl-subseq': slice,
    'seq-take': (items, length) => slice(items, 0n, atLeastZero(length)),
    'seq-drop': (items, length) => slice(items, atLeastZero(length)),
    'seq-length': (items) => BigInt(itemsOf(items).length),
    'seq-empty-p': (items) => bool(itemsOf(items).length === 0),
    'seq-min': (items) => reduce(symbol('min'), itemsOf(items)),
    'seq-max': (items) => reduce(symbol('max'), itemsOf(items))
  }
  return Object.fromEntries(
    Object.entries(functions).map(([name, run]) => [name, checkingKeywords(name, run)])
  )
}
