// An entry's text, cut into pieces that keep every byte. Running text is cut into lines. Lists,
// tables and the like are groups, whose members are merged each by itself.

import type {OrgNode, Syntax} from 'orga-ast'
import {indentation} from 'orga-elisp/indentation'
import type {Spaced} from '../spacing.js'
import {isBlank, linesOf, squeeze, treeOf, withoutCookies} from '../text.js'

export type Kind = 'list' | 'table' | 'keywords' | 'footnotes'

interface Line {
  /** A blank line inside a block is a `line`, since it is content there. */
  type: 'line' | 'blank'
  text: string
}

export interface Group {
  type: Kind
  text: string
  members: Member[]
  /** A table's formulas. */
  tail: string
}

export interface Drawer {
  type: 'drawer'
  text: string
  name: string
  head: string
  pieces: Piece[]
  tail: string
}

export type Piece = Line | Group | Drawer

export interface Member extends Spaced {
  type: 'item' | 'clock' | 'keyword' | 'footnote' | 'row'
  text: string
  name: string
  /** Its first line, and what follows that. */
  head: string
  pieces: Piece[]
  /** When a clock was started, or a note was logged. */
  time?: string | undefined
}

export interface Body {
  /** The comment above the property drawer of a file. */
  opening: Piece[]
  planning: string
  properties: string
  rest: Piece[]
}

/** Indentation, bullet, the blanks and counter after it, checkbox, and text. */
export const ITEM =
  /^([ \t]*)(\S+)((?:[ \t]+\[@\w+\])?[ \t]*)(\[[ Xx-]\](?:[ \t]+|(?=\r?\n)))?(.*)$/s

const TIME = /\[(\d{4}-\d\d-\d\d)[^\][\d]*(\d\d:\d\d)\]/
const LOG_NOTE = new RegExp(`${TIME.source}(?: \\\\\\\\)?$`)

const KINDS = new Map<string, Kind>([
  ['plain-list', 'list'],
  ['clock', 'list'],
  ['keyword', 'keywords'],
  ['footnote-definition', 'footnotes']
])
const CONTAINERS = /^(?:quote-block|center-block|special-block|dynamic-block|inlinetask)$/

export const textOf = (pieces: Piece[]): string => pieces.map(({text}) => text).join('')

/** A text as mere lines, whatever they mean. */
export const plainPieces = (text: string): Piece[] =>
  linesOf(text).map((line) => ({type: isBlank(line) ? 'blank' : 'line', text: line}))

/** Without a bar at its end, a row's last cell takes the rest of the line. */
export function cellsOf(row: string): string[] {
  const cells = row.trim().split('|').slice(1)
  return cells.at(-1) === '' ? cells.slice(0, -1) : cells
}

/** For Org, `|-5|` is a rule too. Here it is a row, so that its text is not taken for padding. */
export const isRule = (row: string): boolean => /^[ \t]*\|-[-+|\s]*$/.test(row)

export function rowOf(text: string): Member {
  const name = isRule(text) ? '|-' : (cellsOf(text)[0]?.trim() ?? '')
  return {type: 'row', text, name, head: text, pieces: [], before: '', after: ''}
}

