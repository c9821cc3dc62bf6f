// Large journals, each in a process with Node's default heap.
import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {getHeapStatistics} from 'node:v8'
import {toHtml as serialize} from 'hast-util-to-html'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {toHast, toHtml} from 'orga-to-hast'
import {toMdast} from 'orga-to-mdast'
import remarkGfm from 'remark-gfm'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {milliseconds, report} from './measure.js'

const SELF = fileURLToPath(import.meta.url)

const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`

function entry(number) {
  const day = new Date(Date.UTC(1950, 0, 1 + number))
  const date = `${day.toISOString().slice(0, 10)} ${day.toUTCString().slice(0, 3)}`
  return `* ${date} :journal:
:PROPERTIES:
:ID:       day-${number}
:CREATED:  [${date} 08:15]
:END:
** DONE Notes from the morning
:LOGBOOK:
CLOCK: [${date} 09:00]--[${date} 10:30] =>  1:30
:END:
The meeting ran long, but we agreed on *one plan* for the spring and wrote it down
before anyone could change their mind. I read [[https://example.org/${number}][the report]] on the train
home, and it is /much/ better than the draft that went round last week.

In the afternoon I went back to =notes.org= and sorted what was left of the inbox. Most
of it could go. The rest needs a quiet hour, which tomorrow may or may not bring, so
here is the short list of what matters before the end of the month:

- [X] Answer the letter from the library
- [ ] Look at the ~backup~ script again
  - it stops when the disk is full
- Buy bread, apples and coffee

`
}

/** A size in bytes, and the steps to time. */
const RUNS = {
  html: [
    50_000_000,
    (text, step) => {
      const tree = step('parse', () => parse(text))
      if (step('stringify', () => stringify(tree)) !== text) throw new Error('The text has changed')
      step('toHtml', () => toHtml(tree))
    }
  ],
  markdown: [
    20_000_000,
    (text, step) => {
      const tree = step('parse', () => parse(text))
      const remark = unified().use(remarkStringify).use(remarkGfm)
      const hast = step('toHast', () => toHast(tree))
      step('hast-util-to-html', () => serialize(hast))
      const mdast = step('toMdast', () => toMdast(tree))
      step('remark-stringify', () => remark.stringify(mdast))
    }
  ]
}

function work([wanted, run]) {
  const entries = []
  for (let size = 0; size < wanted; size += entries.at(-1).length)
    entries.push(entry(entries.length))
  const text = entries.splice(0).join('')
  const rows = []
  run(text, (name, task) => {
    const start = performance.now()
    const result = task()
    const time = milliseconds(performance.now() - start)
    rows.push([name, time, `${megabytes(process.resourceUsage().maxRSS * 1024)} at the peak`])
    return result
  })
  const limit = megabytes(getHeapStatistics().heap_size_limit)
  report(`A journal of ${megabytes(text.length)}, with a heap limit of ${limit}`, rows)
}

export default function journal() {
  const env = {...process.env, NODE_OPTIONS: ''}
  for (const name of Object.keys(RUNS)) {
    const {status, signal} = spawnSync(process.execPath, [SELF, name], {env, stdio: 'inherit'})
    if (status !== 0) throw new Error(`The journal failed with ${signal ?? `status ${status}`}`)
  }
}

if (process.argv[1] === SELF) work(RUNS[process.argv[2]])
