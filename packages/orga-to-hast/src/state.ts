import type {ElementContent, Properties} from 'hast'
import type {Link, NodeMap, OrgNode} from 'orga-ast'
import type {Options as ExportOptions, ExportState} from 'orga-export'
import type {ResolvedLink} from 'orga-links'

/** Converts one Org node. It returns nothing to leave the node out. */
export type Handler<Node = OrgNode> = (
  state: State,
  node: Node
) => ElementContent | ElementContent[] | undefined

/** A handler for every type of Org node. */
export type Handlers = {[Type in keyof NodeMap]: Handler<NodeMap[Type]>}

/** The options of `toHast` and `toHtml`. */
export interface Options extends ExportOptions {
  /**
   * Keep raw HTML and every `#+ATTR_HTML` attribute. Use it only for documents that you trust, or
   * sanitise the result. Default: `false`.
   */
  allowDangerousHtml?: boolean
  /** Handlers by node type, which replace those in `defaultHandlers`. */
  handlers?: Partial<Handlers>
  /** The heading level of the top headlines. Default: 1, or 2 for a complete page. */
  topHeadingLevel?: number
  /**
   * Remove line ends between Chinese or Japanese characters, which would show as spaces. Default:
   * `false`.
   */
  joinCjkLines?: boolean
  /** The prefix of the ids of footnotes. Default: `user-content-`. */
  clobberPrefix?: string
}

/** The first argument of a handler. */
export interface State extends ExportState<ElementContent, Options> {
  /** How often each footnote has been referred to so far, by number. */
  footnoteCounts: Map<string, number>
  /** The `#+ATTR_HTML` attributes of a paragraph that apply to its link or image. */
  linkAttributes: Map<Link, Properties>
}

declare module 'orga-ast' {
  interface Data {
    /** Replaces the tag name of the HTML element that the node becomes. */
    hName?: string
    /** Adds properties to that element. */
    hProperties?: Properties
    /** Replaces the children of that element. */
    hChildren?: ElementContent[]
  }
}

declare module 'hast' {
  interface RootData {
    /** The document's `#+LATEX_HEADER` lines. */
    latexHeader?: string
  }
  interface ElementData {
    /** On the `code` of a LaTeX environment: its `#+NAME`. */
    name?: string
  }
}

declare module 'orga-links' {
  interface LinkRenderers {
    /** Returns the hast for a link of this type, or nothing for the default. */
    hast?(
      link: ResolvedLink,
      description: ElementContent[]
    ): ElementContent | ElementContent[] | undefined
  }
}
