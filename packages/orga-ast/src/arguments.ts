// Header arguments and the parameters of a dynamic block: `:key value :key value`.

/** A header argument, or a parameter of a dynamic block. */
export interface Argument {
  /** In lower case, without its colon. */
  key: string
  /** The value, without surrounding double quotes. */
  value: string
  /** Whether Emacs would evaluate the value. */
  isLisp: boolean
}

const ESCAPES: Record<string, string> = {n: '\n', t: '\t', r: '\r', '\n': ''}

function toArgument(source: string): Argument {
  const [, key = '', rest = ''] = /^:(\S*)(.*)$/s.exec(source) ?? []
  const text = rest.trim()
  const quoted = /^"((?:[^"\\]|\\.)*)"$/s.exec(text)?.[1]
  const value = quoted?.replace(
    /\\(.)/gs,
    (_, character: string) => ESCAPES[character] ?? character
  )
  return {key: key.toLowerCase(), value: value ?? text, isLisp: /^[('`]/.test(text)}
}

/**
 * Parses header arguments, or the parameters of a dynamic block, such as
 * `:results output :dir "my notes"`. A colon inside quotes, parentheses or brackets does not start
 * an argument.
 *
 * @returns A list of `{key, value, isLisp}`. `key` is in lower case and has no colon, and `value`
 *   has no surrounding quotes. `isLisp` is whether Emacs would evaluate the value.
 */
export function parseArguments(source: string): Argument[] {
  const starts: number[] = []
  let depth = 0
  for (const {0: token, index} of source.matchAll(
    /(?<!\\)"(?:[^"\\]|\\.)*"|[()[\]]|(?<!\S):(?=\S)/gs
  )) {
    if (token === '(' || token === '[') depth++
    else if (token === ')' || token === ']') depth = Math.max(0, depth - 1)
    else if (token === ':' && depth === 0) starts.push(index)
  }
  return starts.map((start, place) => toArgument(source.slice(start, starts[place + 1])))
}
