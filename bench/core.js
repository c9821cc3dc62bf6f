// Parsing, writing and HTML, beside uniorg. The two take turns, so both meet the same machine.
import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {inTurns, milliseconds, ratio, report, retained, timeOnce} from './measure.js'
import {NAMES, orga, uniorg} from './tasks.js'

/** A command rarely sees more than this many bytes. */
const COLD_SIZE = 3e6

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

function timeCold(library, index, input) {
  const script = fileURLToPath(new URL('cold.js', import.meta.url))
  return Number(execFileSync(process.execPath, [script, library, index], {input}))
}

async function compare(timeOurs, timeTheirs) {
  const rows = [['', 'orga', 'uniorg', 'ratio']]
  for (const [index, name] of NAMES.entries()) {
    const [own, other] = await inTurns([() => timeOurs(index), () => timeTheirs(index)], 3)
    rows.push([name, milliseconds(own), milliseconds(other), ratio(other, own)])
  }
  return rows
}

export default async function core(documents) {
  const [ours, theirs] = [await orga(), await uniorg()]
  // This also warms both up.
  const texts = documents.filter((text) => canDo(theirs, text))
  for (const task of [...ours, ...ours]) for (const text of texts) task(text)

  const timeWarm = (tasks) => (index) =>
    timeOnce(() => {
      for (const text of texts) tasks[index](text)
    })
  const warm = await compare(timeWarm(ours), timeWarm(theirs))
  const {bytes} = retained(() => texts.map(ours[0]))
  warm.push(['tree size / text size', ratio(bytes, sizeOf(texts))])
  const skipped = documents.length - texts.length
  const note = skipped > 0 ? `, leaving out ${skipped} on which uniorg throws` : ''
  report(`Warm: ${describe(texts)}${note}`, warm)

  const step = Math.ceil(sizeOf(texts) / COLD_SIZE)
  const sample = texts.filter((_, index) => index % step === 0)
  const input = JSON.stringify(sample)
  const timeNew = (library) => (index) => timeCold(library, index, input)
  report(
    `Cold, in a new process: ${describe(sample)}`,
    await compare(timeNew('orga'), timeNew('uniorg'))
  )
}
