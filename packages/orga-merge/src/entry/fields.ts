// What is merged by key: tags, planning dates and properties.

import {mergeOrder} from '../order.js'
import {countUp} from '../sequences.js'
import {pickBy, type State} from '../state.js'
import {linesOf, squeeze} from '../text.js'
import {each, leadingSide, spelling, type Three} from '../versions.js'

/** `keyOf` says which fields are versions of each other. Their order is no reason for a conflict. */
export function mergeFields(
  state: State,
  fields: Three<string[]>,
  keyOf: (field: string) => string
): string[] {
  const maps = each(fields, (list) => {
    const counts = new Map<string, number>()
    const entries = list.map((field): [string, string] => {
      const key = keyOf(field)
      return [`${countUp(counts, key)} ${key}`, field]
    })
    return new Map(entries)
  })
  const keys = each(maps, (map) => [...map.keys()])
  const merged = new Map<string, string>()
  for (const key of new Set([...keys.ours, ...keys.theirs])) {
    const values = each(maps, (map) => map.get(key) ?? '')
    merged.set(key, pickBy(state, values, squeeze))
  }
  const order = mergeOrder(keys, {
    belongs: (key) => Boolean(merged.get(key)),
    contest: () => 'ours'
  })
  return order.map((key) => merged.get(key) ?? '')
}

const DATE = /(?:CLOSED|DEADLINE|SCHEDULED): *(?:[<[][^<>[\]]*[>\]](?:--)?)+/g

export function mergePlanning(state: State, lines: Three<string>): string {
  const dates = each(lines, (line): string[] => line.match(DATE) ?? [])
  const hasMore = Object.values(lines).some((line) => line.replace(DATE, '').trim() !== '')
  if (hasMore || leadingSide(lines)) return pickBy(state, lines, squeeze)
  const merged = mergeFields(state, dates, (date) => date.slice(0, date.indexOf(':')))
  const indents = each(lines, (line) =>
    line ? line.slice(0, -line.trimStart().length) : undefined
  )
  const ends = each(lines, (line) => (line ? line.slice(line.trimEnd().length) : undefined))
  return merged.length > 0 ? spelling(indents, '') + merged.join(' ') + spelling(ends, '') : ''
}

/** `KEY+` adds to a value, so each such line stands for itself. */
function propertyKey(line: string): string {
  const text = squeeze(line)
  const key = text.split(' ', 1).join('').toUpperCase()
  return key.endsWith('+:') ? text : key
}

export function mergeProperties(state: State, drawers: Three<string>): string {
  const side = leadingSide(drawers)
  if (side) return drawers[side]
  const lines = each(drawers, linesOf)
  const properties = each(lines, (list) => list.slice(1, -1))
  const merged = mergeFields(state, properties, propertyKey)
  const edge = (index: number) =>
    spelling(
      each(lines, (list) => list.at(index)),
      ''
    )
  return merged.length > 0 ? edge(0) + merged.join('') + edge(-1) : ''
}
