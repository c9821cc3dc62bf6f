// A small Emacs Lisp. It can call only the built-in functions and those in its options.
import type {LimitOptions} from 'orga-meter'
import {checkDepth, UnsupportedError, withLimits, work} from '../runtime.js'
import type {DateTime} from '../time/calendar.js'
import {type Changes, withChanges} from './changes.js'
import {createConditions} from './conditions.js'
import {createDefinitions} from './definitions.js'
import {signal} from './errors.js'
import {fileNames} from './functions/file-names.js'
import {lists} from './functions/lists.js'
import {numbers} from './functions/numbers.js'
import {createPrinting} from './functions/printing.js'
import {createRegexps} from './functions/regexps.js'
import {sequenceFunctions} from './functions/sequences.js'
import {strings} from './functions/strings.js'
import {dates, timeFunctions} from './functions/times.js'
import {equal, setOperands} from './identity.js'
import {MACROS} from './macros.js'
import {readForms} from './reader.js'
import {ownerOf, type Scope, within} from './scope.js'
import {checkArguments, wrongCount} from './signatures.js'
import {specialForms} from './special-forms.js'
import {type Builtins, describe, is, type Lisp, listItemsOf, nameOf, STEP} from './values.js'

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

/** Joins tables of names. This is much faster than spreading them into one object. */
function merge<Value>(...tables: Array<Record<string, Value>>): Map<string, Value> {
  const merged = new Map<string, Value>()
  for (const table of tables) for (const name in table) merged.set(name, table[name] as Value)
  return merged
}

/** The functions that need no evaluator. */
const SIMPLE = merge(numbers, lists, strings, fileNames, dates)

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
  const conditions = createConditions(evaluate)
  const regexps = createRegexps(apply, evaluate, () => variable('case-fold-search') !== null)
  const isSpecial = (name: string) => name === 'case-fold-search' || definitions.special.has(name)
  const forms = merge(
    specialForms(evaluate, apply, isSpecial, () => (isDynamic ? current : undefined)),
    definitions.forms,
    printing.forms,
    conditions.forms,
    regexps.forms
  )
  for (const [name, expand] of Object.entries(MACROS))
    forms.set(name, (operands, scope) => evaluate(expand(...operands), scope))
  const ownMacros = new Map(Object.entries(options.macros ?? {}))
  const ownFunctions = new Map(Object.entries(options.functions ?? {}))
  let changes: Changes = {}
  let depth = 0
  let isDynamic = false
  /** The scope in which the running function was called. It is `undefined` between evaluations. */
  let current: Scope | undefined
  const variable = (name: string) => current && ownerOf(name, current).variables.get(name)
  const functions = merge(
    sequenceFunctions(apply),
    timeFunctions(options.now),
    regexps.functions,
    printing.functions,
    conditions.functions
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
    const run = () => {
      const value = task(scope)
      // Comparing a value with itself visits all its parts, and refuses any that was changed.
      if (changes.made) equal(value, value)
      return value
    }
    try {
      return withLimits(outer ? undefined : options.limits, () => withChanges(changes, run))
    } finally {
      current = outer
      if (!outer && !persistentScope) {
        definitions.forget()
        if (changes.made) changes = {}
      }
    }
  }

  /** Returns the function that the program or the user of this evaluator has defined. */
  function definedFunction(name: string) {
    return definitions.functions.get(name) ?? ownFunctions.get(name)
  }

  function builtInFunction(name: string) {
    const known = SIMPLE.get(name) ?? functions.get(name)
    if (!known) throw new UnknownFunctionError(name)
    return known
  }

  function apply(callee: Lisp, ...values: Lisp[]): Lisp {
    work(STEP + values.length)
    if (is(callee, 'function')) return callee.run(...values)
    if (is(callee, 'cons') && nameOf(callee.car) === 'lambda')
      return apply(evaluate(callee, current ?? within(undefined)), ...values)
    const name =
      nameOf(callee) ??
      signal('invalid-function', `expected a function, not ${describe(callee)}`, [callee])
    const defined = definedFunction(name)
    const run = defined ?? builtInFunction(name)
    if (!defined) checkArguments(name, values)
    else if (values.length < run.length) wrongCount(name, 'needs', run.length)
    return run(...values)
  }

  /** Evaluates a call of a macro or a special form. It returns `undefined` for any other name. */
  function evaluateSpecial(name: string, operands: Lisp[], scope: Scope): Lisp | undefined {
    const macro = definitions.macros.get(name)
    if (macro) return macro(operands, scope)
    if (definitions.functions.has(name)) return undefined
    const own = ownMacros.get(name)
    if (own) return own(...operands)
    const special = forms.get(name)
    if (special) checkArguments(name, operands)
    return special?.(operands, scope)
  }

  function evaluate(form: Lisp, scope: Scope): Lisp {
    work(STEP)
    if (is(form, 'symbol')) {
      const value = form.name.startsWith(':')
        ? form
        : ownerOf(form.name, scope).variables.get(form.name)
      if (value === undefined)
        signal('void-variable', `the variable \`${form.name}\` has no value`, [form])
      return value
    }
    if (!is(form, 'cons')) return form
    checkDepth(depth + 1, persistentScope ? PROGRAM_DEPTH : undefined)
    const operands = listItemsOf(form.cdr)
    const [caller, callerOperands] = [current, setOperands(operands)]
    depth++
    try {
      current = scope
      const name = nameOf(form.car)
      if (name !== undefined) {
        const value = evaluateSpecial(name, operands, scope)
        if (value !== undefined) return value
        // An unknown name may be a macro, so its operands must not be evaluated.
        if (!definedFunction(name)) builtInFunction(name)
      }
      return apply(form.car, ...operands.map((operand) => evaluate(operand, scope)))
    } finally {
      // A function such as `mapcar` may go on to call another.
      current = caller
      setOperands(callerOperands)
      depth--
    }
  }
}
