// "Did you mean…?" Comparing each broken link with every name would take quadratic time. A typing
// mistake leaves one end of a name intact, so only the names that sort next to it, forwards or
// backwards, are compared.
import {distance} from 'fastest-levenshtein'
import type {Meter} from 'orga-meter'
import {countWhile} from './sorted.js'

/** Returns the end of a message that names the nearest match, or an empty string. */
export type Suggest = (wanted: string, meter: Meter, show?: (name: string) => string) => string

/** How many names are compared on each side of the wanted one, in each of the two orders. */
const NEIGHBOURS = 8

const forwards = (name: string) => name.toLowerCase()
const backwards = (name: string) => forwards(name).split('').reverse().join('')

export function createSuggest(candidates: Iterable<string>): Suggest {
  const names = [...candidates]
  const orders = [forwards, backwards].map((keyOf) => {
    const rows = names.map((name, index) => ({name, index, key: keyOf(name)}))
    return {keyOf, rows: rows.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))}
  })

  return (wanted, meter, show = String) => {
    const near = orders.flatMap(({keyOf, rows}) => {
      const key = keyOf(wanted)
      const at = countWhile(rows, (row) => row.key < key)
      return rows.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS)
    })
    let best: string | undefined
    let least = Math.round(wanted.length / 4) + 1
    for (const {name} of near.sort((a, b) => a.index - b.index)) {
      if (Math.abs(name.length - wanted.length) >= least) continue
      meter.work((name.length * wanted.length) / 100)
      const edits = distance(forwards(wanted), forwards(name))
      if (edits < least) [best, least] = [name, edits]
    }
    return best === undefined ? '' : `; did you mean \`${show(best)}\`?`
  }
}
