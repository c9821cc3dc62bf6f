import {readSettings, type Syntax, syntaxOf} from 'orga-ast'
import {attempt, createMeter, type LimitOptions, type Meter, report} from 'orga-meter'
import {parse, type Read} from 'orga-parse'
import {VFile} from 'vfile'
import {mergeLines} from './chunks.js'
import {createClashFinder} from './clashes.js'
import {mergePieces} from './entry/flow.js'
import {plainPieces} from './entry/pieces.js'
import {entryState} from './entry/state.js'
import {type Frame, openFrame} from './frame.js'
import {
  type Cause,
  compare,
  compareLines,
  compareWhole,
  OPENING_MARKER,
  oldMarkerSize,
  type Stretch,
  textOf
} from './markers.js'
import {findCounted} from './outline/cookies.js'
import {readEntries} from './outline/entries.js'
import {type Identity, identify} from './outline/identify.js'
import type {Outline} from './outline/place.js'
import {type Merged, resolve} from './outline/resolve.js'
import {copySplits} from './outline/splits.js'
import {entryTraits} from './outline/traits.js'
import type {State} from './state.js'
import {isSplitTwice} from './surplus.js'
import {squeeze} from './text.js'
import {each, leadingSide, NAMES, type Side, type Three} from './versions.js'

export interface Texts {
  /** The text that both sides started from. Without it, whatever either side has is kept. */
  base?: string | undefined
  /** Our version. Where the order is open, its additions come first. */
  ours: string
  /** Their version. */
  theirs: string
}

export interface Options extends Syntax, LimitOptions {
  /** What follows the markers. Default: `ours` and `theirs`. */
  labels?: {ours?: string | undefined; theirs?: string | undefined} | undefined
  /** The length of the markers. Default: 7. */
  markerSize?: number | undefined
  /** Reads the files that `#+SETUPFILE` names, for their TODO keywords. */
  read?: Read | undefined
  /** Receives the messages, whose lines are those of the result. Paths start from its `path`. */
  file?: VFile | undefined
}

export interface Conflict {
  /** The line of its first marker, counted from 1. */
  line: number
  /** The sides `changed` or `moved` an entry in different ways, or one `removed` a changed entry. */
  cause: Cause
  /** The lines between the markers. */
  ours: string
  theirs: string
}

export interface Result {
  /** The merged file, with markers around each conflict. */
  text: string
  /** In the order of the text. It is empty if the merge is clean. */
  conflicts: Conflict[]
}

const source = 'orga-merge'

const MARKER_SIZE = 7

const REASONS: Record<Cause, (name: string) => string> = {
  changed: (name) => `Both sides changed ${name}`,
  moved: (name) => `The sides disagree about the place of ${name}`,
  removed: (name) => `One side removed ${name}, and the other changed it or added to it`
}

const KEYWORD_LINE = /^[ \t]*#\+(?:(?:SEQ_|TYP_)?TODO|SETUPFILE):.*/gim

/** The TODO keywords of all versions, and the options with which an entry's text is parsed. */
function readSyntax(texts: Three<string>, options: Options, limits: Meter) {
  const file = new VFile(options.file?.path ? {path: options.file.path} : {})
  const headers = new Set(NAMES.map((name) => texts[name].match(KEYWORD_LINE)?.join('\n') ?? ''))
  const trees = Array.from(headers, (header) => parse(header, {...options, file, limits}))
  const sequences = trees.flatMap((tree) => readSettings(tree).todo)
  const keywords = new Set(sequences.flat().map(({name}) => name))
  const todoKeywords = trees.flatMap((tree) => syntaxOf(tree).todoKeywords ?? 'TODO | DONE')
  const {alphabeticalLists = false, inlinetasks = false} = options
  return {keywords, todoKeywords, syntax: {alphabeticalLists, inlinetasks}}
}

function mergeEntries(texts: Three<string>, hasBase: boolean, options: Options, meter: Meter) {
  const {keywords, todoKeywords, syntax} = readSyntax(texts, options, meter)
  function readFiles(texts: Three<string>) {
    const files = each(texts, (text) => readEntries(text, syntax))
    const traits = entryTraits(Object.values(files), keywords)
    return {files, traits, identities: identify(meter, traits, files, hasBase)}
  }
  const given = readFiles(texts)
  const split = copySplits(meter, given.files, given.identities)
  const {files, traits, identities} = split ? readFiles(split) : given
  const outline: Outline = {
    root: identities.get(files.base[0]) as Identity,
    hasBase,
    all: [...new Set(identities.values())],
    identityOf: (entry) => entry && identities.get(entry)
  }
  const counted = findCounted(outline.all, files, traits, {...syntax, todoKeywords})
  const stateFor = (winner: Side): State => ({meter, syntax, keywords, winner, disputes: 0})

  const ours = resolve(stateFor('ours'), outline, counted)
  if (ours.disputes === 0) {
    const stretches = ours.entries.map((entry) => ({entry, text: textOf(entry)}))
    if (!isSplitTwice(outline.all, texts, stretches.map(({text}) => text).join('')))
      return stretches
    const lines = each(texts, plainPieces)
    const linesFor = (winner: Side) => mergePieces(entryState(stateFor(winner), true), lines)
    return compareLines(meter, {ours: linesFor('ours'), theirs: linesFor('theirs')})
  }
  // Text that has passed to another entry, as below a new headline, can be followed only by line.
  const byLine =
    hasBase && ours.disputes === ours.textDisputes ? mergeLines(meter, texts) : undefined
  if (byLine !== undefined) return [{entry: undefined, text: byLine}]
  const theirs = resolve(stateFor('theirs'), outline, counted)
  return compare(meter, {ours: ours.entries, theirs: theirs.entries})
}

