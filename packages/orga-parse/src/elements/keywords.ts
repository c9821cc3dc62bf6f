// Lines that start with `#+`, other than blocks.
import type {BabelCall, Call, Caption, Keyword} from 'orga-ast'
import {skipBlanks, trimBlanks} from '../blanks.js'
import {IN_CAPTION} from '../objects/allowed.js'
import {pairBrackets} from '../objects/scanner.js'
import {indentOf, type Spelled, spell} from '../raws.js'
import {lineAt, point, span} from '../source.js'
import {type ElementReader, objectsInLine, type State} from '../state.js'
import {trimTrailing} from './margins.js'
import {AFFILIATED, BABEL_CALL, BLOCK, DYNAMIC_BLOCK, KEYWORD} from './patterns.js'

/** Returns the current name of an affiliated keyword, such as `NAME` for `tblname`. */
export function affiliatedKey(spelling: string): string {
  const key = spelling.toUpperCase()
  if (/^(DATA|LABEL|RESNAME|SOURCE|SRCNAME|TBLNAME)$/.test(key)) return 'NAME'
  return key === 'RESULT' ? 'RESULTS' : key === 'HEADERS' ? 'HEADER' : key
}

/** Returns the value after a marker that ends at `index`, and records the blanks around it. */
export function readValue(node: Spelled, line: string, index: number, usualGap = ' '): string {
  const text = trimTrailing(node, line)
  const start = skipBlanks(text, index)
  if (start < text.length) spell(node, 'afterMarker', text.slice(index, start), usualGap)
  return text.slice(start)
}

export const keyword: ElementReader = (state, line) => {
  const text = lineAt(state, line)
  const [marker, name] = KEYWORD.exec(text) ?? []
  if (!marker || !name || BLOCK.test(text) || DYNAMIC_BLOCK.test(text)) return undefined
  const key = name.toUpperCase()
  const node: Keyword = {type: 'keyword', key, value: '', position: span(state, line)}
  spell(node, 'marker', name, key)
  node.value = readValue(node, text, marker.length)
  return node
}

function readCaption(
  state: State,
  line: number,
  index: number,
  short: string | undefined
): Caption {
  const text = lineAt(state, line)
  const node: Caption = {type: 'caption', children: [], position: span(state, line)}
  const start = skipBlanks(text, index)
  const {length} = readValue(node, text, index)
  node.children = objectsInLine(state, line, start, start + length, IN_CAPTION)
  if (short !== undefined) {
    const [from, to] = [index - 2 - short.length, index - 2]
    node.children.unshift({
      type: 'short-caption',
      children: objectsInLine(state, line, from, to, IN_CAPTION),
      position: {start: point(state, line, from), end: point(state, line, to)}
    })
  }
  return node
}

export function affiliatedLine(state: State, line: number, margin: number): Keyword | Caption {
  const text = lineAt(state, line)
  const [marker = '', dual, option, single] = AFFILIATED.exec(text) ?? []
  const name = dual ?? single ?? ''
  const key = affiliatedKey(name)
  let node: Keyword | Caption
  if (key === 'CAPTION') node = readCaption(state, line, marker.length, option)
  else {
    node = {type: 'keyword', key, ...(option && {option}), value: '', position: span(state, line)}
    node.value = readValue(node, text, marker.length)
    if (option === '') spell(node, 'before', '[]')
  }
  spell(node, 'marker', name, key)
  spell(node, 'indent', indentOf(text, margin), 0)
  return node
}

/** `name[insideHeader](arguments) endHeader`, of which any part may be missing. */
export function readCall(source: string): Call {
  let index = source.search(/[[\]()]|$/)
  const name = trimBlanks(source.slice(0, index))
  const [insideHeader, values] = ['[]', '()'].map((pair) => {
    const start = index
    const closer = pairBrackets(source, pair).get(start)
    if (closer === undefined) return ''
    index = closer + 1
    return trimBlanks(source.slice(start + 1, closer))
  })
  const endHeader = trimBlanks(source.slice(index))
  return {
    ...(name && {name}),
    ...(insideHeader && {insideHeader}),
    ...(values && {arguments: values}),
    ...(endHeader && {endHeader})
  }
}

export function formatCall({
  name = '',
  insideHeader,
  arguments: values = '',
  endHeader
}: Call): string {
  return `${name}${insideHeader ? `[${insideHeader}]` : ''}(${values})${endHeader ? ` ${endHeader}` : ''}`
}

export const babelCall: ElementReader = (state, line) => {
  const text = lineAt(state, line)
  const [opening, marker] = BABEL_CALL.exec(text) ?? []
  if (!opening) return undefined
  const node: BabelCall = {type: 'babel-call'}
  const source = readValue(node, text, opening.length)
  Object.assign(node, readCall(source), {position: span(state, line)})
  spell(node, 'marker', marker, '#+CALL:')
  spell(node, 'text', source, formatCall(node))
  return node
}
