// The patterns of `pcase`.
import {checkDepth, work} from '../runtime.js'
import {unsupported} from './errors.js'
import {eql, equal} from './identity.js'
import {printLisp} from './printer.js'
import {bindVariable, type Evaluate, type Scope} from './scope.js'
import {car, cdr, is, type Lisp, list, listItemsOf, nameOf, STEP, symbol} from './values.js'

/** Returns whether `subject` matches a pattern. The pattern's variables are bound in `scope`. */
export function matchPattern(
  whole: Lisp,
  subject: Lisp,
  scope: Scope,
  evaluate: Evaluate
): boolean {
  return fits(whole, subject, 0)

  function fits(pattern: Lisp, value: Lisp, depth: number): boolean {
    checkDepth(depth)
    work(STEP)
    if (pattern === true || nameOf(pattern) === '_') return true
    if (is(pattern, 'symbol') && !pattern.name.startsWith(':')) {
      // A variable that occurs twice must have the same value in both places.
      const earlier = scope.variables.get(pattern.name)
      if (earlier !== undefined) return eql(earlier, value)
      bindVariable(pattern, value, scope)
      return true
    }
    if (is(pattern, 'symbol') || typeof pattern === 'string' || typeof pattern === 'bigint')
      return equal(pattern, value)
    const [head = null, ...parts] = is(pattern, 'cons') ? listItemsOf(pattern) : [pattern]
    const [first = null] = parts
    const kind =
      parts.length === 1 || nameOf(head) === 'or' || nameOf(head) === 'and' ? nameOf(head) : ''
    if (kind === 'quote') return equal(first, value)
    if (kind === '`') return fitsTemplate(first, value, depth + 1)
    if (kind === 'and') return parts.every((part) => fits(part, value, depth + 1))
    if (kind === 'or') return parts.some((part) => fitsAlternative(part, value, depth + 1))
    if (kind === 'guard') return evaluate(first, scope) !== null
    if (kind === 'pred') return satisfies(first, value)
    return unsupported(`the \`pcase\` pattern \`${printLisp(head)}\``)
  }

  /** An alternative that fails must leave no variables behind. */
  function fitsAlternative(pattern: Lisp, value: Lisp, depth: number): boolean {
    work(scope.variables.size)
    const before = new Map(scope.variables)
    if (fits(pattern, value, depth)) return true
    scope.variables = before
    return false
  }

  function fitsTemplate(template: Lisp, value: Lisp, depth: number): boolean {
    checkDepth(depth)
    work(STEP)
    if (Array.isArray(template)) return unsupported('a vector in a `pcase` pattern')
    if (!is(template, 'cons')) return equal(template, value)
    if (nameOf(template.car) === ',@') unsupported('`,@` in a `pcase` pattern')
    if (nameOf(template.car) === ',') return fits(car(template.cdr), value, depth + 1)
    return (
      is(value, 'cons') &&
      fitsTemplate(template.car, value.car, depth + 1) &&
      fitsTemplate(template.cdr, value.cdr, depth + 1)
    )
  }

  function satisfies(test: Lisp, value: Lisp): boolean {
    const head = is(test, 'cons') ? nameOf(test.car) : undefined
    if (head === 'not') return !satisfies(car(cdr(test)), value)
    const start = is(test, 'cons') && head !== 'lambda' ? listItemsOf(test) : [test]
    return evaluate(list([...start, list([symbol('quote'), value])]), scope) !== null
  }
}
