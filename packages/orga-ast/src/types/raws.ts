import type {Syntax} from './syntax.js'

/**
 * Indentation relative to the container. It is usually a number of spaces. For a line with tabs, or
 * one that starts left of the container, it is the distance in columns and the exact whitespace.
 */
export type Indent = number | [columns: number, spelling: string]

/** The number of blank lines or, if any has whitespace, the text of each. */
export type BlankLines = number | string[]

/** A line of a node's content that is indented or escaped differently from the others. */
export interface OddLine {
  line: number
  /** The length of its content, which identifies it after other lines are added or removed. */
  length: number
  indent?: Indent
  /** Set for code without its escaping comma, and for an empty comment line with a space. */
  variant?: true
}

/**
 * How a node was formatted, if that differs from the default. orga-parse fills it in, and
 * orga-stringify uses each entry as long as it fits the node's fields. Other programs should only
 * copy or delete it.
 */
export interface Raws {
  byteOrderMark?: true
  /** The file's line end. A headline has it too, so that it can be written on its own. */
  lineEnd?: string
  /** On a headline, the syntax of its file, so that it gets the same escapes on its own. */
  syntax?: Syntax
  /** The file does not end in a line end. */
  unterminated?: true
  /** The line ends that differ from the file's, by line of the node. Negative is from the end. */
  lineEnds?: Record<string, string>

  indent?: Indent
  contentIndent?: Indent
  /** Blank lines after the node. */
  blank?: BlankLines
  /** Blank lines before the node's contents. A headline without this entry counts as new. */
  lead?: BlankLines
  /** Whitespace at the end of the first line. */
  trailing?: string
  oddLines?: OddLine[]
  lineCount?: number

  /** The mark that opens the node, such as `#+BEGIN_SRC`. */
  marker?: string
  /** The line that closes the node. */
  closer?: Raws
  formulas?: Raws[]

  afterMarker?: string
  afterName?: string
  afterSwitches?: string
  afterKeyword?: string
  afterPriority?: string
  afterComment?: string
  afterCounter?: string
  afterCheckbox?: string
  afterTag?: string
  afterSeparator?: string
  /** The whitespace before a headline's tags, or the column at which aligned tags end. */
  beforeTags?: string | number
  counter?: string
  checkbox?: string

  /** Whitespace inside the delimiters of a cell or citation, or before a planning keyword. */
  before?: string
  after?: string
  /** A cell's width between its bars. */
  width?: number
  alignRight?: true
  /** A row without its last bar. */
  open?: true
  /** An entity with `{}` after it. */
  braces?: true
  /** The whole text of a short construct that can be written in many ways, such as a timestamp. */
  text?: string
}
