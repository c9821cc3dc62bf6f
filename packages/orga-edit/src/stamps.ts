// Finds and changes the timestamps of an entry, including those in the values of its properties.
import type {Headline, Timestamp} from 'orga-ast'
import {findStamps, type Stamp, type StampSearch} from 'orga-query'
import {stringify} from 'orga-stringify'

/** The entry's timestamps that have a date, and not a diary expression. */
export const datesOf = (headline: Headline, search?: StampSearch): Timestamp[] =>
  findStamps(headline, search).flatMap(({node}) =>
    node.type === 'timestamp' && node.start ? node : []
  )

/** Goes from the last to the first, so that the offsets within a property's value stay valid. */
export function changeStamps(stamps: readonly Stamp[], change: (node: Timestamp) => void): void {
  for (const {node, within} of stamps.toReversed()) {
    if (node.type !== 'timestamp') continue
    change(node)
    if (!within) continue
    const {property, start, end} = within
    property.value = property.value.slice(0, start) + stringify(node) + property.value.slice(end)
  }
}
