// Reads the parameters of a report's block.

/** By key in lower case without its colon. A parameter that is `nil` is an empty string. */
export type Parameters = ReadonlyMap<string, string>

/**
 * Throws for an unknown parameter. A report that ignored it could be wrong and still look right.
 */
export function refuseUnknown(parameters: Parameters, known: readonly string[]): void {
  for (const [key, value] of parameters) {
    if (key !== 'formatter' && !known.includes(key))
      throw new Error(`there is no parameter \`:${key}\``)
    if (key === 'formatter' && value)
      throw new Error('`:formatter` is not supported: no Lisp is run')
  }
}

export function refuseValue(parameters: Parameters, key: string, wanted: string): never {
  throw new Error(`\`:${key}\` takes ${wanted}, not \`${parameters.get(key)}\``)
}

/** The strings and symbols of a Lisp list such as `("a" "b c")`. */
export const listOf = (value = ''): string[] =>
  Array.from(
    value.matchAll(/"((?:[^"\\]|\\.)*)"|[^\s()"']+/g),
    ([word, quoted]) => quoted?.replace(/\\(.)/g, '$1') ?? word
  )

export function numberOf(
  parameters: Parameters,
  key: string,
  fallback: number,
  range?: [least: number, most: number]
): number {
  const value = parameters.get(key)
  if (!value) return fallback
  const [least, most] = range ?? [0, Number.POSITIVE_INFINITY]
  if (!/^\d+$/.test(value) || Number(value) < least || Number(value) > most)
    refuseValue(parameters, key, range ? `a number from ${least} to ${most}` : 'a number')
  return Number(value)
}
