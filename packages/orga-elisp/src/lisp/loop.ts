// The common clauses of `cl-loop`.
import {checkDepth, work} from '../runtime.js'
import {unsupported} from './errors.js'
import {printLisp} from './printer.js'
import {assign, type Evaluate, type Scope, within} from './scope.js'
import {
  type Apply,
  car,
  cdr,
  is,
  itemsOf,
  type Lisp,
  list,
  listItemsOf,
  nameOf,
  numberOf,
  STEP,
  symbol,
  wrongType
} from './values.js'

/** Runs once in each iteration, and returns whether the loop continues. */
type Clause = () => boolean

interface Tools {
  evaluate: Evaluate
  apply: Apply
  /** Gives a variable a value until the loop ends. */
  bind(variable: Lisp, value: Lisp, scope: Scope): void
}

const ACCUMULATION = /^(sum|count|collect|append|concat|maximiz|minimiz)(?:e|m?ing)?$/

const refuse = (word: Lisp | undefined) =>
  unsupported(`the \`cl-loop\` clause \`${printLisp(word ?? null)}\``)

export function loop(words: Lisp[], outer: Scope, {evaluate, apply, bind}: Tools): Lisp {
  const scope = within(outer)
  const collected: Lisp[] = []
  /** How the result is built. All clauses must agree on it. */
  let method: string | undefined
  let total: Lisp = null
  let returned: Lisp | undefined
  let position = 0
  const take = () => (position < words.length ? (words[position++] ?? null) : refuse(words.at(-1)))
  const eat = (pattern: RegExp) =>
    pattern.test(nameOf(words[position]) ?? '') ? nameOf(take()) : undefined
  const run = (form: Lisp) => evaluate(form, scope)
  const call = (name: string, ...values: Lisp[]) => apply(symbol(name), ...values)

  /** Calls `set` for each variable in a pattern such as `(key . value)`, with its part of `value`. */
  function destructure(pattern: Lisp, value: Lisp, set: Tools['bind']): true {
    work(STEP)
    if (is(pattern, 'cons')) {
      destructure(pattern.car, car(value), set)
      destructure(pattern.cdr, pattern.cdr === null ? null : cdr(value), set)
    } else if (pattern !== null) set(pattern, value, scope)
    return true
  }

  function iterate(pattern: Lisp): Clause {
    const word = eat(/^(in|across|=)$/)
    if (!word) return count(pattern)
    const form = take()
    let rest = word === '=' ? null : run(form)
    if (word === 'across')
      rest =
        typeof rest === 'string' || Array.isArray(rest)
          ? list(itemsOf(rest))
          : rest && wrongType('an array', rest)
    destructure(pattern, null, bind)
    return () => {
      if (word === '=') return destructure(pattern, run(form), assign)
      if (!is(rest, 'cons')) return false
      const item = rest.car
      rest = rest.cdr
      return destructure(pattern, item, assign)
    }
  }

  function count(variable: Lisp): Clause {
    const start = eat(/^(up)?from$/) ? run(take()) : undefined
    const bound = eat(/^(to|upto|below|downto|above)$/)
    const test = {below: '<', downto: '>=', above: '>'}[bound ?? ''] ?? '<='
    const goesDown = test.startsWith('>')
    if (start === undefined && (!bound || goesDown)) refuse(bound ?? words[position])
    const limit = bound ? run(take()) : null
    const step = eat(/^by$/) ? run(take()) : 1n
    if (numberOf(step) <= 0) refuse(symbol('by'))
    bind(variable, start === undefined ? 0n : start, scope)
    steps.push(() => assign(variable, call(goesDown ? '-' : '+', run(variable), step), scope))
    return () => !bound || call(test, run(variable), limit) !== null
  }

  function accumulate(kind: string, form: Lisp): Clause {
    const own = {count: 'sum', append: 'collect'}[kind] ?? kind
    if (method && method !== own) unsupported('a `cl-loop` with different kinds of result')
    method = own
    total = own === 'sum' ? 0n : own === 'concat' ? '' : null
    return () => {
      const value = run(form)
      if (kind === 'collect') collected.push(value)
      else if (kind === 'append') for (const item of listItemsOf(value)) collected.push(item)
      else if (kind === 'concat') total = call('concat', total, value)
      else if (own === 'sum')
        total = call('+', total, kind === 'sum' ? value : BigInt(value !== null))
      else total = total === null ? value : call(kind.slice(0, 3), total, value)
      return true
    }
  }

  /** A clause that can follow `when`. */
  function action(depth: number): Clause {
    checkDepth(depth)
    const head = take()
    const word = nameOf(head) ?? ''
    const kind = ACCUMULATION.exec(word)?.[1]
    if (!kind && !/^(while|until|when|if|unless|return|do)$/.test(word)) refuse(head)
    const form = take()
    if (depth > 0 && nameOf(form) === 'it') refuse(form)
    if (kind) return accumulate(kind, form)
    if (word === 'while' || word === 'until')
      return () => (run(form) === null) === (word === 'until')
    if (word === 'return') {
      return () => {
        returned = run(form)
        return false
      }
    }
    if (word === 'do') {
      const body = [form]
      while (is(words[position], 'cons')) body.push(take())
      return () => body.map(run).length > 0
    }
    const inner = action(depth + 1)
    return () => (run(form) === null) !== (word === 'unless') || inner()
  }

  function clause(): Clause {
    if (eat(/^(for|as)$/)) return iterate(take())
    if (!eat(/^repeat$/)) return action(0)
    let left = Number(numberOf(run(take())))
    return () => --left >= 0
  }

  /** What advances the counters. All of them advance together, at the end of an iteration. */
  const steps: Array<() => void> = []
  const clauses: Clause[] = []
  while (position < words.length) clauses.push(clause())
  while (clauses.every((each) => each())) {
    work(STEP)
    for (const step of steps) step()
  }
  return returned !== undefined ? returned : method === 'collect' ? list(collected) : total
}
