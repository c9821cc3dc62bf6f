// Time zones for iCalendar. RFC 5545 wants a file to define each zone that it names, so the changes
// of offset are looked up in the JavaScript engine's own data, for the years in which they matter.
import {addToDate, type DateTime} from 'orga-ast'
import {groupBy} from 'orga-elisp/sequences'
import type {Meter} from 'orga-meter'
import {EPOCH, toMinutes} from './clocks.js'
import {formatValue} from './ical-format.js'

export interface Zone {
  name: string
  /** Makes the calendar define the zone for these years. */
  cover(first: number, last: number, meter: Meter): void
  /** The same moment in UTC. */
  toUtc(date: DateTime): DateTime
}

export interface Zones {
  /** Returns `undefined` for a name that is not in the IANA database. */
  find(name: string, meter?: Meter): Zone | undefined
  /** The VTIMEZONE components for all that was covered. */
  lines(): string[]
}

/** Moments are in minutes since 1970, and offsets in minutes east of UTC. */
interface Change {
  moment: number
  from: number
  to: number
}

const DAY = 24 * 60
/** No zone in use changes its offset and back within this time. */
const STRIDE = 14 * DAY
/** In the meter's steps: loading a zone, and searching one of its years. */
const [ZONE_COST, YEAR_COST] = [5000, 8000]

const fromMoment = (minute: number) => addToDate({...EPOCH, hour: 0, minute}, 0, 'd')
/** A year starts a day early here, so that it has begun in every zone. */
const startOf = (year: number) => toMinutes({year, month: 1, day: 0})

function formatOffset(minutes: number): string {
  const size = Math.abs(minutes)
  return (
    (minutes < 0 ? '-' : '+') + String(100 * Math.floor(size / 60) + (size % 60)).padStart(4, '0')
  )
}

/** The changes between two moments. */
function changesBetween(
  early: number,
  late: number,
  offsetAt: (moment: number) => number
): Change[] {
  const search = (start: number, end: number, from: number, to: number): Change[] => {
    if (from === to && end - start <= STRIDE) return []
    if (end - start === 1) return [{moment: end, from, to}]
    const middle = Math.floor((start + end) / 2)
    const offset = offsetAt(middle)
    return [...search(start, middle, from, offset), ...search(middle, end, offset, to)]
  }
  return search(early, late, offsetAt(early), offsetAt(late))
}

/** Changes of the same kind share one component. */
function observanceLines(changes: Change[]): string[] {
  return [...groupBy(changes, ({from, to}) => `${from} ${to}`).values()].flatMap((alike) => {
    const [{from, to}] = alike as [Change]
    const onsets = alike.map(({moment}) => formatValue(fromMoment(moment + from)))
    const type = to > from ? 'DAYLIGHT' : 'STANDARD'
    return [
      `BEGIN:${type}`,
      `DTSTART:${onsets[0]}`,
      // Some readers leave `DTSTART` out once there is an `RDATE`.
      ...(onsets.length > 1 ? onsets.map((onset) => `RDATE:${onset}`) : []),
      `TZOFFSETFROM:${formatOffset(from)}`,
      `TZOFFSETTO:${formatOffset(to)}`,
      `END:${type}`
    ]
  })
}

function openZone(given: string): (Zone & Pick<Zones, 'lines'>) | undefined {
  let format: Intl.DateTimeFormat
  try {
    format = new Intl.DateTimeFormat('en', {
      timeZone: given,
      timeZoneName: 'longOffset',
      day: 'numeric'
    })
  } catch {
    return undefined
  }
  // The engine's name for the zone has the right letter case, but it can be an outdated alias.
  const known = format.resolvedOptions().timeZone
  const name = known === 'UTC' || known.toLowerCase() === given.toLowerCase() ? known : given
  const years = new Set<number>()

  function offsetAt(moment: number): number {
    const [, sign, hours = 0, minutes = 0] =
      /GMT(\D)(\d+):(\d+)/.exec(format.format(moment * 60_000)) ?? []
    return (sign === '+' ? 1 : -1) * (60 * Number(hours) + Number(minutes))
  }

  function changesIn(year: number): Change[] {
    const moment = startOf(year)
    const changes = changesBetween(moment, startOf(year + 1), offsetAt)
    if (years.has(year - 1)) return changes
    return [{moment, from: offsetAt(moment), to: offsetAt(moment)}, ...changes]
  }

  return {
    name,
    cover(first, last, meter) {
      if (name === 'UTC') return
      // The last day of a year belongs to the next one here.
      for (let year = Math.max(2, first); year <= Math.min(9999, last + 1); year++) {
        meter.work(years.has(year) ? 1 : YEAR_COST)
        years.add(year)
      }
    },
    toUtc(date) {
      const local = toMinutes(date)
      return fromMoment(local - offsetAt(local - offsetAt(local)))
    },
    lines() {
      if (years.size === 0) return []
      const changes = [...years].sort((a, b) => a - b).flatMap(changesIn)
      return ['BEGIN:VTIMEZONE', `TZID:${name}`, ...observanceLines(changes), 'END:VTIMEZONE']
    }
  }
}

export function createZones(): Zones {
  const zones = new Map<string, ReturnType<typeof openZone>>()
  return {
    find(name, meter) {
      const key = name.toLowerCase()
      // Any other character would need quotes in a parameter.
      if (!zones.has(key) && /^[a-z][\w+/-]*$/.test(key)) {
        meter?.work(ZONE_COST)
        zones.set(key, openZone(name))
      }
      return zones.get(key)
    },
    lines: () => [...zones.values()].flatMap((zone) => zone?.lines() ?? [])
  }
}
