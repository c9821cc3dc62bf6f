// Indentation in columns, as Emacs counts them.

const isBlank = (code: number) => code === 32 || code === 9

const nextColumn = (column: number, code: number) =>
  code === 9 ? column + 8 - (column % 8) : column + 1

/**
 * Returns the indentation of a line in columns. A tab advances to the next multiple of eight. It is
 * in `orga-elisp/indentation`.
 */
export function indentation(line: string): number {
  let column = 0
  for (let index = 0; index < line.length && isBlank(line.charCodeAt(index)); index++) {
    column = nextColumn(column, line.charCodeAt(index))
  }
  return column
}

/**
 * Returns the smallest indentation among the lines that are not blank, or `undefined` if all are
 * blank. It is in `orga-elisp/indentation`.
 */
export function leastIndentation(lines: readonly string[]): number | undefined {
  let least: number | undefined
  for (const line of lines) {
    if (/[^ \t]/.test(line)) least = Math.min(least ?? Number.POSITIVE_INFINITY, indentation(line))
  }
  return least
}

/**
 * Returns the line with up to `columns` of indentation removed. If that cuts through a tab, the
 * rest of the tab becomes spaces. If `keepsTab` is `true`, the tab is kept instead. It is in
 * `orga-elisp/indentation`.
 */
export function dedent(line: string, columns: number, keepsTab = false): string {
  let column = 0
  let index = 0
  while (column < columns && isBlank(line.charCodeAt(index))) {
    column = nextColumn(column, line.charCodeAt(index++))
  }
  if (column <= columns) return line.slice(index)
  return (keepsTab ? '\t' : ' '.repeat(column - columns)) + line.slice(index)
}
