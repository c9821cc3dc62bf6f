// orga runs here, so that a large document does not hold up the typing.
import {convert, edits} from './convert.js'

self.onmessage = ({data: {text, view, edit}}) => {
  try {
    const edited = edit ? edits[edit](text) : text
    self.postMessage({edited, ...convert(edited, view)})
  } catch (error) {
    self.postMessage({error: error.message})
  }
}
