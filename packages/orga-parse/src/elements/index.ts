// Elements are read line by line. A line's first character picks the readers that try in turn,
// and a line that none of them takes starts a paragraph.

import type {ElementNode, OrgElement} from 'orga-ast'
import {indentation} from 'orga-elisp/indentation'
import {isBlankLine, skipBlanks} from '../blanks.js'
import {MAX_DEPTH, tooDeep} from '../limit.js'
import {indentOf, spell} from '../raws.js'
import {lineAfter, lineAt, point, skipMatching, span} from '../source.js'
import type {ElementReader, Scope, State} from '../state.js'
import {block, drawer, dynamicBlock, latexEnvironment} from './blocks.js'
import {footnoteDefinition} from './footnote.js'
import {inlinetask} from './inlinetask.js'
import {affiliatedLine, babelCall, keyword} from './keywords.js'
import {clock, comment, diarySexp, fixedWidth, horizontalRule} from './lines.js'
import {plainList} from './list.js'
import {readBlankLinesAfter} from './margins.js'
import {paragraph} from './paragraph.js'
import {AFFILIATED, COMMENT, HEADING} from './patterns.js'
import {table, tableEl} from './table.js'

const READERS = new Map<string, ElementReader[]>([
  ['#', [comment, block, babelCall, dynamicBlock, keyword]],
  [':', [fixedWidth, drawer]],
  ['|', [table]],
  ['+', [tableEl, plainList]],
  ['-', [horizontalRule, plainList]],
  ['*', [inlinetask, plainList]],
  ['\\', [latexEnvironment]],
  ['[', [footnoteDefinition]],
  ['%', [diarySexp]],
  ['C', [clock, plainList]],
  ['c', [clock, plainList]]
])
const OTHER_READERS = [plainList]

function readElement(state: State, line: number, scope: Scope): OrgElement {
  const text = lineAt(state, line)
  let node: OrgElement | undefined
  const readers = READERS.get(text.charAt(skipBlanks(text))) ?? OTHER_READERS
  for (let index = 0; !node && index < readers.length; index++)
    node = readers[index]?.(state, line, scope)
  node ??= paragraph(state, line, scope)
  // These three types always start in column 0, whatever the margin is.
  const {type} = node
  if (type !== 'footnote-definition' && type !== 'diary-sexp' && type !== 'inlinetask')
    spell(node, 'indent', indentOf(text, scope.margin), 0)
  return node
}

function takesAffiliated(text: string): boolean {
  return !(
    isBlankLine(text) ||
    COMMENT.test(text) ||
    HEADING.test(text) ||
    /^[ \t]*CLOCK:/i.test(text)
  )
}

function readAffiliated(state: State, from: number, to: number, scope: Scope): OrgElement {
  const margin = indentation(lineAt(state, to))
  const affiliated: ElementNode['affiliated'] = []
  for (let line = from; line < to; line++) affiliated.push(affiliatedLine(state, line, margin))
  const node = readElement(state, to, scope)
  return Object.assign(node, {affiliated, position: span(state, from, lineAfter(node))})
}

export function readElements(state: State, from: number, scope: Scope): OrgElement[] {
  if (from >= scope.end) return []
  if (++state.depth > MAX_DEPTH) throw tooDeep(point(state, from, 0))
  let nodes: OrgElement[] = []
  // The line after the current run of affiliated keywords, where their element would start.
  let owner = from

  for (let line = from; line < scope.end; ) {
    let node: OrgElement
    if (line === from && scope.firstIndex !== undefined) {
      node = paragraph(state, line, scope, scope.firstIndex)
    } else {
      if (owner <= line) owner = skipMatching(state, AFFILIATED, line, scope.end)
      node =
        owner > line && owner < scope.end && takesAffiliated(lineAt(state, owner))
          ? readAffiliated(state, line, owner, scope)
          : readElement(state, line, scope)
    }
    line = readBlankLinesAfter(state, node, scope)
    // Many containers have one element, and an array that has grown has spare capacity.
    if (line >= scope.end && nodes.length === 0) nodes = [node]
    else nodes.push(node)
  }

  state.depth--
  return nodes.length > 1 ? nodes.slice() : nodes
}
