// The common clauses of `cl-loop`.
import {UnsupportedError, work} from '../runtime.js'
import {type Evaluate, type Scope, variableName, within} from './scope.js'
import {type Apply, is, itemsOf, type Lisp, list, nameOf, STEP, symbol} from './values.js'

/** Runs once in each iteration, and returns whether the loop continues. */
type Clause = () => boolean

export function loop(words: Lisp[], outer: Scope, evaluate: Evaluate, apply: Apply): Lisp {
  const scope = within(outer)
  const collected: Lisp[] = []
  let result: Lisp | undefined
  let position = 0
  const take = () => words[position++] ?? null
  const eat = (pattern: RegExp) =>
    pattern.test(nameOf(words[position]) ?? '') ? nameOf(take()) : undefined
  const run = (form: Lisp) => evaluate(form, scope)
  const call = (name: string, ...values: Lisp[]) => apply(symbol(name), ...values)

  function iterate(name: string): Clause {
    const set = (value: Lisp | undefined) =>
      value !== undefined && Boolean(scope.variables.set(name, value))
    if (eat(/^(in|across)$/)) {
      const items = itemsOf(run(take())).reverse()
      return () => set(items.pop())
    }
    if (eat(/^=$/)) {
      const form = take()
      return () => set(run(form))
    }
    let next = eat(/^(up)?from$/) ? run(take()) : 0n
    const bound = eat(/^(to|upto|below|downto|above)$/)
    const limit = bound ? run(take()) : null
    const step = eat(/^by$/) ? run(take()) : 1n
    const test = {below: '<', downto: '>=', above: '>'}[bound ?? ''] ?? '<='
    return () => {
      const value = next
      next = call(test.startsWith('>') ? '-' : '+', value, step)
      return (!bound || call(test, value, limit) !== null) && set(value)
    }
  }

  function accumulate(word: string, form: Lisp): Clause {
    if (/^(sum|count)/.test(word)) result ??= 0n
    return () => {
      const value = run(form)
      if (word.startsWith('collect')) collected.push(value)
      else if (word.startsWith('append')) for (const item of itemsOf(value)) collected.push(item)
      else if (word.startsWith('concat')) result = call('concat', result ?? '', value)
      else if (word.startsWith('count')) result = call('+', result ?? 0n, value === null ? 0n : 1n)
      else
        result =
          result === undefined
            ? value
            : call(word.startsWith('sum') ? '+' : word.slice(0, 3), result, value)
      return true
    }
  }

  function clause(): Clause {
    const word = nameOf(take()) ?? ''
    const form = take()
    if (word === 'for' || word === 'as') return iterate(variableName(form))
    if (/^(sum|count|collect|append|concat|maximi[sz]|minimi[sz])/.test(word))
      return accumulate(word, form)
    if (word === 'while' || word === 'until')
      return () => (run(form) === null) === (word === 'until')
    if (word === 'when' || word === 'if' || word === 'unless') {
      const inner = clause()
      return () => (run(form) === null) !== (word === 'unless') || inner()
    }
    if (word === 'repeat') {
      let left = Number(run(form))
      return () => left-- > 0
    }
    if (word === 'return') {
      return () => {
        result = run(form)
        return false
      }
    }
    if (word !== 'do') throw new UnsupportedError(`the \`cl-loop\` clause \`${word}\``)
    const body = [form]
    while (is(words[position], 'cons')) body.push(take())
    return () => body.map(run).length > 0
  }

  const clauses: Clause[] = []
  while (position < words.length) clauses.push(clause())
  do work(STEP)
  while (clauses.every((each) => each()))
  return result ?? list(collected)
}
