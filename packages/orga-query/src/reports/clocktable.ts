// Which clocks a clock table counts: its files, its periods and its match.
import {build, formatTimestamp, type OutlineEntry, toDateTime} from 'orga-ast'
import {type DateTime, dayOf, minutesBetween} from 'orga-elisp/time'
import {minutesWithin, momentOf} from '../clocks.js'
import {levelOf} from '../entries.js'
import {clockRows, type FileTimes} from './clock-rows.js'
import type {Context, Scope} from './context.js'
import type {Files} from './files.js'
import {listOf, numberOf, type Parameters, refuseUnknown, refuseValue} from './parameters.js'
import {type Period, readPeriod, type Span, shift, startOf} from './period.js'
import {tableText} from './table.js'
import {wordsOf} from './words.js'

/** In the meter's steps: working out a period, and looking at a file and at a clock for it. */
const COST = {period: 100, file: 5, clock: 1 / 8}

const KNOWN =
  `scope block tstart tend wstart mstart step stepskip0 fileskip0 match maxlevel emphasize
  lang link narrow indent filetitle hidefiles tcolumns level sort compact timestamp tags properties
  inherit-props formula header`.split(/\s+/)

const stampText = (date: DateTime) => formatTimestamp(build.timestamp(date, {active: false}))

/** The line above each table of a `:step`. */
const HEADINGS: Record<Span, string> = {
  day: 'Daily report:',
  week: 'Weekly report starting on:',
  semimonth: 'Semimonthly report starting on:',
  month: 'Monthly report starting on:',
  quarter: 'Quarterly report starting on:',
  year: 'Annual report starting on:'
}

const isSpan = (step: string): step is Span => Object.hasOwn(HEADINGS, step)

const SCOPES =
  'file, subtree, tree, treeN, agenda, file-with-archives, agenda-with-archives or a list of files in quotes'

interface Covered {
  context: Context
  scope: Scope
}

/** The subtree that a scope such as `tree2` stands for. */
function subtreeOf(entry: OutlineEntry, scope: string) {
  if (scope === 'subtree') return entry
  const digits = /^tree(\d*)$/.exec(scope)?.[1]
  if (digits === undefined) return undefined
  let top = entry
  while (top.parent?.parent && levelOf(top) > Number(digits || 1)) top = top.parent
  return top
}

function filesOf(scope: string, files: Files): Context[] | undefined {
  if (/^'?\((\s*"(?:[^"\\]|\\.)+")+\s*\)$/.test(scope)) return listOf(scope).map(files.named)
  const [, base, archives] = /^(file|agenda)(-with-archives)?$/.exec(scope) ?? []
  if (!base) return undefined
  const contexts = base === 'file' ? [files.own] : files.agenda()
  if (!contexts) throw new Error(`\`:scope ${scope}\` needs the agenda's files, and none are given`)
  return archives ? contexts.flatMap(files.withArchives) : contexts
}

function readScope(entry: OutlineEntry, parameters: Parameters, files: Files) {
  const {own} = files
  const scope = parameters.get('scope') || 'file'
  const top = subtreeOf(entry, scope)
  if (top) return {covered: [{context: own, scope: own.scopeOf(top)}], namesFiles: false}
  const contexts = filesOf(scope, files) ?? refuseValue(parameters, 'scope', SCOPES)
  return {
    // Several files may share an archive, whose time counts once.
    covered: [...new Set(contexts)].map((context) => ({
      context,
      scope: context.scopeOf(context.root)
    })),
    namesFiles: !scope.startsWith('file') && !parameters.get('hidefiles')
  }
}

function sumClocks({context, scope}: Covered, from: number, to: number, query?: string): FileTimes {
  const clocks = context.clocksOf(scope)
  const matches = context.matcher(query)
  context.meter.work(COST.file + COST.clock * clocks.length)
  const sums = new Map<OutlineEntry, number>()
  const add = (entry: OutlineEntry, minutes: number) => {
    if (entry !== scope.top && entry.parent) add(entry.parent, minutes)
    context.meter.work(2)
    sums.set(entry, (sums.get(entry) ?? 0) + minutes)
  }
  for (const {entry, clock} of clocks) {
    const minutes = minutesWithin(clock, from, to)
    if (minutes > 0 && matches(entry)) add(entry, minutes)
  }
  return {context, sums, total: sums.get(scope.top) ?? 0}
}

export function clockTable(entry: OutlineEntry, parameters: Parameters, files: Files): string {
  refuseUnknown(parameters, KNOWN)
  const {own} = files
  const now = toDateTime(own.now)
  const words = wordsOf(parameters)
  const starts = {
    week: numberOf(parameters, 'wstart', 1, [0, 7]) % 7,
    month: numberOf(parameters, 'mstart', 1, [1, 31])
  }
  const period = readPeriod(parameters, now, starts)
  const {covered, namesFiles} = readScope(entry, parameters, files)
  const formula = parameters.get('formula')

  function partsIn({from, to}: Period): FileTimes[] {
    own.meter.work(COST.period)
    const first = from ? momentOf(from, own) : Number.NEGATIVE_INFINITY
    const last = to ? momentOf(to, own) : Number.POSITIVE_INFINITY
    return covered.map((each) => sumClocks(each, first, last, parameters.get('match')))
  }
  const tableOf = (parts: FileTimes[]) =>
    tableText(clockRows(parts, {parameters, words, namesFiles}, own.meter), own.meter) +
    (formula && formula !== '%' ? `\n#+TBLFM: ${formula}` : '')

  const step = parameters.get('step')
  if (!step) {
    const label = period.label ? `, for ${period.label}.` : ''
    const caption = `#+CAPTION: ${words.caption} ${stampText(now)}${label}\n`
    return (parameters.get('header') ?? caption) + tableOf(partsIn(period))
  }

  if (!isSpan(step)) refuseValue(parameters, 'step', `one of ${Object.keys(HEADINGS).join(', ')}`)
  if (!period.from || !period.to)
    throw new Error('`:step` needs `:block`, or `:tstart` and `:tend`')
  const texts: string[] = []
  for (let {from} = period; minutesBetween(from, period.to) > 0; ) {
    const next = shift(startOf(from, step, starts), step, 1)
    const parts = partsIn({from, to: minutesBetween(next, period.to) < 0 ? period.to : next})
    if (parts.some(({total}) => total > 0) || !parameters.get('stepskip0'))
      texts.push(`\n${HEADINGS[step]} ${stampText(dayOf(from))}\n${tableOf(parts)}`)
    from = next
  }
  return texts.join('\n')
}
