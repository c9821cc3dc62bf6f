// Reads the entries of a BibTeX or BibLaTeX file. Their fields are still TeX.

export interface BibtexEntry {
  key: string
  /** In lower case, as are the names of the fields. */
  type: string
  fields: Map<string, string>
}

export interface BrokenEntry {
  key: string | undefined
  /** Where reading stopped. */
  offset: number
  reason: string
}

export interface Macros {
  /** The `@string` definitions so far. One file may use those of an earlier one. */
  strings: Map<string, string>
  /** Called before a definition is used, since each may repeat others. */
  onUse(length: number): void
}

interface Scanner extends Macros {
  text: string
  at: number
  /** For each opening brace, where its partner is. */
  closers: Map<number, number>
  key: string | undefined
}

/** A syntax error. It does not extend `Error`, because thousands of stack traces would be slow. */
class Expected {
  constructor(readonly what: string) {}
}

const NAME = /[^\s"#%(),={}@]+/y
const KEY = /[^\s,{}]+/y
const KEY_IN_PARENTHESES = /[^\s,{})]+/y
const BLANKS = /\s+|%.*/y

/** Matching all braces first keeps one that is never closed from swallowing the later entries. */
function matchBraces(text: string): Map<number, number> {
  const closers = new Map<number, number>()
  const open: number[] = []
  for (const {0: brace, index} of text.matchAll(/[{}]/g)) {
    if (brace === '{') open.push(index)
    else closers.set(open.pop() ?? -1, index)
  }
  return closers
}

function take(scanner: Scanner, pattern: RegExp): string | undefined {
  pattern.lastIndex = scanner.at
  const found = pattern.exec(scanner.text)?.[0]
  scanner.at += found?.length ?? 0
  return found
}

function peek(scanner: Scanner): string | undefined {
  while (take(scanner, BLANKS));
  return scanner.text[scanner.at]
}

function accept(scanner: Scanner, character: string): boolean {
  if (peek(scanner) !== character) return false
  scanner.at++
  return true
}

function need(scanner: Scanner, pattern: RegExp, what: string): string {
  peek(scanner)
  const found = take(scanner, pattern)
  if (!found) throw new Expected(what)
  return found
}

/** A quotation mark within braces or in the accent `\"` does not end the value. */
function closingQuote({text, at, closers}: Scanner): number | undefined {
  for (let index = at + 1; index < text.length && text[index] !== '}'; index++) {
    if (text[index] === '{') index = closers.get(index) ?? text.length
    else if (text[index] === '"' && text[index - 1] !== '\\') return index
  }
  return undefined
}

function readPiece(scanner: Scanner): string {
  const opener = peek(scanner)
  if (opener !== '{' && opener !== '"') {
    const name = need(scanner, NAME, 'a value')
    const value = scanner.strings.get(name.toLowerCase()) ?? name
    scanner.onUse(value.length)
    return value
  }
  const start = scanner.at
  const end = opener === '{' ? scanner.closers.get(start) : closingQuote(scanner)
  if (end === undefined) throw new Expected(`the end of the value that this \`${opener}\` starts`)
  scanner.at = end + 1
  return scanner.text.slice(start + 1, end)
}

function readFields(scanner: Scanner, closer: string): Map<string, string> {
  const fields = new Map<string, string>()
  while (!accept(scanner, closer)) {
    if (accept(scanner, ',')) continue
    const name = need(scanner, NAME, `a field or \`${closer}\``).toLowerCase()
    if (!accept(scanner, '=')) throw new Expected(`\`=\` after \`${name}\``)
    let value = readPiece(scanner)
    while (accept(scanner, '#')) value += readPiece(scanner)
    if (!fields.has(name)) fields.set(name, value)
    if (peek(scanner) !== ',' && peek(scanner) !== closer)
      throw new Expected(`\`,\` or \`${closer}\` after the field \`${name}\``)
  }
  return fields
}

function readEntry(scanner: Scanner, type: string, closer: string): BibtexEntry | undefined {
  if (type === 'comment' || type === 'preamble') {
    scanner.at = scanner.closers.get(scanner.at - 1) ?? scanner.at
    return undefined
  }
  if (type === 'string') {
    for (const [name, value] of readFields(scanner, closer)) scanner.strings.set(name, value)
    return undefined
  }
  const key = need(scanner, closer === '}' ? KEY : KEY_IN_PARENTHESES, 'a key')
  scanner.key = key
  if (peek(scanner) !== ',' && peek(scanner) !== closer) throw new Expected('`,` after the key')
  return {key, type, fields: readFields(scanner, closer)}
}

/** An entry that cannot be read is listed as broken, and reading goes on with the next. */
export function parseBibtex(
  text: string,
  macros: Macros
): {entries: BibtexEntry[]; broken: BrokenEntry[]} {
  const scanner: Scanner = {...macros, text, at: 0, closers: matchBraces(text), key: undefined}
  const entries: BibtexEntry[] = []
  const broken: BrokenEntry[] = []
  // All else between the entries is a comment.
  const starts = /^[ \t]*%.*|@[ \t]*([a-z]\w*)\s*([{(])/gim
  for (let start = starts.exec(text); start; start = starts.exec(text)) {
    const [, type, opener] = start
    if (!type) continue
    Object.assign(scanner, {at: starts.lastIndex, key: undefined})
    try {
      const entry = readEntry(scanner, type.toLowerCase(), opener === '{' ? '}' : ')')
      if (entry) entries.push(entry)
      starts.lastIndex = scanner.at
    } catch (error) {
      if (!(error instanceof Expected)) throw error
      broken.push({key: scanner.key, offset: scanner.at, reason: `expected ${error.what}`})
      // A value that ran on may have passed whole entries, and those start on a later line.
      const passed = text.slice(starts.lastIndex, scanner.at)
      starts.lastIndex += passed.includes('\n') ? passed.indexOf('\n') : passed.length
    }
  }
  return {entries, broken}
}
