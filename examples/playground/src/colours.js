// The editor has no grammar of its own. Its colours come from the tree.
import {walk} from 'orga-ast'

const TYPES = {
  title: 'title',
  bold: 'bold',
  italic: 'italic',
  link: 'link footnote-reference citation target',
  code: 'code verbatim latex-fragment latex-environment src-block example-block fixed-width macro',
  date: 'timestamp',
  faint: 'keyword caption comment comment-block property-drawer planning clock'
}

const COLOURS = new Map(
  Object.entries(TYPES).flatMap(([name, types]) => types.split(' ').map((type) => [type, name]))
)

/** Returns `{from, to, name}` for each coloured piece of the text. */
export function coloursOf(tree, text) {
  const pieces = []
  const add = (name, from, to) => name && from < to && pieces.push({name, from, to})
  walk(tree, ({type, position, todoKeyword, todoType}) => {
    if (!position) return
    add(COLOURS.get(type), position.start.offset, position.end.offset)
    if (!todoKeyword) return
    const from = text.indexOf(todoKeyword, position.start.offset)
    add(todoType, from, from + todoKeyword.length)
  })
  return pieces
}
