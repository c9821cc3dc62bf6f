// Reads and writes the rows of CSV, as RFC 4180 has it, with any line ends and any delimiter.

function checkDelimiter(delimiter: string): void {
  if (delimiter === '' || /["\r\n]/.test(delimiter))
    throw new TypeError(`${JSON.stringify(delimiter)} cannot be the delimiter of CSV`)
}

/** Is called with a problem, and the index in the text of the field's opening quote. */
export type Warn = (ruleId: 'unclosed-quote' | 'line-end-in-field', index: number) => void

/** Returns the text, and the index after it. */
function readQuoted(text: string, start: number, warn: Warn): [field: string, end: number] {
  let quote = text.indexOf('"', start + 1)
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2)
  const end = quote < 0 ? text.length : quote
  const field = text.slice(start + 1, end).replaceAll('""', '"')
  if (quote < 0) warn('unclosed-quote', start)
  else if (/[\r\n]/.test(field.trim())) warn('line-end-in-field', start)
  return [field, Math.min(end + 1, text.length)]
}

/**
 * Returns an array of strings for each row of CSV.
 *
 * @throws {TypeError} If `delimiter` is empty, or contains a double quote or a line end.
 */
export function readCsv(text: string, delimiter: string, warn: Warn = () => {}): string[][] {
  checkDelimiter(delimiter)
  const endsLine = (index: number) =>
    index >= text.length || text[index] === '\n' || text[index] === '\r'
  const rows: string[][] = []
  for (let index = 0; index < text.length; index += text.startsWith('\r\n', index) ? 2 : 1) {
    const row: string[] = []
    for (; ; index += delimiter.length) {
      // People type a space after a comma.
      if (delimiter[0] !== ' ' && text.startsWith(' "', index)) index++
      const [quoted, start] = text[index] === '"' ? readQuoted(text, index, warn) : ['', index]
      index = start
      while (!endsLine(index) && !text.startsWith(delimiter, index)) index++
      row.push(quoted + text.slice(start, index))
      if (endsLine(index)) break
    }
    rows.push(row)
  }
  return rows
}

/**
 * Returns the rows as CSV, with quotes around the fields that need them.
 *
 * @throws {TypeError} If `delimiter` is empty, or contains a double quote or a line end.
 */
export function writeCsv(rows: readonly string[][], delimiter: string): string {
  checkDelimiter(delimiter)
  const write = (field: string) =>
    /["\r\n]/.test(field) || field.includes(delimiter) ? `"${field.replaceAll('"', '""')}"` : field
  return `${rows.map((row) => row.map(write).join(delimiter)).join('\n')}\n`
}
