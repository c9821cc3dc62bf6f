import type {Root as MdastRoot} from 'mdast'
import type {Root} from 'orga-ast'
import type {Plugin} from 'unified'
import {fromMdast} from './convert.js'
import type {Options} from './state.js'

/** A unified plugin that turns the Markdown tree into an Org tree. */
const orgaFromMdast: Plugin<[Omit<Options, 'file'>?], MdastRoot, Root> =
  (options = {}) =>
  (tree, file) =>
    fromMdast(tree, {...options, file})

export default orgaFromMdast
export type {ConvertedNote, Note, NotesOptions} from './convert.js'
export {fromNotes} from './convert.js'
export {readHtml} from './html.js'
export type {Options, State} from './state.js'
export {remarkNotes} from './syntax.js'
export {fromMdast}
