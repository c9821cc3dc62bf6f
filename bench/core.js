// Parsing, writing and HTML, beside uniorg. Each library has a process, so that neither collects the
// other's garbage. The two take short turns, so that both meet the same machine.
import {fork} from 'node:child_process'
import {once} from 'node:events'
import {inTurns, median, milliseconds, ratio, report, retained} from './measure.js'
import {NAMES, orga, uniorg} from './tasks.js'

/** A command rarely sees more than this many bytes. */
const COLD_SIZE = 3e6
const [WARM_UPS, RUNS, TURNS_PER_RUN] = [3, 5, 10]
const LIBRARIES = ['orga', 'uniorg']

const sizeOf = (texts) => texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0)

const describe = (texts) => `${texts.length} documents, ${(sizeOf(texts) / 1e6).toFixed(1)} MB`

function canDo(tasks, text) {
  try {
    for (const task of tasks) task(text)
    return true
  } catch {
    return false
  }
}

async function startRunner(library, texts) {
  const child = fork(new URL('runner.js', import.meta.url), [library], {execArgv: []})
  const ask = async (message) => {
    child.send(message)
    return (await once(child, 'message'))[0]
  }
  await ask(texts)
  return {time: ask, stop: () => child.disconnect()}
}

const rowOf = (task, [own, other]) => [
  NAMES[task],
  milliseconds(own),
  milliseconds(other),
  ratio(other, own)
]

/** The time that each runner takes for `count` texts. */
async function timeRun(runners, task, count) {
  const times = runners.map(() => 0)
  const step = Math.ceil(count / TURNS_PER_RUN)
  for (let from = 0; from < count; from += step)
    for (const [index, {time}] of runners.entries())
      times[index] += await time({task, from, to: from + step})
  return times
}

/**
 * No garbage collection is forced between runs. With no tree alive, it would make V8 forget the
 * shapes of the nodes, and discard the code that it has optimized for them.
 */
async function compareWarm(texts) {
  const runners = await Promise.all(LIBRARIES.map((library) => startRunner(library, texts)))
  const rows = []
  for (const task of NAMES.keys()) {
    const runs = []
    while (runs.length < WARM_UPS + RUNS) runs.push(await timeRun(runners, task, texts.length))
    const medianOf = (index) => median(runs.slice(WARM_UPS).map((times) => times[index]))
    rows.push(rowOf(task, [medianOf(0), medianOf(1)]))
  }
  for (const {stop} of runners) stop()
  return rows
}

async function compareCold(texts) {
  const rows = []
  for (const task of NAMES.keys()) {
    const timers = LIBRARIES.map((library) => async () => {
      const {time, stop} = await startRunner(library, texts)
      return time({task}).finally(stop)
    })
    rows.push(rowOf(task, await inTurns(timers, RUNS)))
  }
  return rows
}

export default async function core(documents) {
  const [[parse], theirs] = [await orga(), await uniorg()]
  const texts = documents.filter((text) => canDo(theirs, text))
  const head = ['', ...LIBRARIES, 'ratio']

  const {bytes} = retained(() => texts.map((text) => parse(text)))
  const skipped = documents.length - texts.length
  const note = skipped > 0 ? `, leaving out ${skipped} on which uniorg throws` : ''
  report(`Warm: ${describe(texts)}${note}`, [
    head,
    ...(await compareWarm(texts)),
    ['tree size / text size', ratio(bytes, sizeOf(texts))]
  ])

  const step = Math.ceil(sizeOf(texts) / COLD_SIZE)
  const sample = texts.filter((_, index) => index % step === 0)
  report(`Cold, in a new process: ${describe(sample)}`, [head, ...(await compareCold(sample))])
}
