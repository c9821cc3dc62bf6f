import type {Link} from 'orga-ast'
import {WIDE_PUNCTUATION, WIDE_SYMBOL} from '../characters.js'
import {matchAt, matchEnd} from '../match.js'
import {spell} from '../raws.js'
import {IN_DESCRIPTION, MINIMAL} from './allowed.js'
import {escapeTarget, unescapeTarget} from './link-target.js'
import type {RadioMatch} from './radio.js'
import {contents, find, type ObjectReader, type Scanner, take} from './scanner.js'

const BRACKET_TARGET = /\[\[(?:[^[\]\\]+(?![^[\]\\])|\\.)+\]/sy
const BRACKETS_END = /\]\]/g
const ANGLE_END = />/g

const IN_PATH = '[^ \\t\\n()<>[\\]]'
const GROUP = `[<([](?:${IN_PATH}|[<([]${IN_PATH}*[>)\\]])*[>)\\]]`
const LAST = `[^ \\t\\n!-,.:-@[-\`{-~${WIDE_PUNCTUATION}${WIDE_SYMBOL}]`
const PLAIN_PATH = new RegExp(`(?:${IN_PATH}|${GROUP})+(?:${LAST}|${GROUP})`, 'uy')

const NAME = '[^<>\\n\\r \\t](?:[^<>\\n\\r]*[^<>\\n\\r \\t])?'
const TARGET = new RegExp(`<<${NAME}>>`, 'y')
const RADIO_TARGET = new RegExp(`<<<${NAME}>>>`, 'y')

export const bracketLink: ObjectReader = (scanner, at) => {
  const {text} = scanner
  const afterTarget = matchEnd(BRACKET_TARGET, text, at)
  if (!afterTarget) return undefined

  let children: Link['children'] = []
  let end = afterTarget + 1
  if (text[afterTarget] === '[') {
    const closer = find(scanner, BRACKETS_END, afterTarget + 2)
    if (closer >= text.length) return undefined
    children = contents(scanner, afterTarget + 1, closer, IN_DESCRIPTION)
    end = closer + 2
  } else if (text[afterTarget] !== ']') return undefined

  const source = text.slice(at + 2, afterTarget - 1)
  const target = unescapeTarget(source)
  const position = take(scanner, at, end)
  const node: Link = {type: 'link', format: 'bracket', target, children, position}
  if (source !== target) spell(node, 'text', source, escapeTarget(target))
  return node
}

/** Called at the colon. */
export const plainLink: ObjectReader = (scanner, at) => {
  const {text} = scanner
  if (text[at + 1] === ' ') return undefined
  const type = matchAt(scanner.inline.grammar.linkTypeBefore, text, at)?.[1]
  if (!type || at - type.length < scanner.end) return undefined
  const end = matchEnd(PLAIN_PATH, text, at + 1)
  if (!end) return undefined
  const target = text.slice(at - type.length, end)
  const position = take(scanner, at - type.length, end)
  return {type: 'link', format: 'plain', target, children: [], position}
}

export const angleLink: ObjectReader = (scanner, at) => {
  const {text} = scanner
  if (!matchEnd(scanner.inline.grammar.linkTypeAt, text, at + 1)) return undefined
  const closer = find(scanner, ANGLE_END, at)
  if (closer === text.length || text[closer - 1] === '\n') return undefined
  const target = text.slice(at + 1, closer)
  const position = take(scanner, at, closer + 1)
  return {type: 'link', format: 'angle', target, children: [], position}
}

export function radioLink(scanner: Scanner, {start, end, target}: RadioMatch): Link {
  const children = contents(scanner, start, end, IN_DESCRIPTION)
  return {type: 'link', format: 'radio', target, children, position: take(scanner, start, end)}
}

export const target: ObjectReader = (scanner, at) => {
  const end = matchEnd(TARGET, scanner.text, at)
  if (!end) return undefined
  const value = scanner.text.slice(at + 2, end - 2)
  return {type: 'target', value, position: take(scanner, at, end)}
}

export const radioTarget: ObjectReader = (scanner, at) => {
  const end = matchEnd(RADIO_TARGET, scanner.text, at)
  if (!end) return undefined
  const children = contents(scanner, at + 3, end - 3, MINIMAL)
  return {type: 'radio-target', children, position: take(scanner, at, end)}
}
