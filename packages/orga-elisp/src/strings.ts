/**
 * Returns the words of a string, split at spaces, tabs and line ends. It is in
 * `orga-elisp/strings`.
 */
export const splitWords = (text: string): string[] => text.match(/[^ \t\r\n]+/g) ?? []

/**
 * Works like `splitWords`, but a string in double quotes is one word, and loses its quotes and
 * escapes. It is in `orga-elisp/strings`.
 */
export function splitQuoted(text: string): string[] {
  const words = text.matchAll(/"((?:[^"\\]|\\.)*)"|\S+/g)
  return [...words].map(([word, quoted]) => quoted?.replace(/\\(.)/g, '$1') ?? word)
}

/**
 * Returns the index after the `)` that closes the first Lisp list from `start` on, or `undefined`
 * if that list is not closed. Parentheses in a string or after a backslash do not count. It is in
 * `orga-elisp/strings`.
 */
export function endOfList(text: string, start = 0): number | undefined {
  const tokens = /\\.|["()]/gs
  tokens.lastIndex = start
  let [depth, isInString] = [0, false]
  for (const {0: token, index} of text.matchAll(tokens)) {
    if (token === '"') isInString = !isInString
    else if (token === '(' && !isInString) depth++
    else if (token === ')' && !isInString && --depth === 0) return index + 1
  }
  return undefined
}
