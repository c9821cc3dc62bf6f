import type {Root} from 'orga-ast'
import {shareOptions} from 'orga-links'
import type {Plugin} from 'unified'
import {toLatex, toLatexDocument} from './convert.js'
import type {Options} from './state.js'

/** A compiler: the file's value becomes LaTeX. */
const orgaToLatex: Plugin<[Omit<Options, 'file'>?], Root, string> = function (options = {}) {
  const current = shareOptions(this, options)
  this.compiler = (tree, file) => toLatex(tree as Root, {...current(), file})
}

export default orgaToLatex
export type {LatexClass} from './classes.js'
export type {LatexDocument} from './convert.js'
export type {Engine} from './engine.js'
export {escapeLatex} from './escape.js'
export {type LatexSettings, latexFormat} from './format.js'
export {defaultHandlers} from './handlers/index.js'
export type {Handler, Handlers, Options, State} from './state.js'
export {toLatex, toLatexDocument}
