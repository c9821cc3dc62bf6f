import {checkDepth, work} from '../runtime.js'
import {signal, unsupported} from './errors.js'
import {eql} from './identity.js'
import {loop} from './loop.js'
import {matchPattern} from './patterns.js'
import {
  assign,
  bindVariable,
  type Evaluate,
  evaluateAll,
  ownerOf,
  type Scope,
  type SpecialForm,
  settableName,
  variableName,
  within
} from './scope.js'
import {
  type Apply,
  car,
  cdr,
  cons,
  is,
  itemsOf,
  type Lisp,
  type LispFunction,
  list,
  listItemsOf,
  nameOf,
  numberOf,
  STEP,
  symbol
} from './values.js'

/** Gives a variable a value until the form that binds it ends. */
type Bind = (variable: Lisp | undefined, value: Lisp, scope: Scope) => void

/** Splits `(variable form)`. Without a form, or without the parentheses, the form is nil. */
function partsOf(binding: Lisp): [variable: Lisp, form: Lisp] {
  const [variable = null, form = null, ...surplus] = is(binding, 'cons')
    ? listItemsOf(binding)
    : [binding]
  if (surplus.length > 0) signal('error', 'a binding has more than one value')
  return [variable, form]
}

/**
 * `isSpecial` tells whether `let` binds a variable dynamically. `callerScope` returns the scope of
 * the running call if all variables are dynamic.
 */
