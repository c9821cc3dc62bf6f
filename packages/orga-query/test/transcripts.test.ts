import {toText} from 'orga-ast'
import * as query from 'orga-query'
import {test} from 'uvu'
import {VFile} from 'vfile'
import {testExpressions} from '../../../test/support/transcripts.js'

const titles = (headlines) =>
  headlines.map(({children}) => toText(children[0])).join(', ') || 'none'

function queriesOf({tree, file, now, read}) {
  const report =
    (kind) =>
    (parameters, node = tree, options = {}) => {
      const pairs = Object.entries(parameters).map(([key, value]) => [key, String(value)])
      const reports = query.createReports(tree, {now, file, read, ...options})
      return reports[kind](node, new Map(pairs)).replace(/ +/g, ' ')
    }
  const calendar = (options) => query.toICalendar({tree, file}, {now, ...options})
  return {
    tree,
    titles,
    found: (words) => titles(query.search(tree, words)),
    // The cells of a table's rows from the given one on, without its rules.
    cells: (table, start = 0) =>
      table
        .match(/^\| .*/gm)
        .slice(start)
        .map((row) => row.slice(1, -1).trim())
        .join('\n'),
    // The lines of a calendar that start with a pattern, unfolded.
    lines: (pattern, options) =>
      calendar(options)
        .replaceAll('\r\n ', '')
        .match(new RegExp(`^(${pattern}).*`, 'gm'))
        ?.join(' ') ?? 'none',
    when: (options) =>
      calendar(options)
        .replace(/BEGIN:VTIMEZONE.*END:VTIMEZONE/s, '')
        .match(/^(DTSTART|DTEND|DUE|RRULE|TRIGGER).*/gm)
        ?.join(' ') ?? 'none',
    matching: (text, options) => titles(query.match(tree, text, {now, file, ...options})),
    clockTable: report('clockTable'),
    columnView: report('columnView'),
    days: (options) =>
      query
        .agenda({tree, file}, {now, ...options})
        .map(({date, time, endTime, label, title, note}) =>
          [date.slice(5), time, endTime, label, title, note].filter(Boolean).join(' ')
        )
        .join('\n'),
    // The lines that name and date a component are the same in every case, and have their own tests.
    calendar: (options) =>
      calendar(options)
        .replace(/^(UID|DTSTAMP|VERSION|PRODID|END|BEGIN:VCALENDAR|CATEGORIES:notes).*\r\n/gm, '')
        .replace(/\r\n(?!BEGIN)/g, ' ')
        .replaceAll('\r', '')
  }
}

testExpressions(new URL('transcripts/', import.meta.url), query, (scope) => ({
  ...queriesOf(scope),
  // Puts each filling in the place of `…` in the text, and gives `task` the queries for that tree.
  given: (fillings, task) =>
    scope.each(fillings, (filling) => {
      const tree = scope.parse(scope.text.replaceAll('…', () => filling))
      const file = new VFile({path: 'notes.org'})
      const answer = scope.each([queriesOf({...scope, tree, file})], task)
      const lines = [answer || 'nothing', ...file.messages.map(({reason}) => reason)]
      return `${filling.replaceAll('\n', '⏎')}  =>  ${lines.join('\n').replaceAll('\n', '; ')}`
    })
}))

test.run()
