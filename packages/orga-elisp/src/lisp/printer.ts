import type {LimitOptions} from 'orga-meter'
import {checkDepth, checkLength, sized, withLimits, work} from '../runtime.js'
import {unsupported} from './errors.js'
import {printFloat} from './floats.js'
import {is, itemsOf, type Lisp, nameOf, STEP} from './values.js'

const PREFIXES = new Map([
  ['quote', "'"],
  ['function', "#'"],
  ['`', '`']
])

/** Escapes a name so that it reads back as the same symbol. */
function escapeName(name: string): string {
  work(name.length)
  const escaped = name.replace(/[\0- "#'(),;[\\\]`\u00a0]|^\?|^\.$/g, '\\$&')
  const looksLikeNumber = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(name)
  return looksLikeNumber ? `\\${escaped}` : escaped || '##'
}

function printAtom(value: Lisp, readably: boolean): string {
  if (typeof value === 'bigint') return String(sized(value))
  if (typeof value === 'number') return printFloat(value)
  if (typeof value !== 'string') {
    const name = nameOf(value) ?? unsupported('a way to print a lambda')
    return readably ? escapeName(name) : name
  }
  if (!readably) return value
  work(value.length)
  return `"${value.replace(/["\\]/g, '\\$&')}"`
}

/** `backquotes` is the number of backquotes around the value that a comma can still refer to. */
function print(value: Lisp, readably: boolean, depth: number, backquotes = 0): string {
  work(2 * STEP)
  checkDepth(depth)
  if (!Array.isArray(value) && !is(value, 'cons')) return printAtom(value, readably)
  if (is(value, 'cons') && is(value.cdr, 'cons') && value.cdr.cdr === null) {
    const head = nameOf(value.car) ?? ''
    const isComma = backquotes > 0 && (head === ',' || head === ',@')
    const prefix = isComma ? head : PREFIXES.get(head)
    const inner = backquotes + (isComma ? -1 : Number(head === '`'))
    if (prefix) return prefix + print(value.cdr.car, readably, depth + 1, inner)
  }
  let length = 0
  const show = (item: Lisp) => {
    const text = print(item, readably, depth + 1, backquotes)
    work(text.length / 10)
    length += text.length
    return text
  }
  const items: string[] = Array.isArray(value) ? itemsOf(value).map(show) : []
  let rest: Lisp = Array.isArray(value) ? null : value
  for (; is(rest, 'cons'); rest = rest.cdr) items.push(show(rest.car))
  if (rest !== null) items.push('.', show(rest))
  checkLength(length)
  return Array.isArray(value) ? `[${items.join(' ')}]` : `(${items.join(' ')})`
}

/**
 * Returns a value as `princ` prints it. With the option `readably: true`, it prints as `prin1`
 * does, with strings in quotes. It also takes `limits`.
 */
export function printLisp(
  value: Lisp,
  {readably = false, limits}: LimitOptions & {readably?: boolean | undefined} = {}
): string {
  return withLimits(limits, () => print(value, readably, 0))
}
