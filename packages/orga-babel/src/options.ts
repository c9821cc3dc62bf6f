import type {BabelCall, Headline, InlineBabelCall, InlineSrcBlock, Root, SrcBlock} from 'orga-ast'
import type {Lisp} from 'orga-elisp'
import type {LimitOptions} from 'orga-meter'
import type {Read} from 'orga-parse'
import type {VFile} from 'vfile'
import type {BlockOptions} from './blocks.js'
import type {Languages} from './language.js'

/** What is needed to work out references and header arguments without running anything. */
export interface ReferenceOptions extends BlockOptions, LimitOptions {
  /** The Org file's path. Other paths are relative to it. */
  path?: string | undefined
  /** Receives the messages, and gives `path` its default. */
  file?: VFile | undefined
  /** The folder that `~` stands for. Without it, such a path keeps its `~`. */
  home?: string | undefined
  /** More languages, or more fields for the built-in ones. */
  languages?: Languages | undefined
  /** The Library of Babel: documents whose named blocks can be called. */
  library?: readonly Root[] | undefined
  /** Reads the file of a reference such as `other.org:name`. */
  read?: Read | undefined
  /** Answers Lisp's `file-exists-p`. It may throw to refuse. */
  exists?: ((path: string) => boolean) | undefined
  /** Answers Lisp's `getenv`. Without it, only `HOME` is known, from `home`. */
  environment?: Readonly<Record<string, string | undefined>> | undefined
  /** Lisp variables for header arguments: `{'system-name': 'heron'}`. */
  lispVariables?: Readonly<Record<string, Lisp>> | undefined
}

/** A source block, a call, or their inline forms. */
export interface Step {
  node: SrcBlock | BabelCall | InlineSrcBlock | InlineBabelCall
  /** The block's name, or the name that a call calls. */
  name: string | undefined
  /** A call has that of the block that it calls. */
  language: string | undefined
  /** The file that has the node, if that is another document. */
  path?: string | undefined
}

export interface RunOptions extends ReferenceOptions {
  /** Saves the result of `:results file`. */
  write?:
    | ((path: string, text: string, options: {mode?: number | undefined}) => unknown)
    | undefined
  /** Makes a folder and its parents, for `:output-dir` and for `:dir` with `:mkdirp yes`. */
  makeFolder?: ((path: string) => unknown) | undefined
  /** Is asked before a block with `:eval query` runs. Without it, the answer is no. */
  confirm?: ((step: Step) => boolean | Promise<boolean>) | undefined
  /** Stops the call, which then rejects with the signal's reason. Runners get it too. */
  signal?: AbortSignal | undefined
}

export interface ExecuteOptions extends RunOptions {
  /** Run only the blocks and calls with these names, and what they refer to. */
  names?: readonly string[] | undefined
  /** With `export`, run only what an export needs. Default: `run`. */
  purpose?: 'run' | 'export' | undefined
  /** Run only the code below this headline of the tree and in its footnotes, and what it refers to. */
  subtree?: Headline | undefined
  /** Run nothing and change nothing. What would run has the status `planned`. */
  dryRun?: boolean | undefined
  /** Is called before each step. `index` counts from 0. */
  onStart?: ((step: Step, index: number, total: number) => void) | undefined
}

export interface Execution extends Step {
  status: 'done' | 'cached' | 'failed' | 'skipped' | 'planned'
  /** The stored result was missing, or differed from the new one. */
  changed: boolean
}
