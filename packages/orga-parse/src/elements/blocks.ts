import type {
  CenterBlock,
  CommentBlock,
  Drawer,
  DynamicBlock,
  ElementParent,
  ExampleBlock,
  ExportBlock,
  LatexEnvironment,
  OrgElement,
  QuoteBlock,
  SpecialBlock,
  SrcBlock,
  VerseBlock
} from 'orga-ast'
import {dedent, indentation} from 'orga-elisp/indentation'
import {isBlankLine, skipBlanks, skipBlanksBack} from '../blanks.js'
import {STANDARD} from '../objects/allowed.js'
import {blankLines, type Spelled, spell, spellGap} from '../raws.js'
import {joinPieces, lineAt, point, skipBlankLines, span} from '../source.js'
import {type ElementReader, objectsInLines, type State} from '../state.js'
import {findCloser} from './closers.js'
import {keepsIndentation, removeComma, takesComma} from './commas.js'
import {dedentLines, sharedIndentation, spellCloser, spellLine, trimTrailing} from './margins.js'
import {endsParagraph} from './paragraph.js'
import {BLOCK, DRAWER, DYNAMIC_BLOCK, LATEX_ENVIRONMENT} from './patterns.js'

/** A block's first and last line, and the column of its first. */
interface Frame {
  first: number
  last: number
  column: number
}

const SRC_HEADER =
  /^([^ \t]*)(?:( +)((?:-l ".+"|-[ikr]|[-+]n(?: *\d+)?)(?: +(?:-l ".+"|-[ikr]|[-+]n(?: *\d+)?))*))?([ \t]*)(.*)/is

/** Emacs reads the empty lines that open a block as a paragraph with nothing in it. */
function readBlockContents(state: State, node: ElementParent, {first, last, column}: Frame) {
  const scope = {end: last, margin: column}
  const start = skipBlankLines(state, first + 1, last)
  node.children = state.readElements(state, start, scope)
  if (start === first + 1) return
  const joinsText =
    start === first + 2 && lineAt(state, first + 1) && !endsParagraph(state, start, last)
  if (joinsText && start < last) {
    spell(node, 'lead', blankLines(state.lines, first + 1, start))
    return
  }
  const position = {start: point(state, first + 1, 0), end: point(state, start, 0)}
  const empty: OrgElement = {type: 'paragraph', children: [], position}
  spell(empty, 'trailing', lineAt(state, first + 1), '')
  spell(empty, 'blank', blankLines(state.lines, first + 2, start), 0)
  node.children.unshift(empty)
}

/** Both one empty line and no line make an empty value, so `raws` records which it was. */
function contentLines(state: State, node: Spelled, {first, last}: Frame): string[] {
  if (last === first + 2 && isBlankLine(lineAt(state, first + 1))) spell(node, 'lineCount', 1)
  return state.lines.slice(first + 1, last)
}

function readCode(state: State, node: Spelled, frame: Frame, switches?: string): string {
  const lines = contentLines(state, node, frame)
  const margin = keepsIndentation(switches) ? 0 : sharedIndentation(node, lines, frame.column)
  const code = lines.map((text, line) => {
    // A makefile needs its tabs, and Emacs tangles them.
    const indented = dedent(text, margin, true)
    const special = takesComma(indented)
    const content = special ? removeComma(indented) : indented
    spellLine(node, lines, line, content, margin, special && content === indented)
    return content
  })
  return joinPieces(state, frame.first + 1, code)
}

function readProse(state: State, node: Spelled, frame: Frame): string[] {
  const lines = contentLines(state, node, frame)
  return dedentLines(node, lines, sharedIndentation(node, lines, frame.column))
}

function readSrcBlock(state: State, frame: Frame, header: string): SrcBlock {
  const node: SrcBlock = {type: 'src-block', value: ''}
  const [, language, beforeSwitches = '', switches, gap = '', parameters] =
    SRC_HEADER.exec(header) ?? []
  if (language) node.language = language
  if (switches) node.switches = switches
  if (parameters) node.parameters = parameters
  spellGap(node, 'afterName', switches ? beforeSwitches : gap)
  if (switches && parameters) spell(node, 'afterSwitches', gap, ' ')
  node.value = readCode(state, node, frame, switches)
  return node
}

