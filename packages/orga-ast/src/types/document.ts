import type {Node} from './base.js'
import type {
  Caption,
  ElementMap,
  Heading,
  Item,
  ItemTag,
  NodeProperty,
  OrgElement,
  PlanningEntry,
  ShortCaption,
  TableCell,
  TableRow,
  Title
} from './elements.js'
import type {CitationPrefix, CitationReference, CitationSuffix, ObjectMap} from './objects.js'
import type {Syntax} from './syntax.js'

/**
 * Without these overloads, searching the children of any of a node's ancestors, as one does with
 * `visitParents`, is too complex for TypeScript (TS2590). They accept nothing new.
 */
interface SimpleSearch {
  includes(node: never, from?: number): boolean
  indexOf(node: never, from?: number): number
  lastIndexOf(node: never, from?: number): number
}

/** A document. */
export interface Root extends Node {
  type: 'root'
  /** The options that the text was parsed with. */
  syntax?: Syntax
  children: Array<Section | Headline> & SimpleSearch
}

/** A heading with its content. Its children are its title, its section and its subheadlines. */
export interface Headline extends Heading {
  type: 'headline'
  children: [Title, ...Array<Section | Headline>]
}

/** The elements between a heading, or the start of the file, and the next heading. */
export interface Section extends Node {
  type: 'section'
  children: OrgElement[]
}

/** Every node, by type. */
export interface NodeMap extends ElementMap, ObjectMap {
  caption: Caption
  'citation-prefix': CitationPrefix
  'citation-reference': CitationReference
  'citation-suffix': CitationSuffix
  closed: PlanningEntry
  deadline: PlanningEntry
  headline: Headline
  item: Item
  'item-tag': ItemTag
  'node-property': NodeProperty
  root: Root
  scheduled: PlanningEntry
  section: Section
  'short-caption': ShortCaption
  'table-cell': TableCell
  'table-row': TableRow
  title: Title
}

export type OrgNode = NodeMap[keyof NodeMap]

export type OrgParent = Extract<OrgNode, {children: unknown}>
