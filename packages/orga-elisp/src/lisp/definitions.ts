// `defun`, `defvar` and their like.
import {UnsupportedError} from '../runtime.js'
import {type Evaluate, type Scope, type SpecialForm, variableName} from './scope.js'
import {type Builtins, is, type Lisp, list, nameOf, symbol} from './values.js'

/** The libraries of which some functions are built in. */
const LIBRARIES = new Set(['cl-lib', 'seq', 'subr-x', 'pcase'])

const globalsOf = (scope: Scope): Scope['variables'] =>
  scope.parent ? globalsOf(scope.parent) : scope.variables

const isDeclaration = (form: Lisp) =>
  is(form, 'cons') && /^(interactive|declare)$/.test(nameOf(form.car) ?? '')

export function createDefinitions(evaluate: Evaluate) {
  const functions = new Map<string, Builtins[string]>()
  const special = new Set<string>()

  const define =
    (replaces: boolean): SpecialForm =>
    ([head = null, form], scope) => {
      const name = variableName(head)
      special.add(name)
      if (form !== undefined && (replaces || !globalsOf(scope).has(name)))
        globalsOf(scope).set(name, evaluate(form, scope))
      return head
    }

  const forms: Record<string, SpecialForm> = {
    defun([name = null, parameters = null, ...body], scope) {
      const code = body.filter((form) => !isDeclaration(form))
      const lambda = evaluate(list([symbol('lambda'), parameters, ...code]), scope)
      if (is(lambda, 'function')) functions.set(variableName(name), lambda.run)
      return name
    },
    defvar: define(false),
    defconst: define(true),
    require([form = null], scope) {
      const library = evaluate(form, scope)
      if (LIBRARIES.has(variableName(library))) return library
      throw new UnsupportedError(`the library \`${variableName(library)}\``)
    }
  }

  function forget(): void {
    if (functions.size > 0) functions.clear()
    if (special.size > 0) special.clear()
  }

  return {forms, functions, special, forget}
}
