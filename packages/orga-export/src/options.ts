import type {Headline, Node} from 'orga-ast'
import type {BlockOptions} from 'orga-babel'
import type {LinkIndex, LinkOptions} from 'orga-links'
import {attempt, type Meter, report} from 'orga-meter'
import type {VFile} from 'vfile'
import type {Expansion, ExportDocument, Selection} from './data.js'
import type {Format} from './format.js'
import type {Labels} from './labels.js'
import type {ExportSettings} from './settings.js'

/** Org text with `$1`, `$2`… for the arguments, or a function that returns Org text. */
export type MacroDefinition = string | ((...values: string[]) => string)

/** A step that you add to the export. It changes the document in place. */
export type Transform<Document> = (document: Document, context: Context) => void

/** Your own steps, by the phase after which they run. */
export interface Transforms {
  /** Includes and macros are expanded. Subtrees that are not exported are still there. */
  afterExpand?: ReadonlyArray<Transform<Expansion>>
  /** Only what is exported is left. Footnotes and links may still be added. */
  afterSelect?: ReadonlyArray<Transform<Selection>>
  /** Links are resolved and everything is numbered. */
  afterFinish?: ReadonlyArray<Transform<ExportDocument>>
}

/** The options of every export. A setting given here is a default, which the file can override. */
export interface Options extends Partial<ExportSettings>, LinkOptions, BlockOptions {
  /** Settings that override those of the file. */
  force?: Partial<ExportSettings>
  /** Export only what is below this headline. Its `EXPORT_` properties act as keywords. */
  subtree?: Headline
  /** More macros, by name. A `#+MACRO` line overrides one, unless the line is in Lisp. */
  macros?: Record<string, MacroDefinition>
  /**
   * Replacements for the words that the export adds. Default: those for the document's language.
   */
  labels?: Partial<Labels>
  /** The time for `{{{time}}}` and `{{{modification-time}}}`. Default: the current time. */
  now?: Date
  /** The other files that links can lead to. */
  index?: LinkIndex
  /** Your own steps, by the phase after which they run. */
  transforms?: Transforms
  /**
   * Formats citations. `createCitations()` of orga-cite returns such a function. Default: none, so
   * citations show their keys.
   */
  citations?: Transform<Selection> | false | undefined
  /** Receives the messages and the metadata. Relative paths start from its `path`. */
  file?: VFile
}

/** The options of one export, with its format and its meter. */
export interface Context extends Options {
  format: Format
  limits: Meter
}

const source = 'orga-export'

export function warn({file}: Context, node: Node, reason: string, ruleId: string): void {
  report(file, {source, ruleId, reason, place: node.position})
}

/** Runs the work for one node. If it exceeds a limit, that is reported and nothing is returned. */
export function withinLimits<Result>(
  {file, limits}: Context,
  node: Node,
  action: string,
  run: () => Result
): Result | undefined {
  return attempt(limits, {file, source, action, place: node.position}, run)
}
