import type {Root} from 'orga-ast'
import type {Plugin} from 'unified'
import {type TangleOptions, tangle} from './tangle/index.js'

const orgaBabel: Plugin<[Omit<TangleOptions, 'file'>?], Root> = function (options) {
  return (tree, file) => {
    file.data.tangled = tangle(tree, {...this.data('settings'), ...options, file})
  }
}

export default orgaBabel
export type {BlockOptions} from './blocks.js'
export type {Block, CodeOptions, DocumentCode} from './code.js'
export {listBlocks, readCode} from './code.js'
export type {Job, Language, Languages, Outcome, Program, Runner} from './language.js'
export type {ExecuteOptions, Execution, ReferenceOptions, RunOptions, Step} from './options.js'
export {createLispLanguages} from './run/emacs-lisp.js'
export {execute} from './run/execute.js'
export {tangleWithCalls, withCalls} from './run/with-calls.js'
export type {LispValue, Notation, Value} from './value.js'
export {literal, readCell, valueLines, valueText} from './value.js'
export {type TangleOptions, tangle}
