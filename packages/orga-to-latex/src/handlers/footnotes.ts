import type {FootnoteReference} from 'orga-ast'
import {footnoteAnchor} from '../labels.js'
import {type Handler, type State, within} from '../state.js'
import {elements} from '../write.js'

/**
 * Writes something in which LaTeX loses footnotes, such as a table. Returns it, and the texts of its
 * notes, which have to follow it.
 */
export function withNotesAfter(state: State, write: () => string): [string, string] {
  if (state.around.notes) return [write(), '']
  const notes: Array<() => string> = []
  return within(state, {notes}, () => {
    const latex = write()
    let texts = ''
    // The list grows while it is read, if a note has notes of its own.
    for (const note of notes) texts += note()
    return [latex, texts]
  })
}

export const footnoteReference: Handler<FootnoteReference> = (state, node) => {
  const {footnotes, around} = state
  const number = node.label ?? ''
  const definition = state.document.footnotes[Number(number) - 1]
  if (!definition || around.isCopy) return undefined
  // LaTeX allows no footnote in a caption. Org has none there either, but a citation can make one.
  if (around.isCaption) return ` (${elements(state, definition.children).trim()})`
  const separator = node.data?.followsFootnote ? '\\textsuperscript{,}\\,' : ''
  const anchor = footnoteAnchor(number)
  const name = state.labels.get(anchor)
  if (footnotes.written.has(definition)) return `${separator}\\textsuperscript{\\ref{${name}}}`

  footnotes.written.add(definition)
  const count = ++footnotes.count
  const label = state.linked.has(anchor) ? `\\label{${name}}` : ''
  // To LaTeX, a list in a note is still within the lists around the note's mark.
  const inNote = {isArgument: true, isHeading: false}
  const write = () => within(state, inNote, () => elements(state, definition.children))
  if (around.notes) {
    around.notes.push(() => `\\footnotetext[${count}]{${label}${write()}}`)
    return `${separator}\\footnotemark{}`
  }
  const [text, after] = withNotesAfter(state, write)
  return `${separator}\\footnote{${text}${label}}${after}`
}
