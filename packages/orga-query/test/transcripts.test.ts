import {toText} from 'orga-ast'
import * as query from 'orga-query'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'

const titles = (headlines) =>
  headlines.map(({children}) => toText(children[0])).join(', ') || 'none'

testExpressions(new URL('transcripts/', import.meta.url), query, ({tree, file, now, read}) => {
  const report =
    (kind) =>
    (parameters, node = tree, options = {}) => {
      const pairs = Object.entries(parameters).map(([key, value]) => [key, String(value)])
      const reports = query.createReports(tree, {now, file, read, ...options})
      return reports[kind](node, new Map(pairs)).replace(/ +/g, ' ')
    }
  return {
    titles,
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
      query
        .toICalendar({tree, file}, {now, ...options})
        .replace(/^(UID|DTSTAMP|VERSION|PRODID|END|BEGIN:VCALENDAR|CATEGORIES:notes).*\r\n/gm, '')
        .replace(/\r\n(?!BEGIN)/g, ' ')
        .replaceAll('\r', '')
  }
})

test.run()
