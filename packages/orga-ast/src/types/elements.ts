import type {Literal, Node} from './base.js'
import type {Call, ObjectParent, OrgObject, Timestamp} from './objects.js'

/** The elements, by type. Add your own by module augmentation. */
export interface ElementMap {
  'babel-call': BabelCall
  'center-block': CenterBlock
  clock: Clock
  comment: Comment
  'comment-block': CommentBlock
  'diary-sexp': DiarySexp
  drawer: Drawer
  'dynamic-block': DynamicBlock
  'example-block': ExampleBlock
  'export-block': ExportBlock
  'fixed-width': FixedWidth
  'footnote-definition': FootnoteDefinition
  'horizontal-rule': HorizontalRule
  inlinetask: Inlinetask
  keyword: Keyword
  'latex-environment': LatexEnvironment
  paragraph: Paragraph
  'plain-list': PlainList
  planning: Planning
  'property-drawer': PropertyDrawer
  'quote-block': QuoteBlock
  'special-block': SpecialBlock
  'src-block': SrcBlock
  table: Table
  'table-el': TableEl
  'verse-block': VerseBlock
}

/** What a section is made of. */
export type OrgElement = ElementMap[keyof ElementMap]

export interface ElementNode extends Node {
  /** The `#+NAME`, `#+CAPTION` and like lines above the element, in source order. */
  affiliated?: Array<Keyword | Caption>
}

export interface ElementParent extends ElementNode {
  children: OrgElement[]
}

export interface LiteralElement extends ElementNode, Literal {}

/** What a headline and an inline task have in common. */
export interface Heading extends Node {
  /** The number of stars. */
  level: number
  todoKeyword?: string
  /** Follows from `todoKeyword`; changing it changes no text. */
  todoType?: 'todo' | 'done'
  priority?: string
  commented?: boolean
  tags?: string[]
}

export interface Title extends ObjectParent {
  type: 'title'
}

export interface Inlinetask extends Heading {
  type: 'inlinetask'
  children: [Title, ...OrgElement[]]
}

export interface Planning extends Node {
  type: 'planning'
  children: PlanningEntry[]
}

export interface PlanningEntry extends Node {
  type: 'scheduled' | 'deadline' | 'closed'
  children: [Timestamp]
}

export interface Clock extends Node {
  type: 'clock'
  /** As written: `1:30`. */
  duration?: string
  children: [] | [Timestamp]
}

export interface PropertyDrawer extends Node {
  type: 'property-drawer'
  children: NodeProperty[]
}

export interface NodeProperty extends Literal {
  type: 'node-property'
  /** As written, with the `+` of a property that adds to another. */
  key: string
}

export interface Paragraph extends ElementNode, ObjectParent {
  type: 'paragraph'
}

export interface Drawer extends ElementParent {
  type: 'drawer'
  name: string
}

export interface QuoteBlock extends ElementParent {
  type: 'quote-block'
  parameters?: string
}

export interface CenterBlock extends ElementParent {
  type: 'center-block'
  parameters?: string
}

export interface SpecialBlock extends ElementParent {
  type: 'special-block'
  name: string
  parameters?: string
}

export interface DynamicBlock extends ElementParent {
  type: 'dynamic-block'
  name: string
  parameters?: string
}

export interface VerseBlock extends ElementNode, ObjectParent {
  type: 'verse-block'
  parameters?: string
}

/** `value` lacks the indentation that its lines share, unless the `-i` switch keeps it. */
export interface SrcBlock extends LiteralElement {
  type: 'src-block'
  language?: string
  switches?: string
  parameters?: string
}

export interface ExampleBlock extends LiteralElement {
  type: 'example-block'
  switches?: string
}

export interface ExportBlock extends LiteralElement {
  type: 'export-block'
  /** In lower case. */
  backend?: string
  /** The rest of the first line where that is more than one word, and so names no back end. */
  parameters?: string
}

export interface CommentBlock extends LiteralElement {
  type: 'comment-block'
  parameters?: string
}

export interface FootnoteDefinition extends ElementParent {
  type: 'footnote-definition'
  label: string
}

export interface PlainList extends ElementNode {
  type: 'plain-list'
  /** Follows from the first item; changing it changes no text. */
  listType?: 'ordered' | 'unordered' | 'descriptive'
  children: Item[]
}

export interface Item extends Node {
  type: 'item'
  bullet: string
  counter?: number
  checkbox?: 'on' | 'off' | 'trans'
  children: Array<ItemTag | OrgElement>
}

export interface ItemTag extends ObjectParent {
  type: 'item-tag'
}

export interface Table extends ElementNode {
  type: 'table'
  /** One string for each `#+TBLFM` line. */
  formulas?: string[]
  children: TableRow[]
}

export interface TableRow extends Node {
  type: 'table-row'
  rule?: boolean
  children: TableCell[]
}

export interface TableCell extends ObjectParent {
  type: 'table-cell'
}

export interface TableEl extends LiteralElement {
  type: 'table-el'
  formulas?: string[]
}

export interface Keyword extends LiteralElement {
  type: 'keyword'
  /** In upper case. In `affiliated`, an old name such as `TBLNAME` reads as today's. */
  key: string
  /** The hash in `#+RESULTS[hash]:`. */
  option?: string
  /** On `#+SETUPFILE`, the keywords of that file, where the parser could read it. */
  imported?: Array<{key: string; value: string}>
}

export interface Caption extends Node {
  type: 'caption'
  children: Array<ShortCaption | OrgObject>
}

export interface ShortCaption extends ObjectParent {
  type: 'short-caption'
}

export interface BabelCall extends ElementNode, Call {
  type: 'babel-call'
}

export interface Comment extends Literal {
  type: 'comment'
}

export interface FixedWidth extends LiteralElement {
  type: 'fixed-width'
}

export interface LatexEnvironment extends LiteralElement {
  type: 'latex-environment'
}

/** `value` is the whole line, `%%` included. */
export interface DiarySexp extends LiteralElement {
  type: 'diary-sexp'
}

export interface HorizontalRule extends ElementNode {
  type: 'horizontal-rule'
}
