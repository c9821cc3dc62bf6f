// A small Emacs Lisp. It reaches nothing but the functions listed here and those that it is given.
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
  /** More functions, or replacements. A function's `length` is the fewest arguments that it takes. */
  functions?: Builtins | undefined
  /** Every evaluation starts with these. */
  variables?: Variables | undefined
  /** Functions that get their operands as they were written. */
  macros?: Builtins | undefined
  /** Global variables and definitions outlive the evaluation that made them, as in Emacs. */
  persistent?: boolean | undefined
  /** Receives the text of `princ` and its like. */
  print?: ((text: string) => void) | undefined
  /** The present, for `current-time` and its like. Default: the clock. */
  now?: Date | DateTime | undefined
}

/** Unless it is `persistent`, no variable or definition outlives the evaluation that made it. */
export interface Evaluator {
  /** Read a text, evaluate its forms in turn, and return the value of the last. */
  run(text: string, variables?: Variables): Lisp
  /** Evaluate a form that has been read already. */
  evaluate(form: Lisp, variables?: Variables): Lisp
  /** Call a lambda, or the function that a symbol names. */
  call(callee: Lisp, ...values: Lisp[]): Lisp
  /** For a given function: the value of a variable where it was called, if it has one. */
  variable(name: string): Lisp | undefined
}

/** No function has this name here. Emacs may have one, from the user's configuration too. */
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

/** A program's functions call themselves, so it may nest as deeply as in Emacs 28. */
const PROGRAM_DEPTH = 800

/** The functions that need no evaluator. */
const SIMPLE = new Map(Object.entries({...numbers, ...lists, ...strings, ...fileNames}))

export function createLisp(options: LispOptions = {}): Evaluator {
  const globals = Object.entries({...CONSTANTS, ...options.variables})
  const kept = options.persistent && {variables: new Map(globals), parent: undefined}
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
  /** Where the running function was called. There is none between evaluations. */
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

  /** A given function may start an evaluation within another, which then shares its allowance. */
  function start(variables: Variables | undefined, task: (scope: Scope) => Lisp): Lisp {
    const outer = current
    const scope = kept ? within(kept) : {variables: new Map(globals), parent: undefined}
    for (const [name, value] of Object.entries(variables ?? {})) scope.variables.set(name, value)
    current = scope
    if (!outer) isDynamic = scope.variables.get('lexical-binding') === null
    try {
      return withLimits(outer ? undefined : options.limits, () => task(scope))
    } catch (error) {
      throw error instanceof Thrown && !outer ? new Error('a `throw` has no `catch`') : error
    } finally {
      current = outer
      if (!outer && !kept) definitions.forget()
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
    checkDepth(depth + 1, kept ? PROGRAM_DEPTH : undefined)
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
