import {existsSync} from 'node:fs'
import {build, formatDuration, formatTimestamp, type Root, toText, walkElements} from 'orga-ast'
import {cancelClock, clockIn, clockOut} from 'orga-edit'
import {formatTimeString} from 'orga-elisp/time'
import {reasonOf} from 'orga-meter'
import {parse} from 'orga-parse'
import {clockMinutes, createReports, QueryError, type RunningClock, runningClocks} from 'orga-query'
import {stringify} from 'orga-stringify'
import {alignTable} from 'orga-table'
import {defineCommand, type Flags, UsageError, type Values} from '../command.js'
import {findEntry, type Located, placeOf} from '../editing/entries.js'
import {type Workspace, withWorkspace} from '../editing/workspace.js'
import type {Document} from '../files/documents.js'
import {IGNORE_FLAG, NOW_FLAG, READING_FLAGS} from '../flags.js'
import type {Settings} from '../settings/types.js'
import {printDocument, printJson, printLine, tell} from '../terminal/print.js'

const OWN_FLAGS = {
  note: {value: 'TEXT', help: 'out: log this below the clock'},
  json: {help: 'status: print the running clocks as JSON'},
  block: {value: 'PERIOD', help: 'report: today, lastweek, thismonth, 2026-03, 2026-W11, …'},
  from: {value: 'DATE', help: 'report: count from this date on, such as mon or 2026-03-01'},
  to: {value: 'DATE', help: 'report: count up to this date, which is left out'},
  step: {
    value: 'SPAN',
    help: 'report: a table for each day, week, semimonth, month, quarter or year'
  },
  match: {value: 'QUERY', help: 'report: count only the headlines that match'},
  depth: {value: 'N', help: 'report: list headlines down to this level (default: 2)'},
  archives: {help: "report: count the files' archives too"}
} satisfies Flags

/** The clock table's parameter for each flag of `report`. */
const PARAMETERS = {
  block: 'block',
  from: 'tstart',
  to: 'tend',
  step: 'step',
  match: 'match',
  depth: 'maxlevel'
} as const

interface Call {
  workspace: Workspace
  operands: string[]
  values: Values<typeof OWN_FLAGS>
  settings: Settings & {now: Date}
}

type Running = RunningClock & {document: Document}

const runningIn = (documents: Document[]): Running[] =>
  documents.flatMap((document) => runningClocks(document.tree).map((each) => ({...each, document})))

const titleOf = ({node}: Located) => (node.type === 'root' ? '' : toText(node.children[0]))
const locatedOf = ({document, headline}: Running) => ({document, node: headline})
const describe = (entry: Located) => `${titleOf(entry)} (${placeOf(entry)})`
const lengthOf = (minutes: number) => formatDuration(minutes, false)
const startOf = ({start}: Running) => formatTimestamp(build.timestamp(start, {active: false}))

/** Returns the line to print once the file is saved. */
function stop(running: Running, {workspace, values: {note}, settings}: Call): string {
  const {document, headline} = running
  const minutes = workspace.change(document, () =>
    clockOut(document.tree, headline, {...settings, note})
  )
  return `Stopped after ${lengthOf(minutes)}: ${titleOf(locatedOf(running))}`
}

/**
 * Throws if several clocks run. Only the user knows which was forgotten, and when that work ended.
 */
function onlyOne(running: Running[]): Running | undefined {
  if (running.length < 2) return running[0]
  const all = running.map((each) => `${describe(locatedOf(each))} since ${startOf(each)}`)
  const advice = 'name one for `orga clock out` or `orga clock cancel`'
  throw new Error(`${running.length} clocks are running: ${all.join(', ')}; ${advice}`)
}

async function start(call: Call): Promise<void> {
  const {workspace, operands, settings} = call
  const [name, ...paths] = operands
  if (name === undefined) throw new UsageError('expected an entry, such as "tasks.org::*Title"')
  const others = paths.length > 0 || settings.files?.length ? await workspace.openAll(paths) : []
  const entry = await findEntry(workspace, name)
  const {document, node} = entry
  const running = onlyOne(runningIn([...new Set([document, ...others])]))
  if (running?.headline === node)
    return printLine(`Running already, since ${startOf(running)}: ${titleOf(entry)}`)
  const stopped = running ? [stop(running, call)] : []
  workspace.change(document, () => clockIn(document.tree, node, document.options))
  // After a crash between the two, no clock runs rather than two.
  workspace.save([running?.document ?? document, document])
  for (const line of [...stopped, `Started: ${titleOf(entry)}`]) printLine(line)
  if (!others.includes(document))
    tell(
      `Stop it with \`orga clock out ${document.file.path}\`: the settings' \`files\` lack that file`
    )
}

