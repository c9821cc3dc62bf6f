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
