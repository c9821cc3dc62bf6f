// Reads the values of `#+CITE_EXPORT` and `#+PRINT_BIBLIOGRAPHY`.

/** Quotation marks or braces keep several words together. */
export const wordsOf = (value: string): string[] =>
  Array.from(value.matchAll(/"([^"]*)"|(?:\{[^{}]*\}|\S)+/g), ([word, quoted]) => quoted ?? word)

/** `:keyword "a b" :type book` */
export function readParameters(value: string): Map<string, string> {
  const parameters = new Map<string, string>()
  let name: string | undefined
  for (const word of wordsOf(value)) {
    if (word.startsWith(':')) name = word.slice(1)
    if (!name) continue
    const values = [parameters.get(name), word.startsWith(':') ? '' : word]
    parameters.set(name, values.filter(Boolean).join(','))
  }
  return parameters
}