/** The clock that runs in the given files, or in the one given entry. */
async function findRunning({workspace, operands}: Call): Promise<Running> {
  const [name = ''] = operands
  const isEntry = operands.length === 1 && !existsSync(name) && /^[*#]|:/.test(name)
  const entry = isEntry ? await findEntry(workspace, name) : undefined
  const running = entry
    ? runningIn([entry.document]).find(({headline}) => headline === entry.node)
    : onlyOne(runningIn(await workspace.openAll(operands)))
  if (!running)
    throw new Error(entry ? `no clock is running in ${describe(entry)}` : 'no clock is running')
  return running
}

async function finish(call: Call): Promise<void> {
  const running = await findRunning(call)
  const line = stop(running, call)
  call.workspace.save([running.document])
  printLine(line)
}

async function cancel(call: Call): Promise<void> {
  const running = await findRunning(call)
  const {document, headline} = running
  call.workspace.change(document, () => cancelClock(document.tree, headline))
  call.workspace.save([document])
  printLine(`Cancelled the clock of ${startOf(running)}: ${titleOf(locatedOf(running))}`)
}

async function status({workspace, operands, values, settings}: Call): Promise<void> {
  const all = runningIn(await workspace.openAll(operands))
  const minutesOf = ({clock}: Running) => clockMinutes(clock, settings)
  if (values.json)
    return printJson(
      all.map((each) => ({
        file: each.document.file.path,
        line: each.headline.position?.start.line,
        title: titleOf(locatedOf(each)),
        start: formatTimeString('%F %R', each.start),
        minutes: minutesOf(each)
      }))
    )
  if (all.length === 0) printLine('No clock is running')
  for (const each of all)
    printLine(
      `Running for ${lengthOf(minutesOf(each))}, since ${startOf(each)}: ${describe(locatedOf(each))}`
    )
}

function writeTable(
  documents: Document[],
  {values, settings: {now, timeZone, limits}}: Call
): string {
  const parameters = new Map([
    ['scope', values.archives ? 'agenda-with-archives' : 'agenda'],
    ['fileskip0', 't'],
    ['stepskip0', 't'],
    ['hidefiles', documents.length === 1 && !values.archives ? 't' : '']
  ])
  const flags = Object.keys(PARAMETERS) as Array<keyof typeof PARAMETERS>
  for (const flag of flags) parameters.set(PARAMETERS[flag], values[flag] ?? '')
  if (values.from && !values.to) parameters.set('tend', '<now>')
  const page: Root = {type: 'root', children: []}
  const agendaFiles = documents.map(({tree, file, options}) => ({tree, file, read: options.read}))
  try {
    return createReports(page, {agendaFiles, now, timeZone, limits}).clockTable(page, parameters)
  } catch (error) {
    // Name the flags in the message, and not the clock table's parameters.
    const reason = flags.reduce(
      (text, flag) => text.replaceAll(`\`:${PARAMETERS[flag]}\``, `--${flag}`),
      reasonOf(error)
    )
    if (error instanceof QueryError) throw new UsageError(`--match: ${reason}`)
    throw reason === reasonOf(error) ? error : new UsageError(reason)
  }
}

async function report(call: Call): Promise<void> {
  const {workspace, operands, values} = call
  if (values.block && (values.from || values.to))
    throw new UsageError('--block excludes --from and --to')
  const documents = await workspace.openAll(operands)
  const tree = parse(`${writeTable(documents, call).trimStart() || 'No time was clocked.'}\n`)
  walkElements(tree, (node) => void (node.type === 'table' && alignTable(node)))
  printDocument(stringify(tree))
  for (const each of runningIn(documents))
    tell(`Not counted, as it is still running: ${describe(locatedOf(each))}`)
}

const ACTIONS = new Map([
  ['in', start],
  ['out', finish],
  ['cancel', cancel],
  ['status', status],
  ['report', report]
])

export default defineCommand({
  operands: 'in ENTRY [PATH…] | out|cancel [ENTRY|PATH…] | status|report [PATH…]',
  flags: {...OWN_FLAGS, ...NOW_FLAG, ...IGNORE_FLAG, ...READING_FLAGS},
  run([name = '', ...operands], values, given) {
    const action = ACTIONS.get(name)
    if (!action) throw new UsageError('expected in, out, cancel, status or report')
    for (const [flag, {help}] of Object.entries(OWN_FLAGS)) {
      const [owner] = help.split(':')
      if (flag in values && owner !== name)
        throw new UsageError(`--${flag} is for \`orga clock ${owner}\``)
    }
    const settings = {...given, now: given.now ?? new Date()}
    return withWorkspace(settings, (workspace) => action({workspace, operands, values, settings}))
  }
})
