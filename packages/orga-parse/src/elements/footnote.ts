import type {FootnoteDefinition} from 'orga-ast'
import {isBlankLine, skipBlanks} from '../blanks.js'
import {spell} from '../raws.js'
import {lineAt, skipBlankLinesBack, span} from '../source.js'
import type {ElementReader, State} from '../state.js'
import {readHanging} from './hanging.js'
import {AFFILIATED, FOOTNOTE_DEFINITION, HEADING} from './patterns.js'

/** A definition ends at two blank lines, at an inline task, or where the next one starts. */
function definitionEnd(state: State, first: number, limit: number): number {
  let end = first + 1
  for (let line = end; line < limit && line < end + 2; line++) {
    const text = lineAt(state, line)
    if (HEADING.test(text)) break
    if (FOOTNOTE_DEFINITION.test(text)) {
      while (line > first + 1 && AFFILIATED.test(lineAt(state, line - 1))) line--
      return skipBlankLinesBack(state, first, line)
    }
    if (!isBlankLine(text)) end = line + 1
  }
  return end
}

export const footnoteDefinition: ElementReader = (state, first, scope) => {
  const text = lineAt(state, first)
  const [opening, marker, label] = FOOTNOTE_DEFINITION.exec(text) ?? []
  if (!opening || !label) return undefined
  const end = definitionEnd(state, first, scope.end)
  const position = span(state, first, end)
  const node: FootnoteDefinition = {type: 'footnote-definition', label, children: [], position}
  const start = skipBlanks(text, opening.length)
  node.children = readHanging(state, node, first, start, {end, margin: 0})
  spell(node, 'marker', marker, '[fn:')
  if (start < text.length) spell(node, 'afterMarker', text.slice(opening.length, start), ' ')
  return node
}
