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

/** A block-level node, such as a paragraph or a table. A section consists of elements. */
export type OrgElement = ElementMap[keyof ElementMap]

export interface ElementNode extends Node {
  /** Lines such as `#+NAME` and `#+CAPTION` above the element, in source order. */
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
  /** Derived from `todoKeyword` by the parser. Changing it does not change the text. */
  todoType?: 'todo' | 'done'
  /** The `A` of `[#A]`. */
  priority?: string
  /** Whether the title is preceded by `COMMENT`. */
  commented?: boolean
  /** Its own tags, without colons. */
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
  /** The duration as written, such as `1:30`. */
  duration?: string
  children: [] | [Timestamp]
}

export interface PropertyDrawer extends Node {
  type: 'property-drawer'
  children: NodeProperty[]
}

export interface NodeProperty extends Literal {
  type: 'node-property'
  /** The key as written, including the `+` of a property that adds to another. */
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

/** A block of code. The indentation that all lines share is not in `value`, except with `-i`. */
export interface SrcBlock extends LiteralElement {
  type: 'src-block'
  language?: string
  /** Switches such as `-n -r`. */
  switches?: string
  /** Header arguments such as `:results output`. */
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
  /** The rest of the first line, if it has several words. Such a block has no `backend`. */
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
  /** Derived from the first item by the parser. Changing it does not change the text. */
  listType?: 'ordered' | 'unordered' | 'descriptive'
  children: Item[]
}

export interface Item extends Node {
  type: 'item'
  /** The bullet as written, such as `-` or `1.`. */
  bullet: string
  /** The 3 of `[@3]`. */
  counter?: number
  /** `on` is `[X]`, `off` is `[ ]`, and `trans` is `[-]`. */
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
  /** Whether the row is a horizontal line, which has no cells. */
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
  /** In upper case. In `affiliated`, an old name such as `TBLNAME` becomes the current one. */
  key: string
  /** The hash in `#+RESULTS[hash]:`. */
  option?: string
  /** On `#+SETUPFILE`, the keywords of that file, if the parser could read it. */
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
