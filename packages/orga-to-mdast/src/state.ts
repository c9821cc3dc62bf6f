import type {Heading, Link, PhrasingContent, RootContent} from 'mdast'
import type {} from 'mdast-util-math'
import type {NodeMap, OrgNode} from 'orga-ast'
import type {Options as ExportOptions, ExportState} from 'orga-export'
import type {ResolvedLink} from 'orga-links'

/** Converts one Org node. It returns nothing to leave the node out. */
export type Handler<Node = OrgNode> = (
  state: State,
  node: Node
) => RootContent | RootContent[] | undefined

/** A handler for every type of Org node. */
export type Handlers = {[Type in keyof NodeMap]: Handler<NodeMap[Type]>}

/** The options of `toMdast`. */
export interface Options extends ExportOptions {
  /** Keep raw Markdown and HTML. Use it only for documents that you trust. Default: `false`. */
  allowDangerousHtml?: boolean
  /** Handlers by node type, which replace those in `defaultHandlers`. */
  handlers?: Partial<Handlers>
  /** The heading depth of the top headlines. Default: 1. */
  topHeadingLevel?: number
  /** Start with the metadata as YAML. Default: `true`. */
  frontMatter?: boolean
  /**
   * The anchors that other files link to. Each gets an `<a id>` if it needs one. Default: those of
   * all headings if there is an `index`, and otherwise none.
   */
  linkedAnchors?: readonly string[]
}

/** The first argument of a handler. */
export interface State extends ExportState<RootContent, Options> {
  /**
   * Each heading so far, with its headline's anchor. `isNamed` means that other files may link to
   * that anchor.
   */
  headings: Map<Heading, {anchor: string | undefined; isNamed: boolean}>
  /** The links within the document so far. */
  links: Link[]
  /** The anchors that the document's links lead to. */
  linked: Set<string>
  /** The `:alt` attribute of each image that has one. */
  alts: Map<OrgNode, string>
}

declare module 'orga-links' {
  interface LinkRenderers {
    /** Returns the mdast for a link of this type, or nothing for the default. */
    mdast?(
      link: ResolvedLink,
      description: PhrasingContent[]
    ): PhrasingContent | PhrasingContent[] | undefined
  }
}
