import {EditorState} from '@codemirror/state'
import {EditorView} from '@codemirror/view'
import {element} from '../dom.js'
import {changeBetween} from '../editor.js'

/** Shows text. A read-only editor draws only the lines in sight, however long the text is. */
export function createTextView(label) {
  const node = element('div', {className: 'text'})
  const view = new EditorView({
    parent: node,
    extensions: [
      EditorState.readOnly.of(true),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({'aria-label': label})
    ]
  })
  return {
    label,
    node,
    show: (insert) => view.dispatch({changes: changeBetween(view.state.doc.toString(), insert)}),
    toText: (text) => text
  }
}
