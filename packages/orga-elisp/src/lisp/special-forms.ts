import {reasonOf} from 'orga-meter'
import {UnsupportedError, work} from '../runtime.js'
import {equal} from './functions/lists.js'
import {loop} from './loop.js'
import {
  assign,
  type Evaluate,
  ownerOf,
  type Scope,
  type SpecialForm,
  variableName,
  within
} from './scope.js'
import {
  type Apply,
  cons,
  indexOf,
  is,
  itemsOf,
  type Lisp,
  type LispFunction,
  list,
  nameOf,
  STEP,
  symbol
} from './values.js'

/** What `throw` sends to its `catch`. */
export class Thrown {
  constructor(
    readonly tag: Lisp,
    readonly value: Lisp
  ) {}
}

/** Lisp can catch only a plain `Error`, and never a subclass such as `LimitError`. */
const isLispError = (error: unknown) => error instanceof Error && error.constructor === Error

/**
 * `special` has the names of the variables that `let` binds dynamically. `callerScope` returns the
 * scope of the running call if all variables are dynamic.
 */
export function specialForms(
  evaluate: Evaluate,
  apply: Apply,
  special: ReadonlySet<string>,
  callerScope: () => Scope | undefined
): Record<string, SpecialForm> {
  const progn = (body: readonly Lisp[], scope: Scope) =>
    body.reduce((_: Lisp, form) => evaluate(form, scope), null)

  function lambda([parameters = null, ...body]: Lisp[], scope: Scope): LispFunction {
    const names = itemsOf(parameters).map(variableName)
    const plain = names.filter((name) => !name.startsWith('&'))
    const required = names.findIndex((name) => name.startsWith('&'))
    const rest = names.includes('&rest') ? plain.pop() : undefined
    const run = (...values: Lisp[]) => {
      if (
        values.length < (required < 0 ? plain.length : required) ||
        (!rest && values.length > plain.length)
      ) {
        throw new Error(`a lambda gets ${values.length} arguments, which is the wrong number`)
      }
      const inner = within(callerScope() ?? scope)
      for (const [index, name] of plain.entries()) inner.variables.set(name, values[index] ?? null)
      if (rest) inner.variables.set(rest, list(values.slice(plain.length)))
      return progn(body, inner)
    }
    return {kind: 'function', run}
  }

  /**
   * Binds variables and calls `run`. With `sequential`, each binding sees the earlier ones, as in
   * `let*`. With `stopAtNil`, a nil value makes it return `undefined` without calling `run`.
   */
  function bind(
    bindings: Lisp[],
    scope: Scope,
    run: (inner: Scope) => Lisp,
    sequential: boolean,
    stopAtNil = false
  ): Lisp | undefined {
    const inner = within(scope)
    let undo: Array<() => void> | undefined
    const bindDynamically = (name: string) => {
      const {variables} = ownerOf(name, scope)
      const old = variables.get(name)
      undo ??= []
      undo.unshift(() => (old === undefined ? variables.delete(name) : variables.set(name, old)))
      variables.set(name, inner.variables.get(name) ?? null)
      inner.variables.delete(name)
    }
    try {
      for (const binding of bindings) {
        const [head, form = null] = is(binding, 'cons') ? itemsOf(binding) : [binding]
        const value = evaluate(form, sequential ? inner : scope)
        if (stopAtNil && value === null) return undefined
        const name = variableName(head)
        inner.variables.set(name, value)
        if (sequential && special.has(name)) bindDynamically(name)
      }
      if (special.size > 0)
        for (const name of inner.variables.keys()) if (special.has(name)) bindDynamically(name)
      return run(inner)
    } finally {
      if (undo) for (const step of undo) step()
    }
  }

  const letForm =
    (sequential: boolean): SpecialForm =>
    ([bindings, ...body], scope) =>
      bind(itemsOf(bindings), scope, (inner) => progn(body, inner), sequential) ?? null

  const ifLet: SpecialForm = ([bindings = null, then = null, ...otherwise], scope) => {
    const isSingle = is(bindings, 'cons') && is(bindings.car, 'symbol')
    const all = isSingle ? [bindings] : itemsOf(bindings)
    const value = bind(all, scope, (inner) => evaluate(then, inner), true, true)
    return value === undefined ? progn(otherwise, scope) : value
  }

  const whenLet: SpecialForm = ([bindings = null, ...body], scope) =>
    ifLet([bindings, list([symbol('progn'), ...body])], scope)

  const repeat =
    (valuesOf: (value: Lisp) => Iterable<Lisp>): SpecialForm =>
    ([head, ...body], scope) => {
      const [name, source = null, result = null] = itemsOf(head)
      for (const value of valuesOf(evaluate(source, scope))) {
        work(STEP)
        progn(body, {variables: new Map([[variableName(name), value]]), parent: scope})
      }
      return evaluate(result, scope)
    }

  const update =
    (operator: string): SpecialForm =>
    ([name = null, step = 1n], scope) =>
      assign(name, apply(symbol(operator), evaluate(name, scope), evaluate(step, scope)), scope)

  function quasiquote(form: Lisp, scope: Scope): Lisp {
    if (!is(form, 'cons')) return form
    if (nameOf(form.car) === ',') return evaluate(itemsOf(form)[1] ?? null, scope)
    const splices = (item: Lisp) => is(item, 'cons') && nameOf(item.car) === ',@'
    const items: Lisp[] = []
    let rest: Lisp = form
    // `(a . ,b)` reads as `(a , b)`.
    for (; is(rest, 'cons') && nameOf(rest.car) !== ','; rest = rest.cdr) items.push(rest.car)
    const filled = items.flatMap((item) =>
      splices(item) ? itemsOf(evaluate(itemsOf(item)[1] ?? null, scope)) : [quasiquote(item, scope)]
    )
    return list(filled, quasiquote(rest, scope))
  }

  function fits(pattern: Lisp, value: Lisp, scope: Scope): boolean {
    if (is(pattern, 'symbol') && !pattern.name.startsWith(':'))
      return Boolean(scope.variables.set(pattern.name, value))
    if (!is(pattern, 'cons')) return equal(pattern, value)
    const [head, ...rest] = itemsOf(pattern)
    const [first = null] = rest
    const kind = nameOf(head)
    if (kind === 'quote') return equal(first, value)
    if (kind === 'or' || kind === 'and')
      return rest[kind === 'or' ? 'some' : 'every']((part) => fits(part, value, scope))
    if (kind === 'guard') return evaluate(first, scope) !== null
    if (kind !== 'pred') throw new UnsupportedError(`the \`pcase\` pattern \`${kind}\``)
    const isPartial = is(first, 'cons') && nameOf(first.car) !== 'lambda'
    return (
      evaluate(
        list([...(isPartial ? itemsOf(first) : [first]), list([symbol('quote'), value])]),
        scope
      ) !== null
    )
  }

  const choose =
    (matches: (pattern: Lisp, value: Lisp, scope: Scope) => boolean): SpecialForm =>
    ([subject = null, ...clauses], scope) => {
      const value = evaluate(subject, scope)
      for (const [pattern = null, ...body] of clauses.map(itemsOf)) {
        const inner = within(scope)
        if (matches(pattern, value, inner)) return progn(body, inner)
      }
      return null
    }

  function guarded(task: () => Lisp, recover: (message: string) => Lisp): Lisp {
    try {
      return task()
    } catch (error) {
      if (!isLispError(error)) throw error
      work(100 * STEP)
      return recover(reasonOf(error))
    }
  }

  return {
    quote: ([form = null]) => form,
    function: ([form = null], scope) => (is(form, 'cons') ? evaluate(form, scope) : form),
    '`': ([form = null], scope) => quasiquote(form, scope),
    lambda,
    progn,
    prog1: (forms, scope) => forms.map((form) => evaluate(form, scope))[0] ?? null,
    if: ([test = null, then = null, ...otherwise], scope) =>
      evaluate(test, scope) !== null ? evaluate(then, scope) : progn(otherwise, scope),
    when: ([test = null, ...body], scope) =>
      evaluate(test, scope) !== null ? progn(body, scope) : null,
    unless: ([test = null, ...body], scope) =>
      evaluate(test, scope) === null ? progn(body, scope) : null,
    cond(clauses, scope) {
      for (const [test = null, ...body] of clauses.map(itemsOf)) {
        const value = evaluate(test, scope)
        if (value !== null) return body.length > 0 ? progn(body, scope) : value
      }
      return null
    },
    and: (forms, scope) =>
      forms.reduce((last: Lisp, form) => (last === null ? null : evaluate(form, scope)), true),
    or: (forms, scope) => forms.reduce((last: Lisp, form) => last ?? evaluate(form, scope), null),
    let: letForm(false),
    'let*': letForm(true),
    'if-let': ifLet,
    'if-let*': ifLet,
    'when-let': whenLet,
    'when-let*': whenLet,
    setq: (forms, scope) =>
      forms.reduce(
        (last: Lisp, form, index) =>
          index % 2 ? assign(forms[index - 1], evaluate(form, scope), scope) : last,
        null
      ),
    push: ([item = null, name = null], scope) =>
      assign(name, cons(evaluate(item, scope), evaluate(name, scope)), scope),
    pop([name = null], scope) {
      const items = evaluate(name, scope)
      assign(name, is(items, 'cons') ? items.cdr : null, scope)
      return is(items, 'cons') ? items.car : null
    },
    'cl-incf': update('+'),
    'cl-decf': update('-'),
    while([test = null, ...body], scope) {
      while (evaluate(test, scope) !== null) progn(body, scope)
      return null
    },
    dolist: repeat(itemsOf),
    dotimes: repeat(function* (count) {
      for (let index = 0; index < indexOf(count); index++) yield BigInt(index)
    }),
    'cl-loop': (clauses, scope) => loop(clauses, scope, evaluate, apply),
    pcase: choose(fits),
    'cl-case': choose(
      (keys, value) =>
        keys === true ||
        nameOf(keys) === 'otherwise' ||
        (is(keys, 'cons') ? itemsOf(keys) : [keys]).some((key) => equal(key, value))
    ),
    'ignore-errors': (body, scope) =>
      guarded(
        () => progn(body, scope),
        () => null
      ),
    'condition-case': ([name = null, form = null, handler = null], scope) =>
      guarded(
        () => evaluate(form, scope),
        (message) =>
          progn(itemsOf(handler).slice(1), {
            variables: new Map([[variableName(name), list([symbol('error'), message])]]),
            parent: scope
          })
      ),
    'unwind-protect'([form = null, ...cleanup], scope) {
      try {
        return evaluate(form, scope)
      } finally {
        progn(cleanup, scope)
      }
    },
    catch([label = null, ...body], scope) {
      const tag = evaluate(label, scope)
      try {
        return progn(body, scope)
      } catch (error) {
        if (error instanceof Thrown && equal(error.tag, tag)) return error.value
        throw error
      }
    },
    throw([tag = null, value = null], scope) {
      throw new Thrown(evaluate(tag, scope), evaluate(value, scope))
    }
  }
}
