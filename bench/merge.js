// A merge of 50,000 entries, beside parsing its three files twice.
import {merge} from 'orga-merge'
import {parse} from 'orga-parse'
import {many} from './documents.js'
import {milliseconds, ratio, report} from './measure.js'

const [PROJECTS, TASKS] = [500, 99]

const task = (number) =>
  `** TODO Task ${number} :work:\nSCHEDULED: <2026-03-11 Wed>\nSome notes on part ${number}.\n`

/** `change` gets each task's text and number, and `arrange` the tasks of each project. */
const file = (change = (text) => text, arrange = (tasks) => tasks) =>
  many(PROJECTS, (project) => {
    const numbers = Array.from({length: TASKS}, (_, index) => project * TASKS + index)
    const tasks = numbers.map((number) => change(task(number), number))
    return `* Project ${project}\n${arrange(tasks).join('')}`
  })

const every = (step, change) => (text, number) => (number % step === 0 ? change(text) : text)
const finish = (text) => text.replace('TODO', 'DONE')
const reopen = (text) => text.replace('TODO', 'TODO [#A]').replace('Some', 'Few')
const annotate = (text) => `${text}One more line.\n`
const postpone = (text) => text.replace('11 Wed', '12 Thu')
const rename = (text) => text.replace('Task', 'Job')

const CASES = {
  'a few edits': [file(every(100, finish)), file(every(70, annotate))],
  'every headline, and every text': [file(finish), file(annotate)],
  'every text, on both sides': [file(postpone), file(annotate)],
  'all reordered, and edits': [file(undefined, (tasks) => tasks.reverse()), file(every(7, finish))],
  'a tenth renamed, and edits': [file(every(10, rename)), file(every(7, annotate))],
  '500 conflicts': [
    file(every(99, reopen)),
    file(every(99, (text) => text.replace('Some', 'Many')))
  ]
}

/** The median time on the processors, which other programs disturb less than that on the clock. */
function processorTime(task) {
  const times = Array.from({length: 3}, () => {
    globalThis.gc()
    const start = process.cpuUsage()
    task()
    const {user, system} = process.cpuUsage(start)
    return (user + system) / 1000
  })
  return times.sort((a, b) => a - b)[1]
}

export default function run() {
  const base = file()
  const rows = Object.entries(CASES).map(([name, [ours, theirs]]) => {
    let conflicts
    const own = processorTime(() => {
      conflicts = merge({base, ours, theirs}).conflicts.length
    })
    const parsing = processorTime(() => {
      for (const text of [base, ours, theirs, base, ours, theirs]) parse(text)
    })
    return [name, conflicts, milliseconds(own), milliseconds(parsing), ratio(own, parsing)]
  })
  report('Merging 50,000 entries, in processor time', [
    ['', 'conflicts', 'merge', 'parsing all three twice', 'ratio'],
    ...rows
  ])
}
