import {type Lisp, nameOf, wrongType} from './values.js'

export interface Scope {
  variables: Map<string, Lisp>
  parent: Scope | undefined
}

export type Evaluate = (form: Lisp, scope: Scope) => Lisp

/** Receives its operands unevaluated. */
export type SpecialForm = (operands: Lisp[], scope: Scope) => Lisp

export const variableName = (name: Lisp | undefined): string =>
  nameOf(name) ?? wrongType('a symbol', name)

export const within = (parent: Scope | undefined): Scope => ({variables: new Map(), parent})

export function ownerOf(name: string, start: Scope): Scope {
  let scope = start
  while (scope.parent && !scope.variables.has(name)) scope = scope.parent
  return scope
}

export function assign(name: Lisp | undefined, value: Lisp, scope: Scope): Lisp {
  ownerOf(variableName(name), scope).variables.set(variableName(name), value)
  return value
}
