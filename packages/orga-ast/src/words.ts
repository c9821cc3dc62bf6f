export const splitWords = (text: string): string[] => text.match(/[^ \t\r\n]+/g) ?? []

/** Words, of which one in double quotes may hold blanks. */
export function splitQuoted(text: string): string[] {
  const words = text.matchAll(/"((?:[^"\\]|\\.)*)"|\S+/g)
  return [...words].map(([word, quoted]) => quoted?.replace(/\\(.)/g, '$1') ?? word)
}
