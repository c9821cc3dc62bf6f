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

/** What an Emacs configuration can change about how a file is read. */
export interface Syntax {
  /** Sequences as on a `#+TODO` line, for files that have none. Default: `['TODO | DONE']`. */
  todoKeywords?: string[]
  /** More types to recognise in plain and angle links. */
  linkTypes?: string[]
  /** Whether `a.` and `B)` are bullets. */
  alphabeticalLists?: boolean
  /** Whether 15 stars or more, or the given number, start an inline task. */
  inlinetasks?: boolean | number
  /** Whether emphasis may touch Chinese, Japanese and Korean text without a space. */
  cjkEmphasis?: boolean
}

export interface Root extends Node {
  type: 'root'
  /** The options that the text was parsed with. */
  syntax?: Syntax
  children: Array<Section | Headline>
}

export interface Headline extends Heading {
  type: 'headline'
  children: [Title, ...Array<Section | Headline>]
}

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
