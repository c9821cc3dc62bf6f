// Reads the values of `#+CITE_EXPORT` and `#+PRINT_BIBLIOGRAPHY`.

/** Quotation marks or braces keep several words together. */
export const wordsOf = (value: string): string[] =>
  Array.from(value.matchAll(/"([^"]*)"|(?:\{[^{}]*\}|\S)+/g), ([word, quoted]) => quoted ?? word)

/** `:keyword "a b" :type book` */
export function readParameters(value: string): Map<string, string> {
  const parameters = new Map<string, string>()
  let name = ''
  for (const word of wordsOf(value)) {
    if (word.startsWith(':')) name = word.slice(1)
    const before = parameters.get(name) ?? ''
    if (name) parameters.set(name, word.startsWith(':') ? before : before + (before && ',') + word)
  }
  return parameters
}
