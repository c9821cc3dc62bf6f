// The document after each phase of the export, and what the export adds to its nodes.
import type {FootnoteDefinition, Keyword, OrgNode, OrgObject, Root} from 'orga-ast'
import type {Labels} from './labels.js'
import type {ExportSettings} from './settings.js'

/** What a document says about itself, as plain text with macros expanded. */
export interface Metadata {
  title?: string
  subtitle?: string
  author?: string
  email?: string
  /** `2026-06-01` or `2026-06-01 09:15` where it is a timestamp, and else as written. */
  date?: string
  description?: string
  language: string
  tags: string[]
  /** The values of every keyword, by key in upper case. */
  keywords: Record<string, string[]>
  /** The top property drawer, or that of the subtree, by key in upper case. */
  properties: Record<string, string>
}

/** A copy of the whole document, with its includes, code and macros expanded. */
export interface Expansion {
  tree: Root
  /** Its keyword lines, with those of its setup files. */
  keywords: Keyword[]
}

/** The part of a document that is exported. */
export interface Selection<Own = unknown> {
  /** It holds just what is to be shown, and starts with a section. */
  tree: Root
  /** In the order of reading, each labelled with its number. */
  footnotes: FootnoteDefinition[]
  /** The title with its markup. */
  title: OrgObject[]
  /** The same for the subtitle, the author and the date. */
  front: Record<'subtitle' | 'author' | 'date', OrgObject[]>
  metadata: Metadata
  settings: ExportSettings & Own
  /** The keyword lines of the whole document, the parts that are not exported among them. */
  keywords: Keyword[]
  /** The entries that were left out, each as `*title` and as `#id`. Do not show them. */
  omitted?: string[]
}

/** A document that a back end only has to write. Its nodes have the `data` below. */
export interface ExportDocument<Own = unknown>
  extends Omit<Selection<Own>, 'keywords' | 'omitted'> {
  /** The table of contents, where the `toc` setting asks for one. */
  contents: Contents | undefined
  labels: Labels
}

export interface ContentsEntry {
  /** The headline, table or listing, which has the anchor and the number. */
  node: OrgNode
  /** Without links and footnotes. */
  title: OrgObject[]
  children: ContentsEntry[]
}

export interface Contents {
  kind: 'headlines' | 'local' | 'tables' | 'listings'
  entries: ContentsEntry[]
}

export interface CodeLine {
  text: string
  number?: number
  /** The fragment by which a link reaches the line. */
  anchor?: string
}

declare module 'orga-ast' {
  interface Data {
    /** The fragment by which links reach a headline, a target or a named element. */
    anchor?: string
    /** Of a numbered headline (`1.2`), a footnote, or a figure, table or listing with a caption. */
    number?: string
    /** A headline's level, counted from the highest that is exported. */
    depth?: number
    /** The lines of a block that has line numbers or labels. */
    lines?: CodeLine[]
    /** A link that shows the image it points at, or a paragraph that is just one such. */
    image?: true
    /** The other file that a link leads to, and the anchor there or here. Neither is encoded. */
    target?: {file?: string; anchor?: string}
    /** A link whose description the export has made, or markup that the author did not type. */
    generated?: true
    /** The properties of a heading that the format asks for, by key in upper case. */
    properties?: Record<string, string>
    /** Text that is a URL or other literal text, and so gets no typography. */
    literal?: true
    /** A footnote reference right after another, whose numbers would run together. */
    followsFootnote?: true
    /** What a `#+TOC` line asks for. */
    contents?: Contents
  }
}

declare module 'vfile' {
  interface DataMap extends Metadata {}
}