function readNamedBlock(state: State, frame: Frame, name: string, header: string): OrgElement {
  const kind = name.toLowerCase()
  const fields = header ? {parameters: header} : {}
  switch (kind) {
    case 'src':
      return readSrcBlock(state, frame, header)
    case 'example': {
      const node: ExampleBlock = {
        type: 'example-block',
        ...(header && {switches: header}),
        value: ''
      }
      node.value = readCode(state, node, frame, header)
      return node
    }
    case 'export': {
      const backend = /^[^ \t]+$/.test(header) && header.toLowerCase()
      const node: ExportBlock = {type: 'export-block', ...(backend ? {backend} : fields), value: ''}
      if (backend) spell(node, 'text', header, backend)
      node.value = readCode(state, node, frame)
      return node
    }
    case 'comment': {
      const node: CommentBlock = {type: 'comment-block', ...fields, value: ''}
      node.value = readProse(state, node, frame).join('\n')
      return node
    }
    case 'verse': {
      const node: VerseBlock = {type: 'verse-block', ...fields, children: []}
      node.children = objectsInLines(
        state,
        frame.first + 1,
        readProse(state, node, frame),
        STANDARD
      )
      return node
    }
    default: {
      const node: CenterBlock | QuoteBlock | SpecialBlock =
        kind === 'quote' || kind === 'center'
          ? {type: `${kind}-block`, ...fields, children: []}
          : {type: 'special-block', name, ...fields, children: []}
      readBlockContents(state, node, frame)
      return node
    }
  }
}

export const block: ElementReader = (state, first, scope) => {
  const text = lineAt(state, first)
  const [opening, marker, name] = BLOCK.exec(text) ?? []
  if (!opening || !name) return undefined
  const last = findCloser(state, `#+end_${name}`, first + 1, scope.end)
  if (last === undefined) return undefined

  const frame = {first, last, column: indentation(text)}
  const rest = text.slice(opening.length, skipBlanksBack(text))
  const node = readNamedBlock(state, frame, name, rest.slice(skipBlanks(rest)))
  const usualName = node.type === 'special-block' ? name : name.toLowerCase()
  node.position = span(state, first, last + 1)
  spell(node, 'marker', marker, `#+begin_${usualName}`)
  spellGap(node, 'afterMarker', rest.slice(0, skipBlanks(rest)))
  trimTrailing(node, text)
  spellCloser(node, lineAt(state, last), frame.column, `#+end_${usualName}`)
  return node
}

export const dynamicBlock: ElementReader = (state, first, scope) => {
  const text = lineAt(state, first)
  const [opening, marker, gap, name] = DYNAMIC_BLOCK.exec(text) ?? []
  if (!opening || !name) return undefined
  const last = findCloser(state, '#+end:', first + 1, scope.end)
  if (last === undefined) return undefined

  const frame = {first, last, column: indentation(text)}
  const node: DynamicBlock = {type: 'dynamic-block', name, children: []}
  const rest = trimTrailing(node, text).slice(opening.length)
  if (rest) node.parameters = rest.slice(skipBlanks(rest))
  readBlockContents(state, node, frame)
  node.position = span(state, first, last + 1)
  spell(node, 'marker', marker, '#+BEGIN:')
  spell(node, 'afterMarker', gap, ' ')
  spellGap(node, 'afterName', rest.slice(0, skipBlanks(rest)))
  spellCloser(node, lineAt(state, last), frame.column, '#+END:')
  return node
}

export const drawer: ElementReader = (state, first, scope) => {
  const text = lineAt(state, first)
  const name = DRAWER.exec(text)?.[1]
  if (!name) return undefined
  const last = findCloser(state, ':end:', first + 1, scope.end)
  if (last === undefined) return undefined

  const margin = indentation(text)
  const start = skipBlankLines(state, first + 1, last)
  const children = state.readElements(state, start, {end: last, margin})
  const node: Drawer = {type: 'drawer', name, children, position: span(state, first, last + 1)}
  trimTrailing(node, text)
  spell(node, 'lead', blankLines(state.lines, first + 1, start), 0)
  spellCloser(node, lineAt(state, last), margin, ':END:')
  return node
}

export const latexEnvironment: ElementReader = (state, first, scope) => {
  const text = lineAt(state, first)
  const name = LATEX_ENVIRONMENT.exec(text)?.[1]
  const last = name ? findCloser(state, `\\end{${name}}`, first, scope.end) : undefined
  if (last === undefined) return undefined
  const position = span(state, first, last + 1)
  const node: LatexEnvironment = {type: 'latex-environment', value: '', position}
  node.value = dedentLines(node, state.lines.slice(first, last + 1), indentation(text)).join('\n')
  return node
}
