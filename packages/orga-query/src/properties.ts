import {
  addToDate,
  type Entry,
  formatDuration,
  type Headline,
  inheritedTags,
  type Properties,
  propertyOf,
  rememberProperties,
  toDateTime
} from 'orga-ast'
import {stem} from 'orga-elisp/file-names'
import {dayOf} from 'orga-elisp/time'
import {type Meter, sizeOf} from 'orga-meter'
import {stringify} from 'orga-stringify'
import {createBlockedTest} from './blocking.js'
import {type ClockOptions, clockLinesIn, clockSums, type Sum, type ZoneOptions} from './clocks.js'
import {type HeadlineEntry, levelOf} from './entries.js'
import type {SourceFile} from './file.js'
import {headingProperty} from './heading-properties.js'
import {stampsOf} from './stamps.js'

export interface PropertyOptions extends ZoneOptions {
  /** The current time, for dates such as `<today>`. Default: `new Date()`. */
  now?: Date | undefined
  /** The tree's file. Its name is the default category, and a `VFile` receives the messages. */
  file?: SourceFile | undefined
  /**
   * Whether open children and ORDERED parents make a task BLOCKED. Default: `false`, as in Emacs.
   */
  enforceDependencies?: boolean | undefined
}

/** An entry's own and inherited tags. Each entry repeats those above it, so this is metered. */
export function allTagsOf(entry: Entry, meter: Meter): string[] {
  for (let above: Entry | undefined = entry, depth = 1; above; above = above.parent, depth++) {
    const {node, settings} = above
    meter.work(depth * (1 + ((node.type === 'root' ? settings.fileTags : node.tags)?.length ?? 0)))
  }
  return inheritedTags(entry)
}

function findCategory(entry: Entry, own: Properties['own']): string | undefined {
  const {node, parent, settings} = entry
  return (
    own(node, 'CATEGORY') ||
    (parent
      ? findCategory(parent, own)
      : (settings.properties.get('CATEGORY') ?? settings.category))
  )
}

/**
 * Returns an entry's category: the CATEGORY property of the entry or an ancestor, or else
 * `#+CATEGORY`, or else the file name in `path` without its extension.
 */
export const categoryOf = (entry: Entry, path?: string): string | undefined =>
  findCategory(entry, propertyOf) ?? (path ? stem(path) : undefined)

/** The cost of serializing a title or a timestamp, in the meter's steps. */
const STRINGIFY_COST = 100

const topOf = (entry: Entry): Entry => (entry.parent ? topOf(entry.parent) : entry)

function createClocked(options: ClockOptions): (entry: HeadlineEntry) => string | undefined {
  let sums: Map<Headline, Sum> | undefined
  return (entry) => {
    sums ??= clockSums(topOf(entry).node, options)
    const minutes = sums.get(entry.node)?.total
    return minutes ? formatDuration(minutes) : undefined
  }
}

/** Returns a special property, or one of the entry's own, by key in any letter case. */
export type PropertyReader = (entry: HeadlineEntry, key: string) => string | undefined

/** Returns a reader for the entries of one tree, which must not change while it is used. */
export function createPropertyReader(
  {now = new Date(), file, enforceDependencies, timeZone}: PropertyOptions,
  meter: Meter
): PropertyReader {
  const today = dayOf(toDateTime(now))
  const clocked = createClocked({timeZone})
  const clockedToday = createClocked({from: today, to: addToDate(today, 1, 'd'), timeZone})
  const {own} = rememberProperties()
  const isBlocked = createBlockedTest()
  return (entry, key) => {
    const value = read(entry, key)
    // The caller compares or copies the value, which takes time in proportion to its length.
    meter.work(10 + key.length / 8 + (value?.length ?? 0) / 4)
    return value
  }

  function read(entry: HeadlineEntry, key: string): string | undefined {
    const {node, heading, settings, syntax} = entry
    const name = key.toUpperCase()
    switch (name) {
      case 'ITEM':
      case 'TODO':
      case 'TAGS':
      case 'SCHEDULED':
      case 'DEADLINE':
      case 'CLOSED':
        meter.work(STRINGIFY_COST)
        return headingProperty(heading, name, syntax)
      case 'LEVEL':
        return String(levelOf(entry))
      case 'PRIORITY':
        return heading.priority ?? settings.priorities.default
      case 'ALLTAGS': {
        const tags = allTagsOf(entry, meter)
        return tags.length > 0 ? `:${tags.join(':')}:` : undefined
      }
      case 'CATEGORY':
        return findCategory(entry, own)
      case 'FILE':
        return file?.path
      case 'BLOCKED':
        return enforceDependencies && isBlocked(entry) ? 't' : ''
      case 'CLOCKSUM':
        return clocked(entry)
      case 'CLOCKSUM_T':
        return clockedToday(entry)
      case 'TIMESTAMP':
      case 'TIMESTAMP_IA': {
        meter.work(STRINGIFY_COST + sizeOf(entry.elements))
        // A date in a property is that property's.
        const elements = entry.elements.filter(({type}) => type !== 'property-drawer')
        const stamps = stampsOf({...entry, elements}, name === 'TIMESTAMP')
        const clocked = new Set<unknown>(clockLinesIn(elements).flatMap(({children}) => children))
        const first = stamps.find((node) => node.type === 'timestamp' && !clocked.has(node))
        return first && stringify(first)
      }
      default:
        return own(node, name)
    }
  }
}

/** Returns a number for comparing priorities, such as `A` or `10`. Lower is more urgent. */
export const priorityNumber = (priority: string): number =>
  /^\d{1,9}$/.test(priority) ? Number(priority) : priority.charCodeAt(0)

/** How far an entry's priority is above the file's lowest. */
export const priorityRank = ({heading, settings: {priorities}}: HeadlineEntry): number =>
  priorityNumber(priorities.lowest) - priorityNumber(heading.priority ?? priorities.default)
