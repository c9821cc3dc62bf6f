import type {OrgElement, OrgNode} from 'orga-ast'
import type {Meter} from 'orga-meter'
import type {Grammar} from 'orga-parse/internal'
import type {VFile} from 'vfile'

/** Returns the Org text of a node whose type you added yourself. */
export type Handler<Node = never> = (node: Node) => string

export interface Line {
  text: string
  /** Its line end, where that is not the file's. */
  end?: string | undefined
  /** The line is meant as text, but looks as if it could start an element. */
  mustBeText?: 'first' | 'later'
  /** An element starts here. If it is misread, it needs `blank` blank lines before it. */
  seam?: {type: string; depth: number; blank: number}
  headline?: {level: number; parent: OrgNode | undefined; isNew: boolean}
}

export interface State {
  lines: Line[]
  grammar: Grammar
  handlers: Map<string, Handler>
  meter: Meter
  file: VFile | undefined
  /** Whether `user_id` and URLs in text are escaped too. */
  strictEscapes: boolean
  /** The lines that would close the blocks and drawers being written. */
  closers: string[]
  /** The number of items and footnote definitions around the current element. */
  depth: number
  /** Puts a bullet or a label before the first line of the next paragraph. */
  opening: ((text: string) => string) | undefined
  /** Whether a line of the current section has `mustBeText` or `seam`. */
  doubtful: boolean
  /** Whether a headline has been written that did not come from a file. */
  hasNewHeadline: boolean
  writeElements(state: State, nodes: readonly OrgElement[], margin: number, hanging?: boolean): void
}

/** Where an element starts. */
export interface Margin {
  column: number
  /** The blanks that reach the column. */
  indent: string
}

export type ElementWriter<Node> = (state: State, node: Node, margin: Margin) => void

export function addLine(state: State, text: string): Line {
  // `end` is read for every line, and that is faster if every line has it.
  const line = {text, end: undefined}
  state.lines.push(line)
  return line
}
