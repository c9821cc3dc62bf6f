import type {Root as MdastRoot} from 'mdast'
import type {Root} from 'orga-ast'
import {prepareExport} from 'orga-export'
import {shareLinkTypes} from 'orga-links/internal'
import type {Plugin} from 'unified'
import {convert} from './convert.js'
import type {Options} from './state.js'

/** Convert an Org tree, which is not changed. */
export function toMdast(tree: Root, options: Options = {}): MdastRoot {
  return {
    type: 'root',
    children: convert(prepareExport(tree, options), options),
    position: tree.position
  }
}

const orgaToMdast: Plugin<[Omit<Options, 'file'>?], Root, MdastRoot> = function (options = {}) {
  const linkTypes = shareLinkTypes(this, options.linkTypes)
  return (tree, file) => toMdast(tree, {...options, linkTypes: linkTypes(), file})
}

export default orgaToMdast
export {defaultHandlers} from './handlers/index.js'
export type {Handler, Handlers, Options, State} from './state.js'
