// Objects are read from left to right. A pattern jumps to the next trigger, which is a character
// that can indicate an object, and the readers for that character try in turn. A reader looks for
// its closing delimiter only through `find` and `closerOf`. Those never search the same text twice,
// so parsing takes linear time.

import type {OrgObject} from 'orga-ast'
import {MAX_DEPTH, tooDeep} from '../limit.js'
import {matchEnd} from '../match.js'
import {codeAt, lengthOf, sliceOf} from '../strings.js'
import {emphasis, literal, script} from './emphasis.js'
import {
  exportSnippet,
  inlineBabelCall,
  inlineSrcBlock,
  macro,
  statisticsCookie
} from './generated.js'
import {entity, latexFragment, lineBreak} from './latex.js'
import {angleLink, bracketLink, plainLink, radioLink, radioTarget, target} from './links.js'
import {findRadio} from './radio.js'
import {citation, footnoteReference} from './references.js'
import {type Allowed, type Inline, locate, type ObjectReader, type Scanner} from './scanner.js'
import {timestamp} from './timestamp.js'

/** It passes over the commonest false alarms, which are those in `and/or` and `note: this`. */
const TRIGGER = /[*/+=~_^\\$[<{@:](?<![a-z][*/+=~]|:(?= ))/g

// biome-ignore format: one row for each character
const READERS = new Map<string, Array<[OrgObject['type'], ObjectReader]>>([
  ['*', [['bold', emphasis('bold')]]],
  ['/', [['italic', emphasis('italic')]]],
  ['+', [['strike-through', emphasis('strike-through')]]],
  ['=', [['verbatim', literal('verbatim')]]],
  ['~', [['code', literal('code')]]],
  ['_', [['inline-src-block', inlineSrcBlock], ['inline-babel-call', inlineBabelCall],
         ['underline', emphasis('underline')], ['subscript', script('subscript')]]],
  ['^', [['superscript', script('superscript')]]],
  ['\\', [['line-break', lineBreak], ['entity', entity], ['latex-fragment', latexFragment]]],
  ['$', [['latex-fragment', latexFragment]]],
  ['[', [['link', bracketLink], ['footnote-reference', footnoteReference], ['citation', citation],
         ['timestamp', timestamp], ['statistics-cookie', statisticsCookie]]],
  ['<', [['radio-target', radioTarget], ['target', target], ['timestamp', timestamp],
         ['link', angleLink]]],
  ['{', [['macro', macro]]],
  ['@', [['export-snippet', exportSnippet]]],
  [':', [['link', plainLink]]]
])

const READERS_BY_CODE = Array.from({length: 128}, (_, code) =>
  READERS.get(String.fromCharCode(code))
)

export function createScanner(inline: Inline, text: string, base: number, depth: number): Scanner {
  if (depth > MAX_DEPTH) throw tooDeep(inline.locate(base))
  return {inline, text, base, depth, start: 0, end: 0, found: undefined, pairs: undefined, contents}
}

function contents(parent: Scanner, start: number, end: number, allowed: Allowed): OrgObject[] {
  const {inline, text, base, depth} = parent
  const slice = sliceOf(text, start, end)
  if (!inline.grammar.radioTargets && !mayHoldMarkup(slice))
    return slice ? [plainText(parent, start, end)] : []
  return readObjects(createScanner(inline, slice, base + start, depth + 1), allowed)
}

function readAt(scanner: Scanner, at: number, allowed: Allowed): OrgObject | undefined {
  const readers = READERS_BY_CODE[codeAt(scanner.text, at)] ?? []
  for (let index = 0; index < readers.length; index++) {
    const reader = readers[index]
    const node = reader && allowed.has(reader[0]) && reader[1](scanner, at)
    if (node) return node
  }
  return undefined
}

function plainText(scanner: Scanner, start: number, end: number): OrgObject {
  return {
    type: 'text',
    value: sliceOf(scanner.text, start, end),
    position: locate(scanner, start, end)
  }
}

/** Whether text has a character that could be part of markup. */
export const mayHoldMarkup = (text: string): boolean => matchEnd(TRIGGER, text, 0) > 0

export function readObjects(scanner: Scanner, allowed: Allowed): OrgObject[] {
  const {text} = scanner
  const length = lengthOf(text)
  const radioTargets = allowed.has('link') ? scanner.inline.grammar.radioTargets : undefined
  const nodes: OrgObject[] = []
  let radio = radioTargets && findRadio(radioTargets, text, 0)
  let at = -1
  let from = 0

  while (from < length) {
    if (at < from) at = (matchEnd(TRIGGER, text, from) || length + 1) - 1
    if (at === length && !radio) break
    const textStart = scanner.end
    const node =
      radio && radio.start <= at ? radioLink(scanner, radio) : readAt(scanner, at, allowed)
    if (!node) {
      from = at + 1
      continue
    }
    if (scanner.start > textStart) nodes.push(plainText(scanner, textStart, scanner.start))
    nodes.push(node)
    from = scanner.end
    if (radio && radio.start < from) radio = radioTargets && findRadio(radioTargets, text, from)
  }

  if (scanner.end === 0) return text ? [plainText(scanner, 0, length)] : nodes
  if (scanner.end < length) nodes.push(plainText(scanner, scanner.end, length))
  // An array that has grown has spare capacity. Its copy does not, which saves memory.
  return nodes.slice()
}
