// Values as they pass between Scheme and the host.
import biwa from 'biwascheme'
import {asList} from './library.js'

/** A list is an array, a symbol is `Symbol.for(name)`, and a procedure is a function. */
export type HostValue =
  string | number | boolean | symbol | Date | undefined | HostValue[] | Handler

export type Handler = (...values: HostValue[]) => unknown

export function toScheme(value: unknown): unknown {
  if (Array.isArray(value)) return biwa.array_to_list(value.map(toScheme))
  return typeof value === 'symbol' ? biwa.Sym(value.description ?? '') : (value ?? biwa.undef)
}

/** Converts a Scheme value. One without a counterpart, such as a dotted pair, becomes its text. */
export function toHost(
  value: unknown,
  apply: (procedure: unknown, values: unknown[]) => unknown
): HostValue {
  if (value === biwa.undef || value === undefined) return undefined
  if (typeof value === 'number' || typeof value === 'boolean' || value instanceof Date) return value
  if (value instanceof biwa.Symbol) return Symbol.for(value.name)
  if (biwa.isList(value)) return asList(value).map((item) => toHost(item, apply))
  if (!biwa.isProcedure(value)) return biwa.to_display(value)
  return (...values) => toHost(apply(value, values.map(toScheme)), apply)
}
