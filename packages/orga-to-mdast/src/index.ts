import type {Root as MdastRoot} from 'mdast'
import type {Root} from 'orga-ast'
import {shareOptions} from 'orga-links'
import type {Plugin} from 'unified'
import {markdownFormat, toMdast} from './convert.js'
import type {Options} from './state.js'

/**
 * A unified plugin that turns an Org tree into mdast, and puts the metadata into `file.data`.
 *
 * It also reads its options from `data('settings')`, except `allowDangerousHtml`, `handlers` and
 * `linkTypes`.
 */
const orgaToMdast: Plugin<[Omit<Options, 'file'>?], Root, MdastRoot> = function (options = {}) {
  const current = shareOptions(this, options)
  return (tree, file) => toMdast(tree, {...current(), file})
}

export default orgaToMdast
export {defaultHandlers} from './handlers/index.js'
export type {Handler, Handlers, Options, State} from './state.js'
export {markdownFormat, toMdast}
