import {keywords, type OrgNode, ownElements, type Syntax, walkElements} from 'orga-ast'
import {createMeter, type LimitOptions, sizeOf} from 'orga-meter'
import {createGrammar, type Grammar} from 'orga-parse/internal'
import type {VFile} from 'vfile'
import {item} from './elements/hanging.js'
import {isElement, writeElements} from './elements/index.js'
import {affiliated} from './elements/keywords.js'
import {writeObjects} from './objects/index.js'
import {writeOutline} from './outline.js'
import {settleDoubts} from './read-back.js'
import {type SpacingOptions, spaceHeadlines} from './spacing.js'
import {marginAt} from './spelling.js'
import type {Handler, Line, State} from './state.js'
import {documentAround, entryAround} from './surround.js'
import {verify} from './verify.js'

export interface Options extends SpacingOptions, LimitOptions {
  /** The parser options that the text will be read with. Default: those it was parsed with. */
  syntax?: Syntax
  /** The line end for all lines. Default: what a root or a headline was parsed with, else `\n`. */
  lineEnd?: '\n' | '\r\n'
  /** Whether text such as `user_id`, `x^2` and URLs is escaped too. Default: `false`. */
  strictEscapes?: boolean
  /** Receives the messages. If it is given, the text is parsed again and compared with the tree. */
  file?: VFile
  /** Functions that write your own nodes, by type. Default: `{}`. */
  handlers?: Record<string, Handler>
}

function joinLines(lines: readonly Line[], lineEnd: string, keepsOwnEnds = false): string {
  const endOf = (line: Line) => (keepsOwnEnds ? line.end : undefined) ?? lineEnd
  const last = lines.length - 1
  const texts = new Array<string>(lines.length)
  for (let index = 0; index <= last; index++) {
    const line = lines[index] as Line
    if (index === last) texts[index] = line.text + endOf(line)
    else if (endOf(line) === lineEnd) texts[index] = line.text
    else return lines.map((each) => each.text + endOf(each)).join('')
  }
  return texts.join(lineEnd)
}

const toLines = (state: State, from = 0, to?: number) =>
  joinLines(state.lines.slice(from, to), '\n')

/** Writes a node other than a root or a headline. Some need a temporary parent for that. */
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
      writeElements(state, ownElements(entryAround(node)), 0)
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

/** For a node without its document, the TODO keywords are those that the node uses. */
function grammarOf(node: OrgNode, syntax: Syntax | undefined): Grammar {
  if (node.type === 'root') return createGrammar(syntax ?? node.syntax ?? {}, keywords(node))
  const grammar = createGrammar(syntax ?? node.raws?.syntax ?? {}, keywords(node))
  if (syntax) return grammar
  walkElements(node, (each) => {
    if (each.type !== 'headline' && each.type !== 'inlinetask') return
    if (each.todoKeyword) grammar.todoTypes.set(each.todoKeyword, 'todo')
  })
  return grammar
}

function write(node: OrgNode, grammar: Grammar, options: Options): string {
  const state: State = {
    lines: [],
    grammar,
    handlers: new Map(Object.entries(options.handlers ?? {})),
    meter: createMeter(options.limits, () => sizeOf(node)),
    file: options.file,
    strictEscapes: options.strictEscapes ?? false,
    closers: [],
    depth: 0,
    opening: undefined,
    doubtful: false,
    hasNewHeadline: false,
    writeElements
  }
  if (node.type !== 'root' && node.type !== 'headline') {
    const text = writePart(state, node)
    return options.lineEnd === '\r\n' ? text.replaceAll('\n', '\r\n') : text
  }
  writeOutline(state, node)
  const {lineEnd = '\n', byteOrderMark, unterminated} = node.raws ?? {}
  const lines = spaceHeadlines(state, options)
  if (options.lineEnd) for (const line of lines) line.end = undefined
  const last = lines.at(-1)
  if (last && unterminated) last.end = ''
  const text = joinLines(lines, options.lineEnd ?? lineEnd, true)
  return byteOrderMark ? `\ufeff${text}` : text
}

/**
 * Writes a tree, or any single node, as Org text. A headline that is written on its own keeps the
 * line ends and the syntax of the file that it came from.
 *
 * @returns The text.
 * @throws {Error} If writing a node would change the structure of the file. The message names the
 *   node.
 * @throws {TypeError} If `node` is not a single node, or if the spacing options are not valid.
 */
export function stringify(node: OrgNode, options: Options = {}): string {
  if (typeof node?.type !== 'string')
    throw new TypeError(
      'Expected one node. To write a list of them, put it into a root or a paragraph'
    )
  const grammar = grammarOf(node, options.syntax)
  const text = write(node, grammar, options)
  const document = options.file && documentAround(node)
  if (document)
    verify(
      document,
      document === node ? text : write(document, grammar, {...options, file: undefined}),
      grammar,
      options
    )
  return text
}
