// Objects that stand for text made elsewhere: macros, snippets, inline code and cookies.
import type {InlineBabelCall, InlineSrcBlock, Macro} from 'orga-ast'
import {WORD_START} from '../characters.js'
import {matchAt, matchEnd} from '../match.js'
import {spell} from '../raws.js'
import {joinArguments, splitArguments} from './macro-arguments.js'
import {closerOf, find, type ObjectReader, type Scanner, take} from './scanner.js'

const MACRO = /\{\{\{([a-zA-Z][\w-]*)(\(|\}\}\})/y
const MACRO_END = /\)\}\}\}/g
const SNIPPET = /@@([-A-Za-z0-9]+):/y
const SNIPPET_END = /@@/g
const COOKIE = /\[\d*(?:%|\/\d*)\]/y
const SRC = new RegExp(`_(?<=${WORD_START}src_)`, 'uy')
const LANGUAGE_END = /[ \t\n[{]/g
const CALL = new RegExp(`_(?<=${WORD_START}call_)`, 'uy')
const NAME_END = /[ \t\n[(]/g

export const macro: ObjectReader = (scanner, at) => {
  const {text} = scanner
  const [opening, name, next] = matchAt(MACRO, text, at) ?? []
  if (!opening || !name) return undefined
  const node: Macro = {type: 'macro', name: name.toLowerCase()}
  let end = at + opening.length
  if (next === '(') {
    const closer = find(scanner, MACRO_END, end)
    if (closer === text.length) return undefined
    node.args = splitArguments(text.slice(end, closer))
    spell(node, 'text', text.slice(end, closer), joinArguments(node.args))
    end = closer + 4
  }
  node.position = take(scanner, at, end)
  spell(node, 'marker', name, node.name)
  return node
}

export const exportSnippet: ObjectReader = (scanner, at) => {
  const [opening, backend] = matchAt(SNIPPET, scanner.text, at) ?? []
  if (!opening || !backend) return undefined
  const closer = find(scanner, SNIPPET_END, at + opening.length)
  if (closer === scanner.text.length) return undefined
  const value = scanner.text.slice(at + opening.length, closer)
  return {type: 'export-snippet', backend, value, position: take(scanner, at, closer + 2)}
}

export const statisticsCookie: ObjectReader = (scanner, at) => {
  const end = matchEnd(COOKIE, scanner.text, at)
  if (!end) return undefined
  const value = scanner.text.slice(at, end)
  return {type: 'statistics-cookie', value, position: take(scanner, at, end)}
}

/** Reads `name[header](body)` after an underscore; the header is optional. */
function readInvocation(scanner: Scanner, at: number, nameEnd: RegExp, pair: '()' | '{}') {
  const {text} = scanner
  const afterName = find(scanner, nameEnd, at)
  const opener = (closerOf(scanner, afterName, '[]') ?? afterName - 1) + 1
  const closer = closerOf(scanner, opener, pair)
  if (afterName === at + 1 || !closer) return undefined
  return {
    name: text.slice(at + 1, afterName),
    header: text.slice(afterName, opener),
    body: text.slice(opener + 1, closer),
    end: closer + 1
  }
}

/** Returns the value of a header such as `[:results raw]`, without its brackets. */
export const readHeader = (source: string): string =>
  source.slice(1, -1).trim().replaceAll('\n', ' ')

const usualHeader = (value: string) => value && `[${value}]`

export const inlineSrcBlock: ObjectReader = (scanner, at) => {
  if (at - 3 < scanner.end || !matchEnd(SRC, scanner.text, at)) return undefined
  const parts = readInvocation(scanner, at, LANGUAGE_END, '{}')
  if (!parts) return undefined
  const parameters = readHeader(parts.header)
  const node: InlineSrcBlock = {
    type: 'inline-src-block',
    language: parts.name,
    ...(parameters && {parameters}),
    value: parts.body,
    position: take(scanner, at - 3, parts.end)
  }
  spell(node, 'before', parts.header, usualHeader(parameters))
  return node
}

export const inlineBabelCall: ObjectReader = (scanner, at) => {
  if (at - 4 < scanner.end || !matchEnd(CALL, scanner.text, at)) return undefined
  const parts = readInvocation(scanner, at, NAME_END, '()')
  if (!parts) return undefined
  const end = (closerOf(scanner, parts.end, '[]') ?? parts.end - 1) + 1
  const after = scanner.text.slice(parts.end, end)
  const insideHeader = readHeader(parts.header)
  const endHeader = readHeader(after)
  const node: InlineBabelCall = {
    type: 'inline-babel-call',
    name: parts.name,
    ...(insideHeader && {insideHeader}),
    ...(parts.body && {arguments: parts.body}),
    ...(endHeader && {endHeader}),
    position: take(scanner, at - 4, end)
  }
  spell(node, 'before', parts.header, usualHeader(insideHeader))
  spell(node, 'after', after, usualHeader(endHeader))
  return node
}
