// `defun`, `defvar` and the other definitions.
import {unsupported} from './errors.js'
import {bindVariable, type Evaluate, type Scope, type SpecialForm, variableName} from './scope.js'
import {type Builtins, type Lisp, type LispFunction, list, symbol} from './values.js'

/** The libraries that `require` accepts, because some of their functions are built in. */
const LIBRARIES = new Set(['cl-lib', 'seq', 'subr-x', 'pcase'])

const globalsOf = (scope: Scope): Scope => (scope.parent ? globalsOf(scope.parent) : scope)

export function createDefinitions(evaluate: Evaluate) {
  const functions = new Map<string, Builtins[string]>()
  const macros = new Map<string, SpecialForm>()
  const special = new Set<string>()

  const define =
    (replaces: boolean): SpecialForm =>
    ([head = null, form], scope) => {
      const name = variableName(head)
      special.add(name)
      if (form !== undefined && (replaces || !globalsOf(scope).variables.has(name)))
        bindVariable(head, evaluate(form, scope), globalsOf(scope))
      return head
    }

  const toFunction = (definition: Lisp[], scope: Scope): Builtins[string] =>
    (evaluate(list([symbol('lambda'), ...definition]), scope) as LispFunction).run

  const forms: Record<string, SpecialForm> = {
    defun([name = null, ...rest], scope) {
      macros.delete(variableName(name))
      functions.set(variableName(name), toFunction(rest, scope))
      return name
    },
    defmacro([name = null, ...rest], scope) {
      const expand = toFunction(rest, scope)
      functions.delete(variableName(name))
      macros.set(variableName(name), (operands, inner) => evaluate(expand(...operands), inner))
      return name
    },
    provide: ([form = null], scope) => evaluate(form, scope),
    defvar: define(false),
    defconst: define(true),
    require([form = null], scope) {
      const library = evaluate(form, scope)
      if (LIBRARIES.has(variableName(library))) return library
      return unsupported(`the library \`${variableName(library)}\``)
    }
  }

  function forget(): void {
    if (functions.size > 0) functions.clear()
    if (macros.size > 0) macros.clear()
    if (special.size > 0) special.clear()
  }

  return {forms, functions, macros, special, forget}
}
