// Parses a match string. The language has no parentheses, so the parser needs no recursion.
import {QueryError} from './query-error.js'

export type Operator = '<' | '<=' | '=' | '>=' | '>' | '<>'

export interface Operand {
  kind: 'word' | 'regexp' | 'string' | 'number'
  text: string
  offset: number
}

export interface Term {
  negated: boolean
  operand: Operand
  /** Without this, the operand is a tag or, after the slash, a TODO keyword. */
  comparison?: {key: string; operator: Operator; mustExist: boolean}
}

/** One of the alternatives must hold, with all its terms. */
export type Alternatives = Term[][]

export interface ParsedQuery {
  tags: Alternatives
  todo: Alternatives
  onlyOpen: boolean
}

const NAME = /(?:[\p{L}\p{M}\p{N}_@#%]|\\\S)+/uy
const KEYWORD = /(?:[^\s\\+\-&|{}/]|\\\S)+/uy
const OPERATOR = /<=|>=|<>|==|!=|\/=|[<=>]/y
const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy
const SYNONYMS: Record<string, Operator> = {'==': '=', '!=': '<>', '/=': '<>'}

export function parseQuery(query: string): ParsedQuery {
  let offset = 0
  const tags = alternatives(tagTerm)
  const hasTodoPart = take(/\/+/y) !== undefined
  const onlyOpen = hasTodoPart && take(/!/y) !== undefined
  const todo = hasTodoPart ? alternatives(todoTerm) : []
  if (offset < query.length) fail('Expected `+`, `-`, `&` or `|`')
  return {tags, todo, onlyOpen}

  function fail(reason: string): never {
    const isBracket = query[offset] === '(' || query[offset] === ')'
    throw new QueryError(
      isBracket ? 'Org has no parentheses in matches; found one' : reason,
      offset
    )
  }

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = offset
    const text = pattern.exec(query)?.[0]
    offset += text?.length ?? 0
    return text
  }

  function atEnd(): boolean {
    take(/\s+/y)
    return offset === query.length || query[offset] === '/'
  }

  function alternatives(term: () => Omit<Term, 'negated'>): Alternatives {
    const all: Alternatives = []
    if (atEnd()) return all
    do {
      const terms: Term[] = []
      do {
        const negated = take(/\s*&?\s*[+-]?\s*/y)?.includes('-') ?? false
        terms.push({negated, ...term()})
      } while (!atEnd() && /[&+\-{]/.test(query.charAt(offset)))
      all.push(terms)
    } while (take(/\|/y))
    return all
  }

  function enclosed(kind: 'regexp' | 'string'): Operand | undefined {
    const start = offset
    const [open, close] = kind === 'regexp' ? '{}' : '""'
    if (query[offset] !== open) return undefined
    // The `\}` of a regexp's `\{2\}` closes nothing.
    const text = take(kind === 'regexp' ? /\{(?:[^\\}]|\\.)*\}/sy : /"[^"]*"/y)
    if (!text) return fail(`Expected \`${close}\` to close the \`${open}\``)
    return {kind, text: text.slice(1, -1), offset: start}
  }

  function plain(kind: 'word' | 'number', pattern: RegExp, expected: string): Operand {
    const start = offset
    const text = take(pattern) ?? fail(`Expected ${expected}`)
    return {kind, text: text.replace(/\\(.)/gu, '$1'), offset: start}
  }

  function todoTerm() {
    return {operand: enclosed('regexp') ?? plain('word', KEYWORD, 'a TODO keyword')}
  }

  function tagTerm() {
    const name = enclosed('regexp') ?? plain('word', NAME, 'a tag or a property')
    const sign = name.kind === 'word' && take(OPERATOR)
    if (!sign) return {operand: name}
    const operator = SYNONYMS[sign] ?? (sign as Operator)
    const mustExist = take(/\*/y) !== undefined
    if (query[offset] === '{' && operator !== '=' && operator !== '<>')
      fail('Expected `=` or `<>` before the regexp')
    const operand =
      enclosed('regexp') ??
      enclosed('string') ??
      plain('number', NUMBER, 'a number, a "string" or a {regexp}')
    return {operand, comparison: {key: name.text, operator, mustExist}}
  }
}