/** `offset` is the number of lines that the parser saw before these. */
function createReader(lines: string[], offset: number) {
  const between = (from: number, to: number) => lines.slice(from, to).join('')
  const endOf = ({position}: OrgNode) => (position?.end.line ?? 0) - offset
  const startOf = (node: OrgNode) =>
    (node.position?.start.line ?? 0) -
    offset -
    1 +
    (('affiliated' in node && node.affiliated?.length) || 0)

  function readMember(node: OrgNode): Member {
    const [from, to] = [startOf(node), endOf(node)]
    const head = lines[from] ?? ''
    const pieces = readPieces('children' in node ? node.children : [], from + 1, to)
    const common = {text: between(from, to), head, pieces, before: '', after: ''}
    if (node.type === 'keyword') return {type: 'keyword', name: node.key, ...common}
    if (node.type === 'footnote-definition') return {type: 'footnote', name: node.label, ...common}
    if (node.type === 'clock') {
      const time = TIME.exec(head)?.slice(1).join(' ')
      return {type: 'clock', name: time ?? squeeze(head), time, ...common}
    }
    const [, , , , box, words = ''] = ITEM.exec(head) ?? []
    const name = withoutCookies(words)
    const time = box ? undefined : LOG_NOTE.exec(name)?.slice(1).join(' ')
    return {type: 'item', name, time, ...common}
  }

  function readGroup(type: Kind, nodes: OrgNode[]): Group {
    const members = nodes.map(readMember)
    let [text, gap] = ['', '']
    for (const [index, member] of members.entries()) {
      const [node, next] = [nodes[index], nodes[index + 1]]
      member.before = gap
      // The last one is given the spacing of the others, in case something comes to follow it.
      if (node && next) gap = between(endOf(node), startOf(next))
      member.after = gap
      text += member.text + (next ? gap : '')
    }
    return {type, text, members, tail: ''}
  }

  function readPieces(nodes: OrgNode[], from: number, to: number): Piece[] {
    const pieces: Piece[] = []
    let line = from
    const addLines = (end: number, isContent = false) => {
      for (; line < end; line++) {
        const text = lines[line] ?? ''
        pieces.push({type: !isContent && isBlank(text) ? 'blank' : 'line', text})
      }
    }
    let run: {type: Kind; nodes: OrgNode[]; margin: number} | undefined
    const closeRun = () => {
      if (run) pieces.push(readGroup(run.type, run.nodes))
      run = undefined
    }

    for (const node of nodes) {
      const [start, end] = [startOf(node), endOf(node)]
      if (start < line) continue
      const type = KINDS.get(node.type)
      const margin = indentation(lines[start] ?? '')
      const isNext = start === line || (type === 'footnotes' && isBlank(between(line, start)))
      if (run?.type !== type || run?.margin !== margin || !isNext) closeRun()
      if (!run) addLines(start)
      const text = type ? '' : between(start, end)
      if (type) {
        run ??= {type, nodes: [], margin}
        for (const member of node.type === 'plain-list' ? node.children : [node])
          run.nodes.push(member)
      } else if (node.type === 'table') {
        const last = start + node.children.length
        const members = lines.slice(start, last).map(rowOf)
        pieces.push({type: 'table', text, members, tail: between(last, end)})
      } else if (node.type === 'drawer') {
        const [head, tail] = [between(start, start + 1), between(end - 1, end)]
        const inner = readPieces(node.children, start + 1, end - 1)
        pieces.push({
          type: 'drawer',
          text,
          name: node.name.toUpperCase(),
          head,
          pieces: inner,
          tail
        })
      } else if (CONTAINERS.test(node.type) && 'children' in node) {
        for (const piece of readPieces(node.children, start, end))
          pieces.push(piece.type === 'blank' ? {...piece, type: 'line'} : piece)
      } else addLines(end, true)
      line = end
    }
    closeRun()
    addLines(to)
    return pieces
  }
  return {between, startOf, endOf, readPieces}
}

export function readBody(text: string, isRoot: boolean, syntax: Syntax): Body {
  const lines = linesOf(text)
  const tree = treeOf(isRoot ? text : `* x\n${text}`, syntax)
  const [first] = tree?.children ?? []
  const section = first?.type === 'headline' ? first.children[1] : first
  const nodes: OrgNode[] = section?.type === 'section' ? [...section.children] : []
  const {between, startOf, endOf, readPieces} = createReader(lines, isRoot ? 0 : 1)

  let line = 0
  function take(type: string): string {
    const [node] = nodes
    if (node?.type !== type || startOf(node) !== line) return ''
    nodes.shift()
    line = endOf(node)
    return between(startOf(node), line)
  }
  const opening = plainPieces(isRoot ? take('comment') : '')
  const [planning, properties] = [take('planning'), take('property-drawer')]
  return {opening, planning, properties, rest: readPieces(nodes, line, lines.length)}
}
