import type {NodeMap, OrgNode} from 'orga-ast'
import type {Options as ExportOptions, ExportState} from 'orga-export'
import type {ResolvedLink} from 'orga-links'
import type {Survey} from './survey.js'
import type {Target, TargetName} from './targets.js'
import type {Attr, Block, Inline} from './tree.js'

export type Output = Block | Inline

/** Converts one node: an element to blocks, and an object to inlines. */
export type Handler<Node = OrgNode> = (state: State, node: Node) => Output | Output[] | undefined

export type Handlers = {[Type in keyof NodeMap]: Handler<NodeMap[Type]>}

export interface Options extends ExportOptions {
  /** What Pandoc will make of the tree. Default: the tree suits no format in particular. */
  to?: TargetName | undefined
  /** The version of the tree that your Pandoc reads, from `[1, 22]` on. Default: `[1, 23]`. */
  apiVersion?: readonly number[] | undefined
  /** Keep export blocks, snippets and keywords. Only for documents that you trust. */
  allowDangerousRaw?: boolean | undefined
  /** By node type, in place of those in `defaultHandlers`. */
  handlers?: Partial<Handlers>
}

export interface ImageAttributes {
  size: Attr[2]
  alt?: string | undefined
  /** Whether the image has a caption. */
  isFigure: boolean
}

export interface Progress {
  target: Target
  /** Whether the tree has the version 1.22, which Pandoc 2 reads. */
  isPandoc2: boolean
  /** The anchors that have been written. */
  anchors: Set<string>
  /** The links within the document, with the anchor that each needs. */
  links: Map<Inline, string>
  /** By label: the number under which a footnote is shown. */
  noteNumbers: Map<string, number>
  /** While a footnote is converted: its label, and those of the notes that it has referred to. */
  pendingNotes: string[]
  /** The attributes that a paragraph hands to its image. */
  imageAttributes: Map<OrgNode, ImageAttributes>
  /** How often each name has been wanted for a node of Texinfo. */
  nodeNames: Map<string, number>
  /** The number of headlines around the node at hand. */
  level: number
}

export interface State extends ExportState<Output, Options>, Progress {
  survey: Survey
}

// Handlers return inlines for objects and blocks for elements, which their type cannot say.
export const inlines = (state: State, nodes: readonly OrgNode[]) => state.all(nodes) as Inline[]

export const blocks = (state: State, nodes: readonly OrgNode[]) => state.all(nodes) as Block[]

export const source = 'orga-to-pandoc'

declare module 'orga-links' {
  interface LinkRenderers {
    pandoc?(link: ResolvedLink, description: Inline[]): Inline | Inline[] | undefined
  }
}
