// Running text is merged by line. A group or a drawer counts as one line that stays the same
// while its content changes, and that content is merged apart.

import {type Chunk, chunksOf, type Hunk} from '../chunks.js'
import {
  createPairing,
  gather,
  hasBoth,
  type Lists,
  link,
  pairSurely,
  type Traits,
  unpaired
} from '../pairing.js'
import {commonPairs, countUp, eachGap} from '../sequences.js'
import {dispute} from '../state.js'
import {isBlank, squeeze, wordsOf} from '../text.js'
import {
  each,
  leadingSide,
  otherSide,
  SIDES,
  type Side,
  spelling,
  type Three,
  type Versions
} from '../versions.js'
import {mergeList} from './list.js'
import {type Drawer, type Group, type Piece, textOf} from './pieces.js'
import type {EntryState} from './state.js'
import {mergeTable} from './table.js'

type Whole = Group | Drawer

const isWhole = (piece: Piece): piece is Whole => piece.type !== 'line' && piece.type !== 'blank'
const isProse = ({type}: Piece) => type === 'line'
const isText = ({type}: Piece) => type !== 'blank'

/** A piece's type or a drawer's name. It has no line end, so it never equals the text of a line. */
const kindOf = (piece: Piece) => (piece.type === 'drawer' ? `:${piece.name}` : piece.type)

const TRAITS: Traits<Piece> = {
  keys: [({text}) => text],
  name: kindOf,
  rest: ({text}) => text,
  features: (piece) =>
    'members' in piece ? piece.members.map(({name}) => name) : wordsOf(piece.text)
}

function mergeWhole(state: EntryState, versions: Versions<Piece>): string {
  const texts = each(versions, (piece) => piece?.text ?? '')
  const side = leadingSide(texts)
  if (side) return texts[side]
  // What is nested is read again at each level.
  state.meter.work(2 * (texts.base.length + texts.ours.length + texts.theirs.length))
  const groups = each(versions, (piece) => (piece && 'members' in piece ? piece : undefined))
  const group = groups.ours ?? groups.theirs
  if (group?.type === 'table') return mergeTable(state, groups)
  if (group) return mergeList(state, groups, mergePieces)
  const drawers = each(versions, (piece) => (piece?.type === 'drawer' ? piece : undefined))
  const content = mergePieces(
    state,
    each(drawers, (drawer) => drawer?.pieces ?? [])
  )
  if (content === '' && !(drawers.ours && drawers.theirs)) return ''
  const edge = (name: 'head' | 'tail') =>
    spelling(
      each(drawers, (drawer) => drawer?.[name]),
      ''
    )
  return edge('head') + content + edge('tail')
}

/** Find the base's groups and drawers in one side: by their content, or else by their place. */
function follow({meter}: EntryState, [base, side]: Lists<Piece>) {
  const pairing = createPairing(meter, TRAITS)
  const wholes: Lists<Piece> = [base.filter(isWhole), side.filter(isWhole)]
  pairSurely(pairing, wholes)
  if (!hasBoth(unpaired(pairing, wholes))) return pairing
  const keyOf = (piece: Piece) =>
    pairing.back.get(piece) ??
    (pairing.forth.has(piece) ? piece : isWhole(piece) ? kindOf(piece) : piece.text)
  for (const [a, b] of commonPairs(meter, base.map(keyOf), side.map(keyOf)))
    if (isWhole(base[a] as Piece)) link(pairing, base[a], side[b])
  return pairing
}

interface Flow {
  state: EntryState
  /** Equal keys stand for the same piece. */
  keyOf(piece: Piece): unknown
  isOld(piece: Piece): boolean
  write(pieces: Piece[]): string
}

/** What both sides have inserted in one place. */
function join({state, keyOf, isOld, write}: Flow, {ours, theirs}: Record<Side, Piece[]>): string {
  const keys = (pieces: Piece[]) =>
    pieces.map((piece) => (isWhole(piece) && !isOld(piece) ? kindOf(piece) : keyOf(piece)))
  const gaps: Array<Record<Side, Piece[]> & {next: Versions<Piece> | undefined}> = []
  const pairs = commonPairs(state.meter, keys(ours), keys(theirs))
  eachGap(pairs, [ours.length, theirs.length], (left, right, pair) => {
    const next = pair && {base: undefined, ours: ours[pair[0]], theirs: theirs[pair[1]]}
    gaps.push({ours: ours.slice(...left), theirs: theirs.slice(...right), next})
  })

  const haveWritten = SIDES.every((side) => gaps.some((gap) => gap[side].some(isProse)))
  if (state.hasBase && haveWritten) {
    const areApart = [0, -1].some((end) =>
      [ours, theirs].every((it) => it.at(end)?.type === 'blank')
    )
    const areDifferent = !gaps.some(({next}) => next?.ours?.type === 'line' && isWords(next.ours))
    // Whole paragraphs can stand one after the other. Mere lines would run together.
    return write(areApart && areDifferent ? ours.concat(theirs) : {ours, theirs}[dispute(state)])
  }
  const texts = gaps.map((gap) => {
    let pieces = gap.ours.concat(gap.theirs)
    if (gap.ours.some(isProse) && gap.theirs.some(isProse)) pieces = gap[dispute(state)]
    else if (!gap.theirs.some(isText) && gap.ours.length > 0) pieces = gap.ours
    else if (!gap.ours.some(isText)) pieces = gap.theirs
    // A footnote would take in the text after it.
    else if (gap.ours.at(-1)?.type === 'footnotes') pieces = gap.theirs.concat(gap.ours)
    const {next} = gap
    if (!next?.ours) return write(pieces)
    const isNew = isWhole(next.ours) && !isOld(next.ours)
    return write(pieces) + (isNew ? mergeWhole(state, next) : write([next.ours]))
  })
  return texts.join('')
}

