// A small Emacs Lisp. It can call only the built-in functions and those in its options.
import type {LimitOptions} from 'orga-meter'
import {checkDepth, UnsupportedError, withLimits, work} from '../runtime.js'
import type {DateTime} from '../time/calendar.js'
import {createDefinitions} from './definitions.js'
import {fileNames} from './functions/file-names.js'
import {lists} from './functions/lists.js'
import {numbers} from './functions/numbers.js'
import {createPrinting} from './functions/printing.js'
import {regexpFunctions} from './functions/regexps.js'
import {sequenceFunctions} from './functions/sequences.js'
import {strings} from './functions/strings.js'
import {timeFunctions} from './functions/times.js'
import {MACROS} from './macros.js'
import {printLisp} from './printer.js'
import {readForms} from './reader.js'
import {ownerOf, type Scope, within} from './scope.js'
import {specialForms, Thrown} from './special-forms.js'
import {type Builtins, is, itemsOf, type Lisp, nameOf, STEP} from './values.js'

type Variables = Readonly<Record<string, Lisp>>

export interface LispOptions extends LimitOptions {
  /**
   * More functions, or replacements for built-in ones. They take and return Lisp values. A
   * function's `length` is its minimum number of arguments. Default: `{}`.
   */
  functions?: Builtins | undefined
  /** The variables with which every evaluation starts. Default: `{}`. */
  variables?: Variables | undefined
  /** Functions that receive their arguments unevaluated, and return a value. Default: `{}`. */
  macros?: Builtins | undefined
  /** Whether global variables and definitions are kept between evaluations. Default: `false`. */
  persistent?: boolean | undefined
  /** Receives the output of `princ`, `prin1`, `print` and `terpri`. By default it is discarded. */
  print?: ((text: string) => void) | undefined
  /** The time that `current-time` and similar functions return. Default: the clock. */
  now?: Date | DateTime | undefined
}

/**
 * Evaluates Lisp. Unless it is `persistent`, it forgets all variables and definitions at the end of
 * each evaluation.
 *
 * Your own functions may call these methods. Such a call shares the limits of the running
 * evaluation.
 */
export interface Evaluator {
  /** Evaluates the forms in a string, and returns the value of the last. */
  run(text: string, variables?: Variables): Lisp
  /** Evaluates a form that `readForm` has parsed, and returns its value. */
  evaluate(form: Lisp, variables?: Variables): Lisp
  /** Calls a lambda, or the function that a symbol names, and returns the result. */
  call(callee: Lisp, ...values: Lisp[]): Lisp
  /** Inside one of your functions, returns the value of a variable at the call, if it has one. */
  variable(name: string): Lisp | undefined
}

/**
 * The `UnsupportedError` that is thrown for a call to a function that is not defined here. Emacs or
 * the user's configuration may define it. Its `functionName` is the name of the function.
 */
export class UnknownFunctionError extends UnsupportedError {
  override name = 'UnknownFunctionError'
  constructor(readonly functionName: string) {
    super(`the Lisp function \`${functionName}\``)
  }
}

const CONSTANTS: Variables = {
  'float-pi': Math.PI,
  pi: Math.PI,
  'float-e': Math.E,
  'case-fold-search': true
}

/** A persistent evaluator runs whole programs, whose recursion may go as deep as in Emacs 28. */
const PROGRAM_DEPTH = 800

/** The functions that need no evaluator. */
const SIMPLE = new Map(Object.entries({...numbers, ...lists, ...strings, ...fileNames}))

/**
 * Creates an evaluator for a subset of Emacs Lisp.
 *
 * @returns An `Evaluator`.
 */
