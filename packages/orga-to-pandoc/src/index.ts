import type {Root} from 'orga-ast'
import {shareOptions} from 'orga-links'
import type {Plugin} from 'unified'
import {stringifyPandoc, toPandoc} from './convert.js'
import type {Options} from './state.js'

/** A compiler that makes Pandoc's JSON the file's value. It takes the options of `toPandoc`. */
const orgaToPandoc: Plugin<[Omit<Options, 'file'>?], Root, string> = function (options = {}) {
  const current = shareOptions(this, options)
  this.compiler = (tree, file) => stringifyPandoc(toPandoc(tree as Root, {...current(), file}))
}

export default orgaToPandoc
export {defaultHandlers} from './handlers/index.js'
export type {Handler, Handlers, Options, State} from './state.js'
export {pandocFormat, type TargetName} from './targets.js'
export type {Attr, Block, Inline, MetaValue, PandocDocument} from './tree.js'
export {stringifyPandoc, toPandoc}
