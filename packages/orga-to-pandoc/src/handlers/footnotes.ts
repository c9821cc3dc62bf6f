// In Pandoc's tree a note stands at its reference. It can have no second reference, and cannot hold
// another note.
import type {FootnoteReference} from 'orga-ast'
import {anchoredInlines, linkTo} from '../anchors.js'
import {blocks, type Handler, type State} from '../state.js'
import {type Inline, str} from '../tree.js'

const anchorOf = (label: string) => `footnote.${label}`

/** What stands between two marks, so that their numbers do not run together. */
const separator = ({target}: State): Inline[] =>
  target.isPlain || target.name === 'texinfo' ? [] : [{t: 'Superscript', c: [str(',')]}]

/** The mark for a note that is written elsewhere. */
function markOf(state: State, label: string): Inline[] {
  const number = state.noteNumbers.get(label)
  if (state.target.isPlain) return [str(`[${number}]`)]
  const mark = str(state.target.restartsNotes ? '†' : String(number))
  return linkTo(state, anchorOf(label), [{t: 'Superscript', c: [mark]}])
}

function noteOf(state: State, label: string, isLinked: boolean): Inline[] {
  const definition = state.document.footnotes[Number(label) - 1]
  const note: Inline = {t: 'Note', c: blocks(state, definition ? [definition] : [])}
  return isLinked ? anchoredInlines(state, anchorOf(label), [note]) : [note]
}

export const footnoteReference: Handler<FootnoteReference> = (state, {label = '', data}) => {
  const {noteNumbers, pendingNotes, survey} = state
  const result = data?.followsFootnote ? separator(state) : []
  if (noteNumbers.has(label)) return [...result, ...markOf(state, label)]
  noteNumbers.set(label, noteNumbers.size + 1)
  if (pendingNotes.push(label) > 1) return [...result, ...markOf(state, label)]
  // Notes within this note are added to the list during the loop. Their marks follow its mark.
  for (const each of pendingNotes) {
    const isInner = each !== label
    if (isInner) result.push(...separator(state))
    result.push(...noteOf(state, each, isInner || survey.repeatedNotes.has(each)))
  }
  pendingNotes.length = 0
  return result
}
