import type {LimitOptions} from 'orga-meter'
import {checkDepth, checkLength, sized, withLimits, work} from '../runtime.js'
import {printFloat} from './floats.js'
import {is, type Lisp, nameOf, STEP} from './values.js'

function printAtom(value: Lisp, readably: boolean): string {
  if (typeof value === 'bigint') return String(sized(value))
  if (typeof value === 'number') return printFloat(value)
  if (typeof value !== 'string') return nameOf(value) ?? '#<function>'
  if (!readably) return value
  work(value.length)
  return `"${value.replace(/["\\]/g, '\\$&')}"`
}

function print(value: Lisp, readably: boolean, depth: number): string {
  work(2 * STEP)
  checkDepth(depth)
  if (!Array.isArray(value) && !is(value, 'cons')) return printAtom(value, readably)
  let length = 0
  const show = (item: Lisp) => {
    const text = print(item, readably, depth + 1)
    work(text.length / 10)
    length += text.length
    return text
  }
  const items: string[] = Array.isArray(value) ? value.map(show) : []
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
