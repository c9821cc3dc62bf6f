import {checkDepth, checkLength, spend} from '../limits.js'
import {printFloat} from '../printf.js'
import {is, type Lisp, nameOf} from './values.js'

/** With `readably`, strings are in quotes. */
export function printLisp(value: Lisp, readably = false, depth = 0): string {
  spend()
  checkDepth(depth)
  if (typeof value === 'string') return readably ? `"${value.replace(/["\\]/g, '\\$&')}"` : value
  if (typeof value === 'bigint') return String(value)
  if (typeof value === 'number') return printFloat(value)
  let length = 0
  const show = (item: Lisp) => {
    const text = printLisp(item, readably, depth + 1)
    length += text.length
    checkLength(length)
    return text
  }
  if (Array.isArray(value)) return `[${value.map(show).join(' ')}]`
  if (!is(value, 'cons')) return nameOf(value) ?? '#<function>'
  const items: string[] = []
  let rest: Lisp = value
  for (; is(rest, 'cons'); rest = rest.cdr) items.push(show(rest.car))
  return `(${items.join(' ')}${rest === null ? '' : ` . ${show(rest)}`})`
}
