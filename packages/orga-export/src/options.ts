import type {Headline, Node} from 'orga-ast'
import type {BlockOptions} from 'orga-babel'
import type {LinkIndex, LinkOptions} from 'orga-links'
import type {VFile} from 'vfile'
import type {Labels} from './labels.js'
import type {ExportSettings} from './settings.js'

/** Org text with `$1`, `$2`… for the arguments, or a function that gives Org text. */
export type MacroDefinition = string | ((...values: string[]) => string)

export interface Options extends Partial<ExportSettings>, LinkOptions, BlockOptions {
  /** Settings that hold whatever the file says. */
  force?: Partial<ExportSettings>
  /** Export this headline alone, with its `EXPORT_` properties. */
  subtree?: Headline
  /** By name. A file's `#+MACRO` lines come first. */
  macros?: Record<string, MacroDefinition>
  /** In place of the words for the document's language. */
  labels?: Partial<Labels>
  /** The time for `{{{time}}}`. */
  now?: Date
  /** The other files that links can lead to. */
  index?: LinkIndex
  /** Receives the messages; relative paths start from its `path`. */
  file?: VFile
}

export function report({file}: Options, node: Node, reason: string, ruleId: string): void {
  file?.message(reason, {place: node.position, ruleId, source: 'orga-export'})
}
