// What the export adds to the nodes of its copy of the tree.
import type {OrgNode, OrgObject} from 'orga-ast'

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
    /** Text that is an address, and so gets no typography. */
    literal?: true
    /** A footnote reference right after another, whose numbers would run together. */
    followsFootnote?: true
    /** What a `#+TOC` line asks for. */
    contents?: Contents
  }
}