export function createLisp(options: LispOptions = {}): Evaluator {
  const globals = Object.entries({...CONSTANTS, ...options.variables})
  const persistentScope = options.persistent && {variables: new Map(globals), parent: undefined}
  const definitions = createDefinitions(evaluate)
  const printing = createPrinting(options.print, evaluate)
  const forms = new Map(
    Object.entries({
      ...specialForms(evaluate, apply, definitions.special, () =>
        isDynamic ? current : undefined
      ),
      ...definitions.forms,
      ...printing.forms
    })
  )
  for (const [name, expand] of Object.entries(MACROS))
    forms.set(name, (operands, scope) => evaluate(expand(...operands), scope))
  for (const [name, macro] of Object.entries(options.macros ?? {}))
    forms.set(name, (operands) => macro(...operands))
  let depth = 0
  let isDynamic = false
  /** The scope in which the running function was called. It is `undefined` between evaluations. */
  let current: Scope | undefined
  const variable = (name: string) => current && ownerOf(name, current).variables.get(name)
  const ignoresCase = () => variable('case-fold-search') !== null
  const functions = new Map(
    Object.entries({
      ...sequenceFunctions(apply),
      ...timeFunctions(options.now),
      ...regexpFunctions(apply, ignoresCase),
      ...printing.functions,
      ...options.functions
    })
  )

  return {
    variable,
    run: (text, variables) =>
      start(variables, (scope) =>
        readForms(text).reduce((_: Lisp, form) => evaluate(form, scope), null)
      ),
    evaluate: (form, variables) => start(variables, (scope) => evaluate(form, scope)),
    call: (callee, ...values) =>
      current ? apply(callee, ...values) : start(undefined, () => apply(callee, ...values))
  }

  /** Runs one evaluation. One that a user's function starts inside another shares its meter. */
  function start(variables: Variables | undefined, task: (scope: Scope) => Lisp): Lisp {
    const outer = current
    const scope = persistentScope
      ? within(persistentScope)
      : {variables: new Map(globals), parent: undefined}
    for (const [name, value] of Object.entries(variables ?? {})) scope.variables.set(name, value)
    current = scope
    if (!outer) isDynamic = scope.variables.get('lexical-binding') === null
    try {
      return withLimits(outer ? undefined : options.limits, () => task(scope))
    } catch (error) {
      throw error instanceof Thrown && !outer ? new Error('a `throw` has no `catch`') : error
    } finally {
      current = outer
      if (!outer && !persistentScope) definitions.forget()
    }
  }

  function lookUp(name: string) {
    const known = definitions.functions.get(name) ?? functions.get(name) ?? SIMPLE.get(name)
    if (!known) throw new UnknownFunctionError(name)
    return known
  }

  function apply(callee: Lisp, ...values: Lisp[]): Lisp {
    work(STEP + values.length)
    if (is(callee, 'function')) return callee.run(...values)
    if (is(callee, 'cons') && nameOf(callee.car) === 'lambda')
      return apply(evaluate(callee, current ?? within(undefined)), ...values)
    const name = nameOf(callee) ?? printLisp(callee, {readably: true})
    const run = lookUp(name)
    if (values.length < run.length) throw new Error(`\`${name}\` needs ${run.length} arguments`)
    return run(...values)
  }

  function evaluate(form: Lisp, scope: Scope): Lisp {
    work(STEP)
    if (is(form, 'symbol')) {
      const value = form.name.startsWith(':')
        ? form
        : ownerOf(form.name, scope).variables.get(form.name)
      if (value === undefined)
        throw new Error(`the variable \`${form.name}\` has no value`, {cause: 'void-variable'})
      return value
    }
    if (!is(form, 'cons')) return form
    checkDepth(depth + 1, persistentScope ? PROGRAM_DEPTH : undefined)
    const caller = current
    depth++
    try {
      const name = nameOf(form.car)
      const special =
        name === undefined ? undefined : (forms.get(name) ?? definitions.macros.get(name))
      current = scope
      if (special) return special(itemsOf(form.cdr), scope)
      if (name !== undefined) lookUp(name)
      const values = itemsOf(form.cdr).map((operand) => evaluate(operand, scope))
      return apply(form.car, ...values)
    } finally {
      // A function such as `mapcar` may go on to call another.
      current = caller
      depth--
    }
  }
}