/** A message shows this much of a headline. */
const NAME_LENGTH = 100

function nameOf(entry: Merged | undefined): string {
  if (!entry) return 'the file'
  if (entry.level === 0) return 'the text before the first headline'
  const {heading, level} = entry
  const start = heading.slice(level, level + NAME_LENGTH)
  return `\`${squeeze(start.replace(/[\ud800-\udbff]$/, ''))}${start.endsWith('\n') ? '' : '…'}\``
}

function write(stretches: Stretch[], frame: Frame, options: Options): Result {
  const {file, labels, markerSize = MARKER_SIZE} = options
  // Markers that were there before must not be taken for a part of the new ones.
  const oldSize = Math.max(oldMarkerSize(frame.texts.ours), oldMarkerSize(frame.texts.theirs))
  const size = oldSize < markerSize ? markerSize : oldSize + 2
  const marker = (sign: string, side?: Side) =>
    `${sign.repeat(size)}${side ? ` ${squeeze(labels?.[side] ?? side)}` : ''}${frame.lineEnd}`

  const conflicts: Conflict[] = []
  const warned = new Set<Merged>()
  const findClashes = createClashFinder(frame.texts)
  const parts: string[] = []
  let [line, counted] = [1, 0]
  function tell(ruleId: string, reason: string): void {
    for (; counted < parts.length; counted++) line += (parts[counted] ?? '').split('\n').length - 1
    report(file, {source, ruleId, reason, place: {line, column: 1}, fatal: ruleId === 'conflict'})
  }
  for (const stretch of stretches) {
    const {entry} = stretch
    if (entry?.hasStaleTable && !warned.has(entry)) {
      warned.add(entry)
      tell(
        'stale-table',
        `Both sides changed a table with formulas in ${nameOf(entry)}; recalculate it`
      )
    }
    if ('text' in stretch) {
      const {text} = stretch
      const warnings = findClashes(text).map((clash) => ({...clash, ruleId: 'duplicate'}))
      const index = oldSize > 0 ? text.search(OPENING_MARKER) : -1
      const reason = 'These conflict markers are from an earlier merge'
      if (index >= 0) warnings.push({index, ruleId: 'old-conflict', reason})
      let start = 0
      for (const {index, ruleId, reason} of warnings.sort((a, b) => a.index - b.index)) {
        parts.push(text.slice(start, index))
        start = index
        tell(ruleId, reason)
      }
      parts.push(text.slice(start))
      continue
    }
    const {cause, ours, theirs} = stretch
    tell('conflict', REASONS[cause](nameOf(entry)))
    conflicts.push({line, cause, ours, theirs})
    parts.push(marker('<', 'ours') + ours + marker('=') + theirs + marker('>', 'theirs'))
  }
  return {text: frame.close(parts.join(''), 'cause' in (stretches.at(-1) ?? {})), conflicts}
}

/**
 * Merges two versions of an Org file, entry by entry. What cannot be merged is in the text between
 * Git's conflict markers, and is listed in `conflicts`.
 *
 * @throws {TypeError} If a version is no string, or `markerSize` is no whole number above 0.
 * @throws {LimitError} If it takes more work than the limits allow, and there is no `file`.
 */
export function merge({base, ours, theirs}: Texts, options: Options = {}): Result {
  const given = {base: base ?? '', ours, theirs}
  for (const name of NAMES)
    if (typeof given[name] !== 'string') throw new TypeError(`Expected a string for \`${name}\``)
  const {file, markerSize = MARKER_SIZE} = options
  if (!Number.isInteger(markerSize) || markerSize < 1)
    throw new TypeError(`\`markerSize\` must be a whole number above 0, not \`${markerSize}\``)

  const frame = openFrame(given)
  const side = leadingSide(given)
  if (side) {
    const stretch = {entry: undefined, text: frame.texts[side]}
    return {...write([stretch], frame, options), text: given[side]}
  }
  const meter = createMeter(options.limits, given.base.length + ours.length + theirs.length)
  const stretches = attempt(meter, {file, source, action: 'merge the files by entry'}, () =>
    mergeEntries(frame.texts, base !== undefined, options, meter)
  )
  return write(stretches ?? compareWhole(frame.texts), frame, options)
}
