import type {Headline, NodeMap, OrgNode, Table} from 'orga-ast'
import type {Options as ExportOptions, ExportState} from 'orga-export'
import type {ResolvedLink} from 'orga-links'
import type {LatexClass} from './classes.js'
import type {LatexSettings} from './format.js'
import type {Piece} from './places.js'

/** Returns LaTeX. That of an element has no final line end. */
export type Handler<Node = OrgNode> = (state: State, node: Node) => string | string[] | undefined

export type Handlers = {[Type in keyof NodeMap]: Handler<NodeMap[Type]>}

export interface Options extends ExportOptions, Partial<LatexSettings> {
  /** Return a whole document with its preamble, and not just the body. Default: `false`. */
  standalone?: boolean | undefined
  /** Make slides. Default: whether the document's class is Beamer's. */
  beamer?: boolean | undefined
  /** Keep raw LaTeX, header lines and all commands. Only for documents that you trust. */
  allowDangerousLatex?: boolean | undefined
  /** More commands and environments that any document may use, by name, such as your own macros. */
  safeLatexNames?: readonly string[] | undefined
  /** More classes for `#+LATEX_CLASS`, by name. */
  latexClasses?: Record<string, LatexClass> | undefined
  /** The package that sets source code. Default: `verbatim`, which is none. */
  latexCode?: 'verbatim' | 'listings' | 'minted' | undefined
  /** Returns the name under which TeX will find an image, or nothing to leave the image out. */
  imageName?: ((path: string, link: OrgNode) => string | undefined) | undefined
  /** Returns the name under which TeX will find a bibliography of the citations. */
  bibliographyName?: ((name: string, index: number) => string) | undefined
  /** By node type, in place of the default handlers. */
  handlers?: Partial<Handlers> | undefined
}

/** What lies around the node that is being written. */
export interface Surroundings {
  /** A command's argument, where TeX allows neither verbatim text nor floats. */
  isArgument?: boolean
  /** A single line, such as a cell or a title, where nothing can be centred. */
  isLine?: boolean
  isHeading?: boolean
  isCaption?: boolean
  /** Text that is written a second time, and so gets no labels and no footnotes. */
  isCopy?: boolean
  isFrame?: boolean
  /** Where a footnote cannot stand, this collects the functions that write the texts later. */
  notes?: Array<() => string>
  /** The paragraph, whose attributes are those of its images. */
  paragraph?: OrgNode
  /** The headline, and whether it has a table of contents of its own. */
  section?: {node: OrgNode; hasContents: boolean} | undefined
  /** The innermost list is an `enumerate`. */
  isNumbered?: boolean
  lists: number
  enumerations: number
  /** Receives what is written, so that a line can be traced to its node. */
  pieces: Piece[]
}

export interface State extends ExportState<string, Options, LatexSettings> {
  isBeamer: boolean
  hasOddLevels: boolean
  documentClass: LatexClass
  /** The keyword lines by key and value, once one is looked for. */
  keywords: Map<string, OrgNode>
  /** Whether this is a whole document that loads no babel, so that its shorthands do not work. */
  lacksBabel: boolean
  around: Surroundings
  /** The label for each anchor. */
  labels: Map<string, string>
  /** The anchors that links lead to, and those of the footnotes that have several references. */
  linked: Set<string>
  /** The nodes whose label has been written. */
  labelled: Set<OrgNode>
  /** The paragraphs whose caption has been written. */
  captioned: Set<OrgNode>
  /** The anchors of the places for which LaTeX has no number. */
  unnumbered: Set<string>
  /** The headlines by the names that `BEAMER_REF` may use, once one is looked for. */
  frames?: Map<string, Headline>
  /** The footnotes that have been written, and the value of LaTeX's counter. */
  footnotes: {written: Set<OrgNode>; count: number}
  /** What the body needs beyond the usual packages. */
  needs: {packages: Set<string>; environments: Set<string>; listDepth: number}
}

/** Calls `write` in other surroundings. */
export function within<Result>(state: State, changes: Partial<Surroundings>, write: () => Result) {
  const {around} = state
  state.around = {...around, ...changes}
  const result = write()
  state.around = around
  return result
}

declare module 'orga-ast' {
  interface Data {
    /** How a text node is written in LaTeX. */
    latex?: string
    /** The same where babel is loaded. */
    babel?: string
    /** The tables in a math mode that make one formula, on the first of them. */
    matrices?: Table[]
    /** On the root: lines for the preamble, which a transform needs. They are not checked. */
    latexHeader?: string[]
    /** On the root: the files that LaTeX reads for the citations, by their `name` there. */
    bibliographies?: Array<{path: string; name: string; text: string}>
  }
}

declare module 'orga-links' {
  interface LinkRenderers {
    /** `description` is LaTeX. What this returns is not checked, so escape the path. */
    latex?(link: ResolvedLink, description: string): string | undefined
  }
}
