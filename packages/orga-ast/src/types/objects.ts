import type {Literal, Node} from './base.js'

/** The objects, by type. Add your own by module augmentation. */
export interface ObjectMap {
  bold: Bold
  citation: Citation
  code: Code
  entity: Entity
  'export-snippet': ExportSnippet
  'footnote-reference': FootnoteReference
  'inline-babel-call': InlineBabelCall
  'inline-src-block': InlineSrcBlock
  italic: Italic
  'latex-fragment': LatexFragment
  'line-break': LineBreak
  link: Link
  macro: Macro
  'radio-target': RadioTarget
  'statistics-cookie': StatisticsCookie
  'strike-through': StrikeThrough
  subscript: Subscript
  superscript: Superscript
  target: Target
  text: Text
  timestamp: Timestamp
  underline: Underline
  verbatim: Verbatim
}

/** An inline node, such as text or a link. A paragraph consists of objects. */
export type OrgObject = ObjectMap[keyof ObjectMap]

export interface ObjectParent extends Node {
  children: OrgObject[]
}

export interface Text extends Literal {
  type: 'text'
}

export interface Bold extends ObjectParent {
  type: 'bold'
}

export interface Italic extends ObjectParent {
  type: 'italic'
}

export interface Underline extends ObjectParent {
  type: 'underline'
}

export interface StrikeThrough extends ObjectParent {
  type: 'strike-through'
}

export interface Code extends Literal {
  type: 'code'
}

export interface Verbatim extends Literal {
  type: 'verbatim'
}

interface Script extends ObjectParent {
  /** Whether it has no braces. The export option `^:{}` treats such a script as plain text. */
  bare?: boolean
}

export interface Subscript extends Script {
  type: 'subscript'
}

export interface Superscript extends Script {
  type: 'superscript'
}

export interface LineBreak extends Node {
  type: 'line-break'
}

export interface Entity extends Node {
  type: 'entity'
  name: string
}

/** `value` includes the delimiters. */
export interface LatexFragment extends Literal {
  type: 'latex-fragment'
}

/** A link. Its children are the description or, for a radio link, the words that matched. */
export interface Link extends ObjectParent {
  type: 'link'
  format: 'bracket' | 'plain' | 'angle' | 'radio'
  /** Unescaped, with abbreviations not expanded. For a radio link, its radio target's text. */
  target: string
}

export interface Target extends Literal {
  type: 'target'
}

export interface RadioTarget extends ObjectParent {
  type: 'radio-target'
}

/** The children are the inline definition. */
export interface FootnoteReference extends ObjectParent {
  type: 'footnote-reference'
  label?: string
  /** Set for `[fn:a:]`, which has no children but still defines its label. */
  emptyDefinition?: boolean
}

export interface Citation extends Node {
  type: 'citation'
  style?: string
  children: Array<CitationPrefix | CitationReference | CitationSuffix>
}

export interface CitationReference extends Node {
  type: 'citation-reference'
  key: string
  children: Array<CitationPrefix | CitationSuffix>
}

export interface CitationPrefix extends ObjectParent {
  type: 'citation-prefix'
}

export interface CitationSuffix extends ObjectParent {
  type: 'citation-suffix'
}

export interface Macro extends Node {
  type: 'macro'
  /** In lower case. */
  name: string
  args?: string[]
}

export interface ExportSnippet extends Literal {
  type: 'export-snippet'
  backend: string
}

export interface InlineSrcBlock extends Literal {
  type: 'inline-src-block'
  language: string
  parameters?: string
}

/** `name[insideHeader](arguments) endHeader` */
export interface Call {
  name?: string
  insideHeader?: string
  arguments?: string
  endHeader?: string
}

export interface InlineBabelCall extends Node, Call {
  type: 'inline-babel-call'
  name: string
}

/** `value` includes the brackets. */
export interface StatisticsCookie extends Literal {
  type: 'statistics-cookie'
}

export interface TimeOfDay {
  hour: number
  minute: number
}

/** A date as written, in no time zone. Months count from 1. */
export interface DateTime extends Partial<TimeOfDay> {
  year: number
  month: number
  day: number
}

export interface Interval {
  value: number
  unit: 'h' | 'd' | 'w' | 'm' | 'y'
}

export interface Repeater extends Interval {
  mark: '+' | '++' | '.+'
  /** How long a habit may go undone: the `4d` of `.+2d/4d`. */
  limit?: Interval
}

export interface Warning extends Interval {
  mark: '-' | '--'
}

/** A date, a range of dates or a diary expression. It has either `start` or `diary`. */
export interface Timestamp extends Node {
  type: 'timestamp'
  /** Whether it is written as `<…>` and not as `[…]`. */
  active?: boolean
  start?: DateTime
  end?: DateTime
  /** In `<… 09:00-10:00>--<… 14:00-15:00>`, the times after the hyphens: 10:00 and 15:00. */
  until?: {start?: TimeOfDay; end?: TimeOfDay}
  repeater?: Repeater
  warning?: Warning
  diary?: {expression: string; start?: TimeOfDay; end?: TimeOfDay}
}
