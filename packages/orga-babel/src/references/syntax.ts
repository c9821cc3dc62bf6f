// Reads `:var` and references such as `file.org:name[:results output](n=4)[0,1]`.
import {work} from 'orga-elisp/runtime'

/** Calls `visit` for each character outside strings and brackets, and for the outermost brackets. */
function scan(text: string, visit: (character: string, index: number) => void): void {
  let depth = 0
  work(5 * text.length)
  for (const {0: token, index} of text.matchAll(/"(?:[^"\\]|\\.)*"?|[\s,=()[\]]/gs)) {
    if (token === ')' || token === ']') depth = Math.max(0, depth - 1)
    if (depth === 0) visit(token, index)
    if (token === '(' || token === '[') depth++
  }
}

/** Splits at the characters that match, outside strings and brackets. */
function split(text: string, separator: RegExp): string[] {
  const parts: string[] = []
  let start = 0
  scan(text, (character, index) => {
    if (!separator.test(character)) return
    parts.push(text.slice(start, index))
    start = index + 1
  })
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean)
}

/** An argument of a call may go without a name. */
export interface Assignment {
  name: string | undefined
  source: string
}

function toAssignment(text: string): Assignment {
  const [, name, source = text] = /^([^\s=("'`[]+)\s*=\s*(.*)$/s.exec(text) ?? []
  return {name, source}
}

/** The value of `:var`: assignments between blanks or commas. */
export function readVariables(text: string): Assignment[] {
  return split(text, /^,$/).flatMap((part) => {
    const joined: string[] = []
    let isOpen = false
    for (const word of split(part, /^\s$/)) {
      joined.push((isOpen || word.startsWith('=') ? (joined.pop() ?? '') : '') + word)
      isOpen = word.endsWith('=')
    }
    return joined.map(toAssignment)
  })
}

/** What stands in the parentheses of a call. A name may have blanks, unless assignments follow. */
export const readCallArguments = (text: string): Assignment[] =>
  split(text, /^,$/).flatMap((part) => {
    const assignments = readVariables(part)
    return assignments.every(({name}) => name) ? assignments : toAssignment(part)
  })

export interface Reference {
  name: string
  /** The header arguments in brackets before the parentheses. */
  header?: string | undefined
  /** What stands in the parentheses, if there are any. */
  given?: string | undefined
  index?: string | undefined
}

export function readReference(text: string): Reference {
  const marks: number[] = []
  scan(text, (character, index) => /^[()[\]]$/.test(character) && marks.push(index))
  const reference: Reference = {name: text.slice(0, marks[0]).trim()}
  for (let mark = 0; mark < marks.length; mark += 2) {
    const start = marks[mark] ?? 0
    const inside = text.slice(start + 1, marks[mark + 1])
    if (text[start] === '(') reference.given = inside
    else reference[/^\s*:/.test(inside) ? 'header' : 'index'] = inside
  }
  return reference
}
