import {
  build,
  type DateTime,
  formatTimestamp,
  type Headline,
  ownElements,
  type PlanningEntry,
  planningOf,
  type Root,
  readDatePrompt,
  type Timestamp
} from 'orga-ast'
import {locateHeadline, requireHeadline} from './context.js'
import {addLog, loggingOf} from './log.js'
import {type LogOptions, nowOf, stampText} from './options.js'
import {insertMetadata, removeMetadata} from './section.js'

/** A `Date`, a timestamp node, or text as at Org's date prompt, such as `+2w` or `fri 9:15 +1w`. */
export type When = string | Date | Timestamp

/** As in Emacs, the entry that was set last stands first on the line. */
export function putPlanning(
  node: Headline,
  type: PlanningEntry['type'],
  stamp: Timestamp | undefined
): void {
  const [first] = ownElements(node)
  const line = first?.type === 'planning' ? first : build.planning({})
  if (!stamp && !line.children.some((entry) => entry.type === type)) return
  if (line !== first) insertMetadata(node, line)
  line.children = line.children.filter((entry) => entry.type !== type)
  if (stamp) line.children.unshift({type, children: [stamp]})
  if (line.children.length === 0) removeMetadata(node, line)
}

function toTimestamp(when: When, now: DateTime, old: Timestamp | undefined): Timestamp {
  if (when instanceof Date) return build.timestamp(nowOf({now: when}))
  if (typeof when !== 'string') return {...structuredClone(when), active: true}
  return readDatePrompt(when, {now, base: old?.start})
}

const WORDS = {
  scheduled: {event: 'reschedule', changed: 'Rescheduled from', removed: 'Not scheduled, was'},
  deadline: {event: 'redeadline', changed: 'New deadline from', removed: 'Removed deadline, was'}
}

const createDateSetter =
  (type: keyof typeof WORDS) =>
  (tree: Root, headline: Headline, when: When | undefined, options: LogOptions = {}): void => {
    requireHeadline(tree, headline)
    const now = nowOf(options)
    const old = planningOf(headline)[type]
    const stamp = when === undefined ? undefined : toTimestamp(when, now, old)
    if (stamp && !stamp.repeater && !stamp.warning) {
      if (old?.repeater) stamp.repeater = old.repeater
      if (old?.warning) stamp.warning = old.warning
    }
    const isChange = old && (!stamp || formatTimestamp(stamp) !== formatTimestamp(old))
    if (stamp) putPlanning(headline, 'closed', undefined)
    putPlanning(headline, type, stamp)

    if (!isChange) return
    const entry = locateHeadline(tree, headline)
    const logging = loggingOf(entry, options)
    const {event, changed, removed} = WORDS[type]
    if (!logging.events.has(event) && !options.note) return
    const before = `"[${formatTimestamp(old).slice(1, -1)}]"`
    addLog(
      entry,
      logging,
      `${stamp ? changed : removed} ${before} on ${stampText(now)}`,
      options.note
    )
  }

/**
 * Sets an entry's SCHEDULED date. `undefined` removes it. The old date's repeater and delay stay,
 * unless the new date has either.
 *
 * @throws If the text is not a date.
 */
export const setScheduled = createDateSetter('scheduled')

/**
 * Sets an entry's DEADLINE. `undefined` removes it. The old date's repeater and warning period
 * stay, unless the new date has either.
 *
 * @throws If the text is not a date.
 */
export const setDeadline = createDateSetter('deadline')
