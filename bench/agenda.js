import {parse} from 'orga-parse'
import {agenda, match} from 'orga-query'
import {many} from './documents.js'
import {milliseconds, ratio, report, time} from './measure.js'

const COUNT = 50_000

/** Tasks, deadlines, appointments and weekly meetings, spread over a year. */
function entry(number) {
  const date = new Date(Date.UTC(2026, 0, 1 + (number % 365))).toISOString().slice(0, 10)
  return [
    `* TODO Task ${number} :work:\nSCHEDULED: <${date}>\n`,
    `* TODO [#A] Report ${number}\nDEADLINE: <${date}>\nSome notes.\n`,
    `* Visit ${number}\n<${date} 10:00-11:00>\n`,
    `* Meeting ${number} :work:\n<${date} 09:00 +1w>\n`
  ][number % 4]
}

export default async function run() {
  const text = many(COUNT, entry)
  const tree = parse(text)
  const now = new Date(2026, 2, 11)
  const parsing = await time(() => parse(text))
  const row = (label, taken) => [label, milliseconds(taken), ratio(taken, parsing)]
  report('Agenda', [
    row(`parsing ${COUNT} entries`, parsing),
    row(
      `a week's agenda (${agenda(tree, {now}).length} items)`,
      await time(() => agenda(tree, {now}))
    ),
    row('a match', await time(() => match(tree, 'work+SCHEDULED<"<today>"/!', {now})))
  ])
}
