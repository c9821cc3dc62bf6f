import {keywords, type OrgNode, type Syntax} from 'orga-ast'
import {createGrammar} from 'orga-parse/internal'
import {item} from './elements/hanging.js'
import {isElement, writeElements} from './elements/index.js'
import {affiliated} from './elements/keywords.js'
import {writeObjects} from './objects/index.js'
import {writeHeadline, writeRoot} from './outline.js'
import {settleDoubts} from './read-back.js'
import {type SpacingOptions, spaceHeadlines} from './spacing.js'
import {marginAt} from './spelling.js'
import type {Handler, Line, State} from './state.js'

export interface Options extends SpacingOptions {
  /** The syntax that the text will be read with. Default: what a root was parsed with. */
  syntax?: Syntax
  /** By type, for nodes that you added yourself. */
  handlers?: Record<string, Handler>
}

function joinLines(lines: readonly Line[], lineEnd: string, keepsOwnEnds = false): string {
  const last = lines.at(-1)
  if (!last) return ''
  const endOf = (line: Line) => (keepsOwnEnds ? line.end : undefined) ?? lineEnd
  const isMixed = lines.some((line) => line !== last && endOf(line) !== lineEnd)
  if (isMixed) return lines.map((line) => line.text + endOf(line)).join('')
  return lines.map(({text}) => text).join(lineEnd) + endOf(last)
}

const toLines = (state: State, from = 0, to?: number) =>
  joinLines(state.lines.slice(from, to), '\n')

/** A node that makes up no whole line, or none of its own, is written as a part of its parent. */
function writePart(state: State, node: OrgNode): string {
  switch (node.type) {
    case 'title':
    case 'item-tag':
    case 'short-caption':
    case 'citation-prefix':
    case 'citation-suffix':
      return writeObjects(state, node.children, 'title')
    case 'table-cell':
      return writeObjects(state, node.children, 'cell')
    case 'citation-reference':
      return writeObjects(state, [{type: 'citation', children: [node]}], 'paragraph').slice(6, -1)
    case 'scheduled':
    case 'deadline':
    case 'closed':
      writeElements(state, [{type: 'planning', children: [node]}], 0)
      return toLines(state).trim()
    case 'node-property':
      writeElements(state, [{type: 'property-drawer', children: [node]}], 0)
      return toLines(state, 1, -1)
    case 'table-row':
      writeElements(state, [{type: 'table', children: [node]}], 0)
      return toLines(state)
    case 'caption':
      affiliated(state, node, marginAt(0))
      return toLines(state)
    case 'item':
      item(state, node, marginAt(node.bullet === '*' ? 1 : 0))
      break
    case 'section':
      writeElements(state, node.children, 0)
      break
    case 'root':
    case 'headline':
      break
    default:
      if (!isElement(node)) return writeObjects(state, [node], 'paragraph')
      writeElements(state, [node], 0)
  }
  settleDoubts(state, 0, ['* '])
  return toLines(state)
}

/** Write a tree, or any node of one, as Org text. */
export function stringify(node: OrgNode, options: Options = {}): string {
  const root = node.type === 'root' ? node : undefined
  const state: State = {
    lines: [],
    grammar: createGrammar(options.syntax ?? root?.syntax ?? {}, keywords(node)),
    handlers: new Map(Object.entries(options.handlers ?? {})),
    closers: [],
    depth: 0,
    opening: undefined,
    doubtful: false,
    writeElements
  }
  if (node.type === 'root') writeRoot(state, node)
  else if (node.type === 'headline') writeHeadline(state, node, node.level)
  else return writePart(state, node)

  const {lineEnd = '\n', byteOrderMark, unterminated} = root?.raws ?? {}
  const lines = spaceHeadlines(state.lines, options)
  const last = lines.at(-1)
  if (last && unterminated) last.end = ''
  const text = joinLines(lines, lineEnd, root !== undefined)
  return byteOrderMark ? `\ufeff${text}` : text
}
