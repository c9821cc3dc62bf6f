import type * as Org from 'orga-ast'
import {addComma, keepsIndentation, removeComma, takesComma} from 'orga-parse/internal'
import {checked, oneLine, refuse, WORD} from '../check.js'
import {writeObjects} from '../objects/index.js'
import {LABEL_PATTERN} from '../objects/print.js'
import {addBlankLines, joinParts, marginOf, markerOf, oddLinesOf, trailing} from '../spelling.js'
import {addLine, type ElementWriter, type Margin, type State} from '../state.js'
import {addContent, breaksOut, guardLine, indentLine, isHeadline, linesOf} from './content.js'

export function addCloser(state: State, node: Org.OrgNode, margin: Margin, usual: string): void {
  const raws = node.raws?.closer
  const marker = usual === '#+END:' && raws?.marker?.length === 5 ? '#+END' : usual
  addLine(
    state,
    marginOf(raws?.indent, margin.column).indent + markerOf(raws, marker) + trailing({raws})
  )
}

function enclose(
  state: State,
  node: Org.OrgNode,
  margin: Margin,
  [opener, closer]: [string, string],
  writeContents: () => void
): void {
  const key = closer.toLowerCase()
  if (state.closers.includes(key)) refuse(node, `its \`${closer}\` would close the one around it`)
  addLine(state, margin.indent + opener + trailing(node))
  state.closers.push(key)
  writeContents()
  state.closers.pop()
  addCloser(state, node, margin, closer)
}

function delimiters({raws}: Org.OrgNode, name: string, header?: string): [string, string] {
  const opener = joinParts(
    [markerOf(raws, `#+begin_${name}`), raws?.afterMarker],
    [oneLine(header)]
  )
  return [opener, `#+end_${name}`]
}

function writeContainer(
  state: State,
  node: Org.OrgNode & Org.ElementParent,
  margin: Margin,
  lines: [string, string]
): void {
  enclose(state, node, margin, lines, () => {
    addBlankLines(state, node.raws?.lead)
    state.writeElements(state, node.children, margin.column)
  })
}

const contentColumn = (node: Org.OrgNode, {column}: Margin) =>
  marginOf(node.raws?.contentIndent, column).column

function writeCode(
  state: State,
  node: Org.SrcBlock | Org.ExampleBlock | Org.ExportBlock,
  margin: Margin,
  lines: [string, string]
): void {
  const column =
    'switches' in node && keepsIndentation(node.switches) ? 0 : contentColumn(node, margin)
  const contents = linesOf(node.value, node.raws)
  const oddLines = oddLinesOf(node.raws, contents)
  enclose(state, node, margin, lines, () => {
    contents.forEach((content, index) => {
      const odd = oddLines?.get(index)
      const text = indentLine(content, column, odd)
      const staysBare =
        !takesComma(text) || (odd?.variant && removeComma(text) === text && !breaksOut(state, text))
      addLine(state, guardLine(state, staysBare ? text : addComma(text)))
    })
  })
}

/** These blocks have no comma escapes. Indentation keeps a line of stars from being a headline. */
function writeProse(
  state: State,
  node: Org.OrgNode,
  margin: Margin,
  lines: [string, string],
  value: string
): void {
  const contents = linesOf(value, node.raws)
  const column =
    contentColumn(node, margin) || (contents.some((line) => isHeadline(state, line)) ? 2 : 0)
  enclose(state, node, margin, lines, () => addContent(state, contents, column, node.raws))
}

export const srcBlock: ElementWriter<Org.SrcBlock> = (state, node, margin) => {
  const {language, switches, parameters, raws} = node
  if (!language && (switches || parameters)) refuse(node, 'switches and parameters need a language')
  const afterName = switches && raws?.afterName?.includes('\t') ? ' ' : raws?.afterName
  const name = language && checked(node, 'language', language, WORD)
  const header = joinParts([name, afterName], [switches, raws?.afterSwitches], [parameters])
  writeCode(state, node, margin, delimiters(node, 'src', header))
}

export const exampleBlock: ElementWriter<Org.ExampleBlock> = (state, node, margin) =>
  writeCode(state, node, margin, delimiters(node, 'example', node.switches))

export const exportBlock: ElementWriter<Org.ExportBlock> = (state, node, margin) => {
  const backend = node.raws?.text?.toLowerCase() === node.backend ? node.raws?.text : node.backend
  writeCode(state, node, margin, delimiters(node, 'export', backend ?? node.parameters))
}

export const commentBlock: ElementWriter<Org.CommentBlock> = (state, node, margin) =>
  writeProse(state, node, margin, delimiters(node, 'comment', node.parameters), node.value)

export const verseBlock: ElementWriter<Org.VerseBlock> = (state, node, margin) => {
  const value = writeObjects(state, node.children, 'paragraph')
  writeProse(state, node, margin, delimiters(node, 'verse', node.parameters), value)
}

export const quoteBlock: ElementWriter<Org.QuoteBlock> = (state, node, margin) =>
  writeContainer(state, node, margin, delimiters(node, 'quote', node.parameters))

export const centerBlock: ElementWriter<Org.CenterBlock> = (state, node, margin) =>
  writeContainer(state, node, margin, delimiters(node, 'center', node.parameters))

export const specialBlock: ElementWriter<Org.SpecialBlock> = (state, node, margin) => {
  const name = checked(node, 'name', node.name, WORD)
  const lines = delimiters(node, name, node.parameters)
  // Here the name is content, and keeps its own letter case.
  lines[0] = lines[0].slice(0, 8) + name + lines[0].slice(8 + name.length)
  writeContainer(state, node, margin, lines)
}

export const dynamicBlock: ElementWriter<Org.DynamicBlock> = (state, node, margin) => {
  const {raws} = node
  const opener = joinParts(
    [markerOf(raws, '#+BEGIN:'), raws?.afterMarker],
    [checked(node, 'name', node.name, WORD), raws?.afterName],
    [oneLine(node.parameters)]
  )
  writeContainer(state, node, margin, [opener, '#+END:'])
}

export const drawer: ElementWriter<Org.Drawer> = (state, node, margin) =>
  writeContainer(state, node, margin, [
    `:${checked(node, 'name', node.name, LABEL_PATTERN)}:`,
    ':END:'
  ])

export const latexEnvironment: ElementWriter<Org.LatexEnvironment> = (state, node, margin) =>
  addContent(state, node.value.split('\n'), margin.column, node.raws, margin.indent)