export function specialForms(
  evaluate: Evaluate,
  apply: Apply,
  isSpecial: (name: string) => boolean,
  callerScope: () => Scope | undefined
): Record<string, SpecialForm> {
  const progn = (body: readonly Lisp[], scope: Scope) => evaluateAll(body, scope, evaluate)

  function lambda([parameters = null, ...body]: Lisp[], scope: Scope): LispFunction {
    const all = listItemsOf(parameters)
    const roles = all
      .map(
        (item) =>
          ({'&optional': '?', '&rest': '*'})[`${nameOf(item)}`] ??
          (is(item, 'symbol') && !item.name.startsWith('&') ? 'v' : '!')
      )
      .join('')
    const [, required, optional = '', rest] =
      /^(v*)(?:\?(v*))?(\*v)?$/.exec(roles) ?? unsupported('such a list of parameters')
    const variables = all.filter((_, index) => roles[index] === 'v')
    const least = required?.length ?? 0
    const most = least + optional.length
    const run = (...values: Lisp[]) => {
      if (values.length < least || (!rest && values.length > most))
        signal(
          'wrong-number-of-arguments',
          `a lambda gets ${values.length} arguments, which is the wrong number`
        )
      const inner = within(callerScope() ?? scope)
      work(variables.length)
      for (const [index, variable] of variables.entries())
        bindVariable(
          variable,
          index < most ? (values[index] ?? null) : list(values.slice(most)),
          inner
        )
      return progn(body, inner)
    }
    return {kind: 'function', run}
  }

  /** Calls `task`, and then restores the special variables that it has bound. */
  function withBindings(task: (bind: Bind) => Lisp): Lisp {
    const undo: Array<() => void> = []
    try {
      return task((variable, value, scope) => {
        const name = settableName(variable, value)
        const {variables} = isSpecial(name) ? ownerOf(name, scope) : scope
        const old = variables.get(name)
        if (variables !== scope.variables)
          undo.push(() => (old === undefined ? variables.delete(name) : variables.set(name, old)))
        variables.set(name, value)
      })
    } finally {
      for (const step of undo.reverse()) step()
    }
  }

  function letForm([bindings = null, ...body]: Lisp[], scope: Scope): Lisp {
    const pairs = listItemsOf(bindings).map(partsOf)
    const values = pairs.map(([, form]) => evaluate(form, scope))
    return withBindings((bind) => {
      const inner = within(scope)
      for (const [index, [variable]] of pairs.entries())
        bind(variable, values[index] ?? null, inner)
      return progn(body, inner)
    })
  }

  /** Each variable has a scope of its own, so that a closure does not see the later ones. */
  const letInOrder: SpecialForm = ([bindings = null, ...body], scope) =>
    withBindings((bind) => {
      let inner = scope
      for (const [variable, form] of listItemsOf(bindings).map(partsOf)) {
        const value = evaluate(form, inner)
        inner = within(inner)
        bind(variable, value, inner)
      }
      return progn(body, inner)
    })

  const runWith = (variable: Lisp | undefined, value: Lisp, body: Lisp[], scope: Scope) =>
    withBindings((bind) => {
      work(STEP)
      const inner = within(scope)
      bind(variable, value, inner)
      return progn(body, inner)
    })

  function dolist([head = null, ...body]: Lisp[], scope: Scope): Lisp {
    const [variable, source, ...result] = listItemsOf(head)
    if (source === undefined || result.length > 1)
      return signal('wrong-number-of-arguments', '`dolist` needs a variable and a list')
    for (let rest = evaluate(source, scope); rest !== null; rest = cdr(rest))
      runWith(variable, car(rest), body, scope)
    return callerScope() ? runWith(variable, null, result, scope) : progn(result, scope)
  }

  function dotimes([head = null, ...body]: Lisp[], scope: Scope): Lisp {
    const [variable, source = null, ...result] = listItemsOf(head)
    const count = numberOf(evaluate(source, scope))
    const isDynamic = callerScope() !== undefined
    let index = 0n
    for (; index < count; index++) {
      // With dynamic variables, the body can set the counter and so skip iterations.
      const last = runWith(variable, index, isDynamic ? [...body, variable ?? null] : body, scope)
      if (isDynamic && last !== index) unsupported('a way to set the counter of `dotimes`')
    }
    return runWith(variable, index, result, scope)
  }

  const update =
    (operator: string): SpecialForm =>
    ([name = null, step = null], scope) =>
      assign(
        name,
        apply(symbol(operator), evaluate(name, scope), evaluate(step ?? 1n, scope)),
        scope
      )

  function quasiquote(form: Lisp, scope: Scope, depth: number): Lisp {
    checkDepth(depth)
    if (Array.isArray(form)) return itemsOf(quasiquote(list(form), scope, depth + 1))
    if (!is(form, 'cons')) return form
    const head = nameOf(form.car)
    if (head === ',') return evaluate(car(form.cdr), scope)
    if (head === '`' || head === ',@') unsupported(`${head} in this place of a backquoted form`)
    const items: Lisp[] = []
    let rest: Lisp = form
    // `(a . ,b)` reads as `(a , b)`.
    for (; is(rest, 'cons') && !/^(,@?|`)$/.test(nameOf(rest.car) ?? ''); rest = rest.cdr) {
      const item: Lisp = rest.car
      if (is(item, 'cons') && nameOf(item.car) === ',@') {
        const spliced = evaluate(car(item.cdr), scope)
        if (rest.cdr === null) return list(items, spliced)
        for (const each of itemsOf(spliced)) items.push(each)
      } else items.push(quasiquote(item, scope, depth + 1))
    }
    return list(items, quasiquote(rest, scope, depth + 1))
  }

  const choose =
    (matches: (pattern: Lisp, value: Lisp, scope: Scope) => boolean): SpecialForm =>
    ([subject = null, ...clauses], scope) => {
      const value = evaluate(subject, scope)
      for (const [pattern = null, ...body] of clauses.map(listItemsOf)) {
        const inner = within(scope)
        if (matches(pattern, value, inner)) return progn(body, inner)
      }
      return null
    }

  /** A string among the keys is an object of its own, so no value is `eql` to it. */
  const hasKey = (keys: Lisp, value: Lisp) =>
    keys === true ||
    nameOf(keys) === 'otherwise' ||
    (keys === null || is(keys, 'cons') ? listItemsOf(keys) : [keys]).some(
      (key) => (typeof key !== 'string' || key === '') && eql(key, value)
    )

  return {
    quote: ([form = null]) => form,
    function: ([form = null], scope) =>
      is(form, 'cons') && nameOf(form.car) === 'lambda' ? evaluate(form, scope) : form,
    '`': ([form = null], scope) => quasiquote(form, scope, 0),
    lambda,
    interactive: () => null,
    declare: () => null,
    progn,
    prog1: (forms, scope) => forms.map((form) => evaluate(form, scope))[0] ?? null,
    if: ([test = null, then = null, ...otherwise], scope) =>
      evaluate(test, scope) !== null ? evaluate(then, scope) : progn(otherwise, scope),
    when: ([test = null, ...body], scope) =>
      evaluate(test, scope) !== null ? progn(body, scope) : null,
    unless: ([test = null, ...body], scope) =>
      evaluate(test, scope) === null ? progn(body, scope) : null,
    cond(clauses, scope) {
      for (const clause of clauses) {
        const value = evaluate(car(clause), scope)
        if (value !== null)
          return cdr(clause) === null ? value : progn(listItemsOf(cdr(clause)), scope)
      }
      return null
    },
    and: (forms, scope) =>
      forms.reduce((last: Lisp, form) => (last === null ? null : evaluate(form, scope)), true),
    or: (forms, scope) => forms.reduce((last: Lisp, form) => last ?? evaluate(form, scope), null),
    let: letForm,
    'let*': letInOrder,
    setq(forms, scope) {
      let value: Lisp = null
      for (let index = 0; index < forms.length; index += 2) {
        const form = forms[index + 1]
        if (form === undefined)
          signal('wrong-number-of-arguments', `\`${variableName(forms[index])}\` is given no value`)
        value = assign(forms[index], evaluate(form, scope), scope)
      }
      return value
    },
    push: ([item = null, name = null], scope) =>
      assign(name, cons(evaluate(item, scope), evaluate(name, scope)), scope),
    pop([name = null], scope) {
      const items = evaluate(name, scope)
      assign(name, cdr(items), scope)
      return car(items)
    },
    'cl-incf': update('+'),
    'cl-decf': update('-'),
    while([test = null, ...body], scope) {
      while (evaluate(test, scope) !== null) progn(body, scope)
      return null
    },
    dolist,
    dotimes,
    'cl-loop': (clauses, scope) =>
      withBindings((bind) => loop(clauses, scope, {evaluate, apply, bind})),
    pcase: choose((pattern, value, scope) => matchPattern(pattern, value, scope, evaluate)),
    'cl-case': choose(hasKey)
  }
}
