import type {Root} from 'orga-ast'
import type {Plugin} from 'unified'
import type {SpacingOptions} from './spacing.js'
import {type Options, stringify} from './stringify.js'

/**
 * A unified plugin that writes an Org tree as text. It takes the options of `stringify`, and also
 * reads them from `data('settings')`.
 */
const orgaStringify: Plugin<[Options?], Root, string> = function (options) {
  // unified types the tree as any unist node; the plugin's own type says which it takes.
  this.compiler = (tree, file) =>
    stringify(tree as Root, {...this.data('settings'), ...options, file})
}

export default orgaStringify
export {type Alignment, alignmentOf} from './elements/columns.js'
export type {Handler} from './state.js'
export {type Options, stringify}

declare module 'unified' {
  interface Settings extends SpacingOptions, Pick<Options, 'lineEnd' | 'strictEscapes'> {}
}
