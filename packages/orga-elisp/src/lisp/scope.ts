import {work} from '../runtime.js'
import {signal, unsupported} from './errors.js'
import {type Lisp, nameOf, wrongType} from './values.js'

export interface Scope {
  variables: Map<string, Lisp>
  parent: Scope | undefined
}

export type Evaluate = (form: Lisp, scope: Scope) => Lisp

/** Receives its operands unevaluated. */
export type SpecialForm = (operands: Lisp[], scope: Scope) => Lisp

/** Variables that change what built-in functions do in Emacs, with the value that is assumed here. */
const SETTINGS = new Map<string, Lisp>([
  ['float-output-format', null],
  ['print-circle', null],
  ['print-escape-newlines', null],
  ['print-length', null],
  ['print-level', null],
  ['print-quoted', true],
  ['split-string-default-separators', null],
  ['standard-output', true],
  ['system-time-locale', 'C'],
  ['text-quoting-style', null]
])

export const variableName = (name: Lisp | undefined): string =>
  nameOf(name) ?? wrongType('a symbol', name)

/** Returns the name of a variable, after checking that it can be given this value. */
export function settableName(variable: Lisp | undefined, value: Lisp): string {
  const name = variableName(variable)
  if (variable === null || variable === true || name.startsWith(':'))
    signal('setting-constant', `\`${name}\` is a constant`, [variable ?? null])
  if (SETTINGS.has(name) && SETTINGS.get(name) !== value) unsupported(`the setting \`${name}\``)
  return name
}

export const within = (parent: Scope | undefined): Scope => ({variables: new Map(), parent})

export function ownerOf(name: string, start: Scope): Scope {
  let scope = start
  let distance = 0
  for (; scope.parent && !scope.variables.has(name); distance++) scope = scope.parent
  if (distance > 20) work(distance / 4)
  return scope
}

export function bindVariable(variable: Lisp | undefined, value: Lisp, scope: Scope): Lisp {
  scope.variables.set(settableName(variable, value), value)
  return value
}

export const assign = (variable: Lisp | undefined, value: Lisp, scope: Scope): Lisp =>
  bindVariable(variable, value, ownerOf(variableName(variable), scope))

/** Evaluates the forms in order, and returns the value of the last. */
export const evaluateAll = (forms: readonly Lisp[], scope: Scope, evaluate: Evaluate): Lisp =>
  forms.reduce((_: Lisp, form) => evaluate(form, scope), null)
