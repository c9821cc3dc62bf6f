import {
  addToDate,
  type DateTime,
  formatDate,
  formatTime,
  minutesBetween,
  type TimeOfDay,
  type Timestamp,
  weekday
} from 'orga-ast'
import {splitWords} from 'orga-elisp/strings'
import {dayOf, WEEKDAYS} from 'orga-elisp/time'
import {parseObjects} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {nodesOf, shared} from '../document.js'
import {suspectLines} from '../lines.js'
import type {Place, Rules} from '../rule.js'

const exists = (date: DateTime) =>
  formatDate(addToDate(dayOf(date), 0, 'd')) === formatDate(dayOf(date))

/** Org takes 24:00 for the end of a day. */
const isTime = ({hour = 0, minute = 0}: Partial<TimeOfDay>) =>
  minute < 60 && hour * 60 + minute <= 24 * 60

function impossibilityOf({start, end, until}: Timestamp): string | undefined {
  const day = [start, end].find((date) => date && !exists(date))
  if (day) return `There is no day \`${formatDate(dayOf(day))}\`, so Org takes it for another one`
  const time = [start, end, until?.start, until?.end].find((each) => each && !isTime(each))
  return time && `There is no time \`${formatTime(time)}\` in a day`
}

/** The words of each date in a timestamp, as they are written. A range has two dates. */
const writtenDates = shared((document) =>
  nodesOf(document, 'timestamp').flatMap((node) => {
    // Without `raws`, a timestamp is written as Emacs writes it.
    if (!node.start || !node.raws) return []
    const halves = stringify(node)
      .slice(1, -1)
      .split(/[\]>]--[<[]/)
    return halves.map((half, index) => {
      const [, ...words] = splitWords(half)
      return {node, date: index === 0 ? node.start : node.end, words}
    })
  })
)

const PART =
  /^(?:\d\d?:\d\d(?::\d\d)?(?:-[012]?\d:[0-5]\d)?|(?:\+\+?|\.\+)\d+[hdwmy](?:\/\d+[hdwmy])?|--?\d+[hdwmy])$/
/** Any other word may be a day's name in some language, or a remark that loses nothing. */
const MEANT_AS_PART = /^[.+-]*\d|^\.?\+/
const SHORT_DATE = /<\d{4}-(?:\d-\d\d?|\d\d-\d)(?: [^<>\n]{0,40})?>/g

export const dateRules = {
  'invalid-date': {
    check(document, report) {
      for (const node of nodesOf(document, 'timestamp')) {
        const reason = impossibilityOf(node)
        if (reason) report(node.position, reason)
      }
    }
  },

  'wrong-weekday': {
    check(document, report) {
      for (const {node, date, words} of writtenDates(document)) {
        const [name] = words
        const named = WEEKDAYS.find((day) => day === name || day.slice(0, 3) === name)
        const actual = date && exists(date) && WEEKDAYS[weekday(date)]
        if (named && actual && named !== actual)
          report(node.position, `${formatDate(dayOf(date))} is a ${actual}, not a ${named}`)
      }
    }
  },

  'malformed-timestamp': {
    check(document, report) {
      for (const {node, words} of writtenDates(document)) {
        const word = words.find((each) => MEANT_AS_PART.test(each) && !PART.test(each))
        if (!word) continue
        const reason = `\`${word}\` is no time such as \`09:30\`, repeater such as \`+1w\` or warning such as \`-2d\``
        report(node.position, reason)
      }
      for (const node of nodesOf(document, 'text')) {
        for (const [text] of node.value.includes('<') ? node.value.matchAll(SHORT_DATE) : [])
          report(
            node.position,
            `\`${text}\` is read as text; a month and a day need two digits each`
          )
      }
    }
  },

  'invalid-clock': {
    check(document, report) {
      function checkOrder({start, end}: Partial<Timestamp> = {}, place: Place): void {
        if (start && end && minutesBetween(start, end) < 0)
          report(place, 'This clock ends before it starts')
      }
      for (const {children, position} of nodesOf(document, 'clock'))
        checkOrder(children[0], position)
      for (const {text, place} of suspectLines(document)) {
        if (!/^CLOCK:[ \t]*[<[]\d/.test(text)) continue
        // Org counts a line that has both times, whatever follows them.
        const [stamp] = parseObjects(text.slice('CLOCK:'.length).trim())
        if (stamp?.type === 'timestamp' && stamp.end && !stamp.active) {
          checkOrder(stamp, place)
          continue
        }
        const form = 'CLOCK: [start]--[end] => 1:30'
        report(
          place,
          `This line is read as text, so its time is not counted; the form is \`${form}\``
        )
      }
    }
  },

  'indented-diary-sexp': {
    check(document, report) {
      for (const {text, place} of suspectLines(document)) {
        if (text.startsWith('%%('))
          report(place, 'This diary expression is read as text, because it is indented')
      }
    }
  }
} satisfies Rules