/** Whether a line is more than the start or the end of a block. */
const isWords = ({text}: Piece) => !isBlank(text) && !/^[ \t]*#\+/.test(text)

/** Whether one side has made all the changes of the other, and more. */
function includes({keyOf}: Flow, chunk: Chunk<Piece>, side: Side): boolean {
  const changesOf = (pieces: Piece[]) => {
    const counts = new Map<unknown, number>()
    for (const piece of pieces.filter(isText)) countUp(counts, keyOf(piece))
    for (const piece of chunk.base.filter(isText)) countUp(counts, keyOf(piece), -1)
    return counts
  }
  const more = changesOf(chunk[side])
  const fewer = [...changesOf(chunk[otherSide(side)])].filter(([, count]) => count !== 0)
  // If one side has removed a line, the other does not include that change by rewriting the line.
  const growth = fewer.reduce((sum, [, count]) => sum + count, 0)
  const isMade = ([key, count]: [unknown, number]) => (more.get(key) ?? 0) / count >= 1
  return fewer.length > 0 && growth >= 0 && fewer.every(isMade)
}

/** A place that both sides have changed. */
function settle(flow: Flow, chunk: Chunk<Piece>): string {
  const {state, write} = flow
  if (chunk.base.length === 0) return join(flow, chunk)
  const texts = each(chunk, (pieces) => pieces.filter(isText))
  const meanings = each(texts, (pieces) => pieces.map(({text}) => text.trimEnd()).join('\n'))
  const side = leadingSide(meanings) ?? SIDES.find((side) => includes(flow, chunk, side))
  if (side) return write(chunk[side])
  if (texts.base.length === 0) return join(flow, chunk)

  // One side has removed the last of a list or a log, and the other has changed it.
  const [old] = texts.base
  const keeper = SIDES.find((side) => texts[otherSide(side)].length === 0)
  const isAlone = keeper && texts.base.length === 1 && texts[keeper].length === 1
  const kept = isAlone && texts[keeper][0]
  if (!kept || !old || !isWhole(old) || old.type === 'table' || kindOf(old) !== kindOf(kept))
    return write(chunk[dispute(state)])
  const merged = mergeWhole(
    state,
    each(texts, ([piece]) => piece)
  )
  return merged && chunk[keeper].map((piece) => (piece === kept ? merged : piece.text)).join('')
}

const isLog = (piece: Piece | undefined) =>
  piece?.type === 'drawer'
    ? piece.name === 'LOGBOOK'
    : piece?.type === 'list' && piece.members[0]?.time

export function mergePieces(state: EntryState, pieces: Three<Piece[]>): string {
  const texts = each(pieces, textOf)
  const leader = leadingSide(texts)
  if (leader) return texts[leader]

  const identities = gather(
    each(pieces, (list): Piece[] => list.filter(isWhole)),
    {
      ours: follow(state, [pieces.base, pieces.ours]),
      theirs: follow(state, [pieces.base, pieces.theirs])
    }
  )
  const flow: Flow = {
    state,
    isOld: (piece) => identities.get(piece)?.base !== undefined,
    keyOf(piece) {
      const {base, ours, theirs} = identities.get(piece) ?? {}
      // If the other side has removed the piece, a changed one gets a new key, so that the two conflict.
      const isSame = base && ((ours && theirs) || squeeze(base.text) === squeeze(piece.text))
      return isSame ? base : piece.text
    },
    write: (list) =>
      list
        .map((piece) => {
          const versions = identities.get(piece)
          return versions?.ours && versions.theirs ? mergeWhole(state, versions) : piece.text
        })
        .join('')
  }

  // A new log comes first, whatever has happened to the text below it.
  const logOf = (side: Side) => {
    const end = pieces[side].findIndex((piece) => !isLog(piece) || flow.isOld(piece))
    return pieces[side].slice(0, end < 0 ? undefined : end)
  }
  const logs = {ours: logOf('ours'), theirs: logOf('theirs')}
  const rest = {...pieces}
  for (const side of SIDES) rest[side] = pieces[side].slice(logs[side].length)

  // Changes to neighbouring lines are merged separately, unless both add the same line.
  function addSame(first: Hunk<Piece>, second: Hunk<Piece>): boolean {
    const keys = new Set(first.added.filter(isText).map(flow.keyOf))
    return second.added.some((piece) => keys.has(flow.keyOf(piece)))
  }
  const merged = chunksOf(state.meter, rest, flow.keyOf, addSame).map((chunk) =>
    chunk.leader ? flow.write(chunk[chunk.leader]) : settle(flow, chunk)
  )
  return join(flow, logs) + merged.join('')
}
