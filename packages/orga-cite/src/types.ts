import type {Keyword, Node, OrgElement, OrgObject} from 'orga-ast'
import type {Context, Selection} from 'orga-export'
import type {BibliographyFile, Work} from './bibliography/works.js'
import type {Cite} from './citations.js'

export interface Options {
  /**
   * Bibliographies for every document, after its own. A string is a path that is given to `read`
   * as it is. An object is a file that you have read yourself.
   */
  bibliography?: string | ReadonlyArray<string | BibliographyFile> | undefined
  /** Stands for `#+CITE_EXPORT` in a document that has none. Default: `basic`. */
  citeExport?: string | undefined
  /** The default export of the package `citeproc`, which the `csl` processor needs. */
  citeproc?: {Engine: unknown} | undefined
  /** Where to look for CSL styles and locales that are not beside the document. */
  cslFolder?: string | undefined
  /** The XML of CSL styles by name, such as `apa`, for those that are in no file. */
  cslStyles?: Record<string, string> | undefined
  /** The XML of CSL locales by language, such as `en-US`, for those that are in no file. */
  cslLocales?: Record<string, string> | undefined
}

/** A bibliography file that a document names. */
export interface Source {
  path: string
  /** Its path from the document's folder. */
  name: string
  /** Missing if there is no such file. */
  text?: string | undefined
  line?: Keyword | undefined
}

/** What a processor is given for one document. */
export interface Job {
  document: Selection
  context: Context
  options: Options
  /** The `#+CITE_EXPORT` line, and the style of bibliography that it names. */
  line: Keyword | undefined
  style: string
  sources: Source[]
  /** In the order of reading. */
  cites: Cite[]
  /** The cited works by key, in the order in which they are first cited. */
  works: Map<string, Work>
  warn(node: Node | undefined, reason: string, ruleId: string): void
}

export interface Rendered {
  objects: OrgObject[]
  /** What goes into a footnote after the objects. */
  note?: OrgObject[]
}

/** What a processor makes of a document. Nothing is changed until all of it has been made. */
export interface Processed {
  cite(cite: Cite): Rendered
  /** @param parameters The value of the `#+PRINT_BIBLIOGRAPHY` line, by name. */
  bibliography(parameters: Map<string, string>, line: Keyword): OrgElement[]
  /** Goes into the `data` of the document's root. */
  data?: Node['data']
}

declare module 'orga-ast' {
  interface Data {
    /** On the root: lines for the preamble that the citations of a LaTeX export need. */
    latexHeader?: string[]
    /** On the root: the files that BibTeX or Biber will ask for, each by its `name`. */
    bibliographies?: Array<{path: string; name: string; text: string}>
  }
}
