import type {Root as HastRoot} from 'hast'
import type {OrgNode, Root} from 'orga-ast'
import type {ExportDocument} from 'orga-export'
import {shareOptions} from 'orga-links'
import type {Plugin} from 'unified'
import {htmlFormat, toHast, toHastToWrite} from './convert.js'
import {type PageOptions, toHastPage} from './page.js'
import {serializeHast} from './serialize.js'
import type {Options} from './state.js'

/**
 * Converts an Org tree to a fragment of HTML. The tree is not changed.
 *
 * @param tree A root, any other node, or a document that orga-export has prepared for `htmlFormat`.
 * @throws {TypeError} If `tree` is not a node.
 * @throws {LimitError} If the work exceeds the limits and there is no `file`.
 */
export function toHtml(tree: OrgNode | ExportDocument, options: Options = {}): string {
  return serializeHast(toHastToWrite(tree, options), options)
}

/**
 * Converts an Org tree to a complete HTML page, with a head, a title and a stylesheet.
 *
 * @param tree A root, any other node, or a document that orga-export has prepared for `htmlFormat`.
 * @throws {TypeError} If `tree` is not a node.
 * @throws {LimitError} If the work exceeds the limits and there is no `file`.
 */
export function toHtmlPage(tree: OrgNode | ExportDocument, options: PageOptions = {}): string {
  return serializeHast(toHastPage(tree, options), options)
}

/**
 * A unified plugin that turns an Org tree into hast, and puts the metadata into `file.data`.
 *
 * It also reads its options from `data('settings')`, except `allowDangerousHtml`, `handlers` and
 * `linkTypes`.
 */
const orgaToHast: Plugin<[Omit<Options, 'file'>?], Root, HastRoot> = function (options = {}) {
  const current = shareOptions(this, options)
  return (tree, file) => toHast(tree, {...current(), file})
}

export default orgaToHast
export {defaultHandlers} from './handlers/index.js'
export type {Handler, Handlers, Options, State} from './state.js'
export {stylesheet} from './stylesheet.js'
export {htmlFormat, type PageOptions, toHast, toHastPage}
