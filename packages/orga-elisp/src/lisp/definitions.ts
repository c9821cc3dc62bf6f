// `defun`, `defvar` and the other definitions.
import {UnsupportedError} from '../runtime.js'
import {type Evaluate, type Scope, type SpecialForm, variableName} from './scope.js'
import {type Builtins, is, type Lisp, type LispFunction, list, nameOf, symbol} from './values.js'

/** The libraries that `require` accepts, because some of their functions are built in. */
const LIBRARIES = new Set(['cl-lib', 'seq', 'subr-x', 'pcase'])

const globalsOf = (scope: Scope): Scope['variables'] =>
  scope.parent ? globalsOf(scope.parent) : scope.variables

const isDeclaration = (form: Lisp) =>
  is(form, 'cons') && /^(interactive|declare)$/.test(nameOf(form.car) ?? '')

export function createDefinitions(evaluate: Evaluate) {
  const functions = new Map<string, Builtins[string]>()
  const macros = new Map<string, SpecialForm>()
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

  function toFunction([parameters = null, ...body]: Lisp[], scope: Scope): Builtins[string] {
    const code = body.filter((form) => !isDeclaration(form))
    return (evaluate(list([symbol('lambda'), parameters, ...code]), scope) as LispFunction).run
  }

  const forms: Record<string, SpecialForm> = {
    defun([name = null, ...rest], scope) {
      macros.delete(variableName(name))
      functions.set(variableName(name), toFunction(rest, scope))
      return name
    },
    defmacro([name = null, ...rest], scope) {
      const expand = toFunction(rest, scope)
      macros.set(variableName(name), (operands, inner) => evaluate(expand(...operands), inner))
      return name
    },
    provide: ([form = null], scope) => evaluate(form, scope),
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
    if (macros.size > 0) macros.clear()
    if (special.size > 0) special.clear()
  }

  return {forms, functions, macros, special, forget}
}
