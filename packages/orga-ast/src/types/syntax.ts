/** What an Emacs configuration can change about how a file is read. */
export interface Syntax {
  /** Sequences as on a `#+TODO` line, for files that have none. Default: `['TODO | DONE']`. */
  todoKeywords?: string[]
  /** More types to recognise in plain and angle links. Default: `[]`. */
  linkTypes?: string[]
  /** Whether `a.` and `B)` are bullets. Default: `false`. */
  alphabeticalLists?: boolean
  /** Whether 15 or more stars start an inline task, or how many stars do. Default: `false`. */
  inlinetasks?: boolean | number
  /** Whether emphasis may touch Chinese, Japanese and Korean text. Default: `false`. */
  cjkEmphasis?: boolean
}
