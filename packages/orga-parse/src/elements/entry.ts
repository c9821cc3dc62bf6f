// The planning line and the property drawer, which must directly follow a heading.

import type {
  Heading,
  NodeProperty,
  OrgElement,
  Planning,
  PlanningEntry,
  PropertyDrawer,
  Title
} from 'orga-ast'
import {indentation} from 'orga-elisp/indentation'
import {skipBlanks} from '../blanks.js'
import {readHeadingLine} from '../heading-line.js'
import {matchAt} from '../match.js'
import {IN_TITLE} from '../objects/allowed.js'
import {locate} from '../objects/scanner.js'
import {timestamp} from '../objects/timestamp.js'
import {indentOf, spell} from '../raws.js'
import {lineAt, point, span} from '../source.js'
import {type ElementReader, objectsInLine, type Scope, type State, scanLine} from '../state.js'
import {readValue} from './keywords.js'
import {comment} from './lines.js'
import {readBlankLinesAfter, spellCloser, trimTrailing} from './margins.js'
import {PLANNING} from './patterns.js'

const PLANNING_KEYWORD = /(CLOSED|DEADLINE|SCHEDULED):([ \t]*)/g
const PROPERTIES = /^[ \t]*(:PROPERTIES:)[ \t]*$/i
const PROPERTY = /^[ \t]*:([^ \t]+):(?![^ \t])/
const END = /^[ \t]*:END:[ \t]*$/i

export function readTitle(state: State, node: Omit<Heading, 'type'>, line: number): Title {
  const {start, end} = readHeadingLine(node, lineAt(state, line), state.grammar)
  return {
    type: 'title',
    children: objectsInLine(state, line, start, end, IN_TITLE),
    position: {start: point(state, line, start), end: point(state, line, end)}
  }
}

const planning: ElementReader = (state, line) => {
  const text = lineAt(state, line)
  if (!PLANNING.test(text)) return undefined
  const scanner = scanLine(state, line, 0)
  const entries: Array<{entry: PlanningEntry; start: number; end: number}> = []
  for (let match = matchAt(PLANNING_KEYWORD, text, 0); match; match = PLANNING_KEYWORD.exec(text)) {
    const type =
      match[1] === 'CLOSED' ? 'closed' : match[1] === 'DEADLINE' ? 'deadline' : 'scheduled'
    const stamp = timestamp(scanner, PLANNING_KEYWORD.lastIndex)
    // If a keyword is repeated, the last one counts.
    const earlier = entries.findIndex(({entry}) => entry.type === type)
    if (earlier >= 0) entries.splice(earlier, 1)
    if (!stamp) continue
    const entry: PlanningEntry = {
      type,
      children: [stamp],
      position: locate(scanner, match.index, scanner.end)
    }
    spell(entry, 'afterMarker', match[2], ' ')
    entries.push({entry, start: match.index, end: scanner.end})
    PLANNING_KEYWORD.lastIndex = scanner.end
  }

  // Emacs ignores anything else on the line, so it is kept in `raws` like whitespace.
  let index = skipBlanks(text)
  const children = entries.map(({entry, start, end}, place) => {
    if (place > 0 || start > index) spell(entry, 'before', text.slice(index, start), ' ')
    index = end
    return entry
  })
  const node: Planning = {type: 'planning', children, position: span(state, line)}
  spell(node, 'trailing', text.slice(index), '')
  return node
}

const propertyDrawer: ElementReader = (state, first, scope) => {
  const text = lineAt(state, first)
  const marker = PROPERTIES.exec(text)?.[1]
  if (!marker) return undefined
  const margin = indentation(text)
  const children: NodeProperty[] = []
  for (let line = first + 1; line < scope.end; line++) {
    const content = lineAt(state, line)
    if (END.test(content)) {
      const position = span(state, first, line + 1)
      const node: PropertyDrawer = {type: 'property-drawer', children: children.slice(), position}
      spell(node, 'marker', marker, ':PROPERTIES:')
      trimTrailing(node, text)
      spellCloser(node, content, margin, ':END:')
      return node
    }
    const opening = PROPERTY.exec(content)
    const key = opening?.[1]
    if (!key) break
    const property: NodeProperty = {
      type: 'node-property',
      key,
      value: '',
      position: span(state, line)
    }
    spell(property, 'indent', indentOf(content, margin), 0)
    property.value = readValue(property, content, opening[0].length, propertyGap(key))
    children.push(property)
  }
  return undefined
}

/** Emacs lines values up after keys of up to eight characters. */
export const propertyGap = (key: string): string => ' '.repeat(Math.max(1, 9 - key.length))

const OPENING_READERS = {
  top: [comment, propertyDrawer],
  heading: [planning, propertyDrawer],
  later: []
}

/**
 * Reads the elements below a heading, or at the top of the file. `place` is `later` if blank lines
 * follow the heading, after which Org recognises no planning line or property drawer.
 */
export function readBody(
  state: State,
  from: number,
  scope: Scope,
  place: keyof typeof OPENING_READERS
): OrgElement[] {
  const opening: OrgElement[] = []
  const readers = OPENING_READERS[place]
  let line = from
  for (let index = 0; index < readers.length && line < scope.end; index++) {
    const node = readers[index]?.(state, line, scope)
    if (!node) continue
    spell(node, 'indent', indentOf(lineAt(state, line), scope.margin), 0)
    line = readBlankLinesAfter(state, node, scope)
    opening.push(node)
  }
  const rest = state.readElements(state, line, scope)
  return opening.length > 0 ? opening.concat(rest) : rest
}
