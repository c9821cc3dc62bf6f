// Finds the line that closes a block. All closing lines are indexed once, so that an unclosed block
// does not cause a search through the rest of the file.
import {skipBlanks, skipBlanksBack} from '../blanks.js'
import type {State} from '../state.js'

const CLOSER = /^(?:#\+end(?:_[^ \t]+|:)?|:end:)$/i
const LATEX_CLOSER = /\\end\{[a-z0-9*]+\}$/i

/** Returns a closing line in normal form: `#+end_src`, `#+end:`, `:end:` or `\end{name}`. */
export function closerKey(line: string): string | undefined {
  const start = skipBlanks(line)
  const end = skipBlanksBack(line)
  if (line[start] === '#' || line[start] === ':') {
    const key = CLOSER.exec(line.slice(start, end))?.[0].toLowerCase()
    if (key) return key === '#+end' ? '#+end:' : key
  }
  return line[end - 1] === '}'
    ? LATEX_CLOSER.exec(line.slice(start, end))?.[0].toLowerCase()
    : undefined
}

function indexClosers(lines: readonly string[]): Map<string, number[]> {
  const closers = new Map<string, number[]>()
  lines.forEach((text, line) => {
    const key = text && closerKey(text)
    if (key && !closers.get(key)?.push(line)) closers.set(key, [line])
  })
  return closers
}

export function findCloser(
  state: State,
  key: string,
  from: number,
  to: number
): number | undefined {
  state.closers ??= indexClosers(state.lines)
  const lines = state.closers.get(key.toLowerCase()) ?? []
  let low = 0
  let high = lines.length
  while (low < high) {
    const middle = (low + high) >> 1
    if ((lines[middle] ?? 0) < from) low = middle + 1
    else high = middle
  }
  const line = lines[low]
  return line !== undefined && line < to ? line : undefined
}
