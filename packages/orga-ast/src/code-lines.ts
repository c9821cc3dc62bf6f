import type {ExampleBlock, SrcBlock} from './types/elements.js'

/** A line of a source or example block. */
export interface CodeLine {
  /** The whole line. */
  text: string
  /** The label that ends the line, and the line without it. */
  coderef?: {label: string; code: string}
}

const LABEL_CHARACTER = /[\w -]/

/** Returns the index at which the text before `end` stops, ignoring trailing whitespace. */
function endOfText(line: string, end = line.length): number {
  let index = end
  while (line[index - 1] === ' ' || line[index - 1] === '\t') index--
  return index
}

/**
 * Returns `{text, coderef}` for each line of a source or example block. If the line ends in a label
 * such as `(ref:name)`, `coderef` is `{label, code}`, where `code` is the line without the label.
 * The block's `-l` switch can set another format for labels.
 */
export function codeLines({value, switches = ''}: SrcBlock | ExampleBlock): CodeLine[] {
  const format = /-l +"([^"\n]+)"/.exec(switches)?.[1] ?? '(ref:%s)'
  const [open = '', close = ''] = format.split('%s')
  return value.split('\n').map((text) => {
    const end = endOfText(text) - close.length
    if (!text.startsWith(close, end) || !text.includes(open)) return {text}
    for (let start = end - 1; LABEL_CHARACTER.test(text.charAt(start)); start--) {
      if (text[start] === ' ' || !text.endsWith(open, start)) continue
      const code = text.slice(0, endOfText(text, start - open.length))
      return {text, coderef: {label: text.slice(start, end), code}}
    }
    return {text}
  })
}
