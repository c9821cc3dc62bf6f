import {splitQuoted} from 'orga-elisp/strings'

/** The value of an item on an `#+OPTIONS` line. */
export type OptionValue = boolean | number | string | string[]

/**
 * Returns the items of an `#+OPTIONS` line as `[name, value]` pairs. `t` and `nil` become booleans,
 * and `(a "b")` becomes an array.
 */
export function parseExportOptions(line: string): Array<[string, OptionValue]> {
  const items = line.matchAll(/(?<![^ \t])([^ \t][^ \t:]*):(\([^()]*\)|"[^"]*"|[^ \t]+)/g)
  return [...items].map(([, key = '', value = '']) => {
    if (value.startsWith('(')) return [key, splitQuoted(value.slice(1, -1))]
    if (value === 't' || value === 'nil') return [key, value === 't']
    return [key, /^-?\d+$/.test(value) ? Number(value) : value.replace(/^"(.*)"$/, '$1')]
  })
}
