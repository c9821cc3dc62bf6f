// The header arguments that hold for a piece of code, from every level.
import {
  type Argument,
  affiliatedValues,
  type BabelCall,
  type Entry,
  type InlineBabelCall,
  type InlineSrcBlock,
  parseArguments,
  rememberProperties,
  type SrcBlock
} from 'orga-ast'
import {splitWords} from 'orga-elisp/strings'
import type {Meter} from 'orga-meter'
import type {Refusal} from './steps.js'
import type {Value} from './value.js'

export interface HeaderArgument extends Argument {
  /** The items, if the argument is Lisp that evaluates to a list. */
  items?: Value[]
  /** Why its Lisp could not be evaluated. */
  problem?: Refusal
}

export type Arguments = ReadonlyMap<string, HeaderArgument>

/**
 * Within `:results`, a word replaces only another of its group. The groups are the four classes of
 * options that the Org manual lists under "Results of Evaluation".
 */
const RESULT_GROUPS = Object.values({
  collection: 'value output',
  type: 'table vector list scalar verbatim file',
  format: 'raw code drawer html latex link graphics org pp',
  handling: 'replace silent none discard append prepend'
}).map((group) => group.split(' '))

/** The words of `:results` that hold: of each group, the last one. */
export function resultWords(value = ''): Set<string> {
  const groupOf = (word: string) => RESULT_GROUPS.find((group) => group.includes(word)) ?? word
  return new Set(new Map(splitWords(value).map((word) => [groupOf(word), word])).values())
}

/** Whether the value of a header argument turns its feature off. */
export const isOff = (value: string | undefined): boolean => value === 'no' || value === 'nil'

/** Returns the session that a value of `:session` names. A bare `:session` has an empty name. */
export const sessionOf = (value: string | undefined): string | undefined =>
  value === 'none' || value === 'nil' ? undefined : value

function merge({key, value}: Argument, before: string | undefined, meter: Meter): string {
  if (before === undefined) return value
  if (key === 'var') return `${before}, ${value}`
  if (key !== 'results') return value
  meter.work(30 + 2 * (before.length + value.length))
  const words = value.split(/\s+/)
  const replaced = RESULT_GROUPS.filter((group) =>
    words.some((word) => group.includes(word))
  ).flat()
  const kept = before.split(/\s+/).filter((word) => !replaced.includes(word))
  return [...kept, ...words].join(' ')
}

/** Adds arguments that come later, and so replace or extend those that are there. */
export function addArguments(
  resolved: Map<string, HeaderArgument>,
  found: Iterable<HeaderArgument>,
  meter: Meter
): void {
  for (const argument of found)
    resolved.set(argument.key, {
      ...argument,
      value: merge(argument, resolved.get(argument.key)?.value, meter)
    })
}

/** Default header arguments, by language or under `*` for all. */
export type Defaults = Record<string, string>

export type Runnable = SrcBlock | BabelCall | InlineSrcBlock | InlineBabelCall

/** The language, and the arguments on the node's own line. */
function headerOf(
  node: Runnable
): [language: string | undefined, ...own: Array<string | undefined>] {
  if (node.type === 'src-block' || node.type === 'inline-src-block')
    return [node.language, node.parameters]
  return [undefined, node.insideHeader, node.endHeader?.replace(/^\[(.*)\]$/, '$1')]
}

/**
 * Returns a function from code to its arguments: defaults, then properties, its own line and
 * `#+HEADER`. For a call, `called` is the language of the block that it calls.
 */
export function createArguments(
  meter: Meter,
  defaults: Defaults = {}
): (node: Runnable, entry: Entry, called?: string) => Arguments {
  const {inherited} = rememberProperties()
  const parsed = new Map<string, Argument[]>()
  return (node, entry, called) => {
    const [language = called, ...own] = headerOf(node)
    const resolved = new Map<string, Argument>()
    const add = (found: Argument[]) => addArguments(resolved, found, meter)
    // The block that is called has the defaults already.
    for (const key of called ? [] : ['*', language ?? ''])
      if (Object.hasOwn(defaults, key)) add(parseArguments(defaults[key] ?? ''))
    for (const key of language ? ['header-args', `header-args:${language}`] : ['header-args']) {
      const source = inherited(entry, key)
      if (!source) continue
      // Every block gets its own copy of what it inherits.
      meter.work(source.length)
      const found = parsed.get(source) ?? parseArguments(source)
      meter.work(10 * found.length)
      parsed.set(source, found)
      add(found)
    }
    for (const source of [...own, ...affiliatedValues(node, 'HEADER')])
      if (source) add(parseArguments(source))
    return resolved
  }
}
