import {defaultKeymap, history, historyKeymap, isolateHistory} from '@codemirror/commands'
import {EditorState, StateEffect, StateField} from '@codemirror/state'
import {Decoration, drawSelection, EditorView, keymap, lineNumbers} from '@codemirror/view'

const setMarks = StateEffect.define()

/** Until the worker has answered, the old marks move with the text. */
const marks = StateField.define({
  create: () => Decoration.none,
  update: (old, {effects, changes}) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field)
})

/** The one replacement that turns a text into another, so that the cursor stays where it can. */
export function changeBetween(before, after) {
  const shorter = Math.min(before.length, after.length)
  let from = 0
  while (from < shorter && before[from] === after[from]) from++
  let same = 0
  while (same < shorter - from && before.at(-1 - same) === after.at(-1 - same)) same++
  return {from, to: before.length - same, insert: after.slice(from, after.length - same)}
}

/** `onChange()` is called when the text changes, and `onMove(offset)` when the user moves the cursor. */
export function createEditor(parent, doc, {onChange, onMove}) {
  const view = new EditorView({
    parent,
    state: EditorState.create({
      doc,
      extensions: [
        marks,
        history(),
        lineNumbers(),
        EditorView.lineWrapping,
        // The browser's own selection would vanish when the focus is in the tree.
        drawSelection(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({'aria-label': 'Org text', tabindex: '0'}),
        EditorView.updateListener.of(({docChanged, transactions, state}) => {
          if (docChanged) onChange()
          else if (transactions.some((each) => each.isUserEvent('select')))
            onMove(state.selection.main.from)
        })
      ]
    })
  })

  /** A view may still show an older text, so a range is cut to fit. */
  const fit = (offset) => Math.min(offset, view.state.doc.length)

  /** A message has a range, or only a line and a column, or no place at all. */
  function rangeOf({range, line, column = 1}) {
    if (!line) return undefined
    const {from, to} = view.state.doc.line(Math.min(line, view.state.doc.lines))
    if (!range?.to) return {from: Math.min(from + column - 1, to), to}
    return {from: range.from, to: Math.min(range.to, to)}
  }

  return {
    rangeOf,
    text: () => view.state.doc.toString(),
    cursor: () => view.state.selection.main.from,
    focus: () => view.focus(),

    /** Replaces the text as one step that can be undone. */
    replace(text) {
      const changes = changeBetween(view.state.doc.toString(), text)
      view.dispatch({changes, annotations: isolateHistory.of('full')})
    },

    select({from, to}) {
      view.dispatch({
        selection: {anchor: fit(to), head: fit(from)},
        effects: EditorView.scrollIntoView(fit(from), {yMargin: 60})
      })
    },

    decorate(colours, messages) {
      const ranges = colours.map(({name, from, to}) =>
        Decoration.mark({class: `org-${name}`}).range(from, to)
      )
      for (const message of messages) {
        const {from, to} = rangeOf(message) ?? {}
        const spec = {class: 'org-finding', attributes: {title: message.reason}}
        if (from < to) ranges.push(Decoration.mark(spec).range(from, to))
      }
      view.dispatch({effects: setMarks.of(Decoration.set(ranges, true))})
    }
  }
}
