// Header arguments: `:key value :key value`.

import {
  affiliatedValues,
  type BabelCall,
  type Entry,
  type InlineBabelCall,
  type InlineSrcBlock,
  type OrgNode,
  type SrcBlock
} from 'orga-ast'
import {rememberProperties} from 'orga-ast/internal'
import {VFile} from 'vfile'

export interface Argument {
  key: string
  /** Without the double quotes that it may have had. */
  value: string
  /** Emacs would evaluate the value. */
  isLisp: boolean
}

const ESCAPES: Record<string, string> = {n: '\n', t: '\t', r: '\r', '\n': ''}

function toArgument(source: string): Argument {
  const [, key = '', rest = ''] = /^:(\S*)(.*)$/s.exec(source) ?? []
  const text = rest.trim()
  const quoted = /^"((?:[^"\\]|\\.)*)"$/s.exec(text)?.[1]
  const value = quoted?.replace(
    /\\(.)/gs,
    (_, character: string) => ESCAPES[character] ?? character
  )
  return {key: key.toLowerCase(), value: value ?? text, isLisp: /^[('`]/.test(text)}
}

/** A colon within quotes, parentheses or brackets starts no argument. */
export function parseArguments(source: string): Argument[] {
  const starts: number[] = []
  let depth = 0
  for (const {0: token, index} of source.matchAll(
    /(?<!\\)"(?:[^"\\]|\\.)*"|[()[\]]|(?<!\S):(?=\S)/gs
  )) {
    if (token === '(' || token === '[') depth++
    else if (token === ')' || token === ']') depth = Math.max(0, depth - 1)
    else if (token === ':' && depth === 0) starts.push(index)
  }
  return starts.map((start, place) => toArgument(source.slice(start, starts[place + 1])))
}

/** Within `:results`, a word replaces only another of its group. */
const RESULT_GROUPS = [
  'file list vector table scalar verbatim',
  'raw html latex org code pp drawer link graphics',
  'replace silent none discard append prepend',
  'output value'
].map((group) => group.split(' '))

/** There are only so many groups; unknown words would pile up without end. */
const MAX_RESULT_WORDS = 20

function merge({key, value}: Argument, before: string | undefined): string {
  if (before === undefined) return value
  if (key === 'var') return `${before}, ${value}`
  if (key !== 'results') return value
  const words = value.split(/\s+/)
  const replaced = RESULT_GROUPS.filter((group) =>
    words.some((word) => group.includes(word))
  ).flat()
  const kept = before.split(/\s+/, MAX_RESULT_WORDS).filter((word) => !replaced.includes(word))
  return [...kept, ...words].join(' ')
}

/** Every block gets its own copy of what it inherits. */
const MAX_INHERITED = 200
const MAX_INHERITED_LENGTH = 10_000

function readInherited(node: OrgNode, key: string, source: string): Argument[] {
  const found = source.length <= MAX_INHERITED_LENGTH && parseArguments(source)
  if (found && found.length <= MAX_INHERITED) return found
  return new VFile().fail(
    `\`${key}\` has more than ${MAX_INHERITED} arguments or ${MAX_INHERITED_LENGTH} characters`,
    {place: node.position, ruleId: 'arguments-limit', source: 'orga-babel'}
  )
}

/** Default header arguments, by language or under `*` for all. */
export type Defaults = Record<string, string>

type Runnable = SrcBlock | BabelCall | InlineSrcBlock | InlineBabelCall

/** The language, and the arguments on the node's own line. */
function headerOf(
  node: Runnable
): [language: string | undefined, ...own: Array<string | undefined>] {
  if (node.type === 'src-block' || node.type === 'inline-src-block')
    return [node.language, node.parameters]
  return [undefined, node.insideHeader, node.endHeader?.replace(/^\[(.*)\]$/, '$1')]
}

/** Gives the arguments that hold for code: defaults, then properties, its own line and `#+HEADER`. */
export function createArguments(
  defaults: Defaults = {}
): (node: Runnable, entry: Entry) => Map<string, Argument> {
  const {inherited} = rememberProperties()
  const parsed = new Map<string, Argument[]>()
  return (node, entry) => {
    const [language, ...own] = headerOf(node)
    const resolved = new Map<string, Argument>()
    const add = (found: Argument[]) => {
      for (const argument of found)
        resolved.set(argument.key, {
          ...argument,
          value: merge(argument, resolved.get(argument.key)?.value)
        })
    }
    for (const key of ['*', language ?? ''])
      if (Object.hasOwn(defaults, key)) add(parseArguments(defaults[key] ?? ''))
    for (const key of language ? ['header-args', `header-args:${language}`] : ['header-args']) {
      const source = inherited(entry, key)
      if (!source) continue
      const found = parsed.get(source) ?? readInherited(node, key, source)
      parsed.set(source, found)
      add(found)
    }
    for (const source of [...own, ...affiliatedValues(node, 'HEADER')])
      if (source) add(parseArguments(source))
    return resolved
  }
}
