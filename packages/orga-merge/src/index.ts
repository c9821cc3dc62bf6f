import type {Root} from 'orga-ast'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import type {Plugin} from 'unified'
import {merge, type Options, type Texts} from './merge.js'

export type PluginOptions = Omit<Texts, 'ours'> & Omit<Options, 'file'>

/** A unified plugin that merges the text `theirs` into the pipeline's tree. */
const orgaMerge: Plugin<[PluginOptions], Root> = function ({base, theirs, ...own}) {
  return (tree, file) => {
    const options = {...this.data('settings'), ...tree.syntax, ...own}
    return parse(merge({base, ours: stringify(tree), theirs}, {...options, file}).text, options)
  }
}

export default orgaMerge
export type {Conflict, Options, Result, Texts} from './merge.js'
export {merge}
