// `#+ATTR_LATEX` and `#+ATTR_BEAMER`. Each value goes through the guard on its way out.
import type {OrgNode} from 'orga-ast'
import {readAttributes} from 'orga-export'
import {forbiddenIn, guard, guardKeys, isEnvironment, refuse} from './guard.js'
import type {State} from './state.js'

/** The functions return nothing for an attribute that is missing, empty, `nil` or not allowed. */
export interface Attributes {
  /** The value as it was typed, to compare with. It must not be written. */
  word(name: string): string | undefined
  isOn(name: string): boolean
  isOff(name: string): boolean
  latex(name: string): string | undefined
  length(name: string): string | undefined
  environment(name: string): string | undefined
  /** `:options` as a list of keys and values, without brackets. */
  keys(allowed: ReadonlySet<string>): string | undefined
}

export const withoutBrackets = (value: string): string => value.replace(/^\[(.*)\]$/s, '$1')

export const inBrackets = (value: string | undefined): string =>
  value ? `[${withoutBrackets(value)}]` : ''

export function attributesOf(state: State, node: OrgNode, format = 'latex'): Attributes {
  const values = readAttributes(node, format, {keepNil: true})
  const isOff = (name: string) => values.get(name) === 'nil'
  const word = (name: string) => (isOff(name) ? undefined : values.get(name) || undefined)
  const outcome = (name: string) => `The attribute \`:${name}\` is left out`
  const latex = (name: string) => {
    const value = word(name)
    return value && guard(state, node, value, outcome(name))
  }
  return {
    word,
    isOn: (name) => word(name) !== undefined,
    isOff,
    latex,
    length(name) {
      const fault = forbiddenIn(state, word(name) ?? '', /[[\]{},=]/)
      return fault ? refuse(state, node, outcome(name), fault) : latex(name)
    },
    environment(name) {
      const value = word(name)
      return !value || isEnvironment(state, value)
        ? value
        : refuse(state, node, outcome(name), value)
    },
    keys(allowed) {
      const value = word('options')
      return value && guardKeys(state, node, withoutBrackets(value), allowed, outcome('options'))
    }
  }
}
