import type {Root as HastRoot} from 'hast'
import {toHtml as serialize} from 'hast-util-to-html'
import type {Root} from 'orga-ast'
import {prepareExport} from 'orga-export'
import {shareLinkTypes} from 'orga-links/internal'
import type {Plugin} from 'unified'
import {convert, createState} from './convert.js'
import {onLines} from './hast.js'
import type {Options} from './state.js'

/** Convert an Org tree, which is not changed. */
export function toHast(tree: Root, options: Options = {}): HastRoot {
  const blocks = convert(createState(prepareExport(tree, options), options))
  return {type: 'root', children: onLines(blocks, false), position: tree.position}
}

/** Convert an Org tree to a fragment of HTML. */
export function toHtml(tree: Root, options: Options = {}): string {
  return serialize(toHast(tree, options), {allowDangerousHtml: options.allowDangerousHtml})
}

const orgaToHast: Plugin<[Omit<Options, 'file'>?], Root, HastRoot> = function (options = {}) {
  const linkTypes = shareLinkTypes(this, options.linkTypes)
  return (tree, file) => toHast(tree, {...options, linkTypes: linkTypes(), file})
}

export default orgaToHast
export {defaultHandlers} from './handlers/index.js'
export type {Handler, Handlers, Options, State} from './state.js'
