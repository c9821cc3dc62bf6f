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
  /** `2026-06-01` or `2026-06-01 09:15` if it is a timestamp, and otherwise as written. */
  date?: string
  description?: string
  language: string
  /** The `#+FILETAGS`, and for a subtree also its own and inherited tags. */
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

/** The part of a document that is exported. `Own` is the type of the format's own settings. */
export interface Selection<Own = unknown> {
  /** What is to be shown. Its first child is always a section. */
  tree: Root
  /** The footnotes in reading order. The `label` of each is its number. */
  footnotes: FootnoteDefinition[]
  /** The title with its markup. */
  title: OrgObject[]
  /** The subtitle, the author and the date, with their markup. */
  front: Record<'subtitle' | 'author' | 'date', OrgObject[]>
  metadata: Metadata
  settings: ExportSettings & Own
  /** The keyword lines of the whole file, including those in private entries. Do not show them. */
  keywords: Keyword[]
  /** The entries that were left out, each as `*title` and as `#id`. Do not show them. */
  omitted?: string[]
}

/** A document that is ready for a back end. The export has added `data` to its nodes. */
export interface ExportDocument<Own = unknown>
  extends Omit<Selection<Own>, 'keywords' | 'omitted'> {
  /** The table of contents, where the `toc` setting asks for one. */
  contents: Contents | undefined
  labels: Labels
}

/** One line of a table of contents. */
export interface ContentsEntry {
  /** The headline, table or listing, which has the anchor and the number. */
  node: OrgNode
  /** The text to show, without links and footnotes. */
  title: OrgObject[]
  children: ContentsEntry[]
}

/** A table of contents, or a list of tables or listings. A `local` one covers a single subtree. */
export interface Contents {
  kind: 'headlines' | 'local' | 'tables' | 'listings'
  entries: ContentsEntry[]
}

/** One line of a block that has line numbers or labels. */
export interface CodeLine {
  text: string
  number?: number
  /** The id that links to this line use, if it has a label. */
  anchor?: string
}

declare module 'orga-ast' {
  interface Data {
    /** The id that links to this headline, target or named element use. */
    anchor?: string
    /**
     * The number of a headline (`1.2`), a footnote, or a figure, table or listing with a caption.
     */
    number?: string
    /** A headline's level, where the highest exported headlines have 1. */
    depth?: number
    /** The lines of a block that has line numbers or labels. */
    lines?: CodeLine[]
    /** Set on a link that is shown as an image, and on a paragraph that is just one such link. */
    image?: true
    /** Where a link leads, without URL encoding. `file` is set if it is another file. */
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
