// What a filter can ask about an entry.
import biwa from 'biwascheme'
import {
  addToDate,
  asWritten,
  type DateTime,
  type Entry,
  type Headline,
  inheritedTags,
  planningOf,
  propertiesOf,
  propertyOf,
  toDateTime,
  todoTypeOf,
  toText
} from 'orga-ast'
import {asDate, asName, asNumber, asString, expected} from './library.js'
import type {Primitive} from './machine.js'

export class Item {
  constructor(
    readonly headline: Headline,
    readonly entry: Entry
  ) {}

  /** BiwaScheme calls this to print the value. */
  to_write(): string {
    return '#<item>'
  }
}

const asItem = (value: unknown): Item =>
  value instanceof Item ? value : expected('an item', value)

function headingOf(value: unknown) {
  const {headline, entry} = asItem(value)
  return asWritten(headline, entry.settings)
}

const toDate = ({year, month, day, hour = 0, minute = 0}: DateTime) =>
  new Date(year, month - 1, day, hour, minute)

function dateReaders(kind: 'scheduled' | 'deadline' | 'closed'): Record<string, Primitive> {
  const startOf = (item: unknown) => planningOf(asItem(item).headline)[kind]?.start
  return {
    [`item-${kind}?`]: (item) => startOf(item) !== undefined,
    [`item-${kind}`](item) {
      const start = startOf(item)
      return start ? toDate(start) : false
    }
  }
}

const UNITS = new Map<string, Parameters<typeof addToDate>[2]>([
  ['hours', 'h'],
  ['days', 'd'],
  ['weeks', 'w'],
  ['months', 'm'],
  ['years', 'y']
])

function adjustDate(date: unknown, amount: unknown, word: unknown): Date {
  const unit = UNITS.get(asName(word).replace(/s?$/, 's'))
  if (!unit) throw new TypeError(`expected one of ${[...UNITS.keys()].join(', ')}`)
  return toDate(addToDate(toDateTime(asDate(date)), asNumber(amount), unit))
}

const title: Primitive = (item) => toText(headingOf(item).children[0])

export const ITEM_READERS: Record<string, Primitive> = {
  'item-state': (item) => headingOf(item).todoKeyword ?? '',
  'item-done?': (item) => todoTypeOf(headingOf(item), asItem(item).entry.settings) === 'done',
  'item-priority': (item) => headingOf(item).priority ?? '',
  'item-title': title,
  'item-headline': title,
  'item-tags': (item) => biwa.array_to_list(inheritedTags(asItem(item).entry)),
  'item-property': (item, key) => propertyOf(asItem(item).headline, asString(key)) ?? '',
  'item-properties': (item) =>
    biwa.array_to_list(
      Array.from(propertiesOf(asItem(item).headline), ([key, value]) => new biwa.Pair(key, value))
    ),
  ...dateReaders('scheduled'),
  ...dateReaders('deadline'),
  ...dateReaders('closed'),
  'date-adjust': adjustDate,
  'date<?': (a, b) => asDate(a) < asDate(b),
  'date>?': (a, b) => asDate(a) > asDate(b),
  'date<=?': (a, b) => asDate(a) <= asDate(b),
  'date>=?': (a, b) => asDate(a) >= asDate(b),
  'date=?': (a, b) => Number(asDate(a)) === Number(asDate(b))
}
