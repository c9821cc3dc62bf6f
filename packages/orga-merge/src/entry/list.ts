// Items, and the other groups whose members start with a line of their own.

import {indentation} from 'orga-elisp/indentation'
import {pickBy} from '../state.js'
import {linesOf, shift, squeeze} from '../text.js'
import {each, SIDES, spelling, type Three, type Versions} from '../versions.js'
import {mergeMembers} from './members.js'
import {type Group, ITEM, type Member, type Piece, textOf} from './pieces.js'
import {type EntryState, withSameCookies} from './state.js'

export type MergePieces = (state: EntryState, pieces: Three<Piece[]>) => string

/** The checkbox that follows from those of the items in a text, if it has any. */
function boxAbove(text: string): string | undefined {
  const lines = linesOf(text).filter((line) => /^[ \t]+(?:[-+*]|\w+[.)]) +\[[ X-]\]/.test(line))
  const margin = indentation(lines[0] ?? '')
  const own = lines.filter((line) => indentation(line) <= margin)
  const boxes = new Set(own.map((line) => /\[.\]/.exec(line)?.[0]))
  return boxes.size > 1 ? '[-]' : [...boxes][0]
}

function mergeItemLine(state: EntryState, items: Versions<Member>, below: string): string {
  const parts = each(items, (item) => (item ? ITEM.exec(item.head) : undefined))
  const spelled = (group: number) =>
    spelling(
      each(parts, (match) => match?.[group]),
      ''
    )
  const texts = (group: number) => each(parts, (match) => match?.[group] ?? '')

  const boxes = texts(4)
  const follows = SIDES.every(
    (side) => boxes[side].trim() === boxAbove(textOf(items[side]?.pieces ?? []))
  )
  const derived = follows && boxAbove(below)
  let box = derived ? derived + boxes.ours.slice(3) : pickBy(state, boxes, squeeze)
  const words = pickBy(state, withSameCookies(state, texts(5)), squeeze)
  let gap = pickBy(state, texts(3), squeeze)
  // An item that was empty has no blanks after its parts.
  if (gap.trimEnd() === gap && (box + words).trim()) gap += ' '
  if (box.length === 3 && words.trim()) box += ' '
  return spelled(1) + spelled(2) + gap + box + words
}

const NUMBER = /^([ \t]*)(\d+)(?=[.)](?![ \t]+\[@))/

const numberOf = (item: string | undefined) => Number(NUMBER.exec(item ?? '')?.[2])

const isNumbered = (items: Member[]) =>
  items.every(({text}, index) => numberOf(text) === numberOf(items[0]?.text) + index)

export function mergeList(
  state: EntryState,
  groups: Versions<Group>,
  mergePieces: MergePieces
): string {
  const before = state.disputes
  const lists = each(groups, (group) => group?.members ?? [])
  let texts = mergeMembers(state, lists, (members) => {
    const below = mergePieces(
      state,
      each(members, (member) => member?.pieces ?? [])
    )
    const heads = each(members, (member) => member?.head ?? '')
    const areItems = Object.values(members).every((member) => (member?.type ?? 'item') === 'item')
    return (areItems ? mergeItemLine(state, members, below) : pickBy(state, heads, squeeze)) + below
  })

  // If one side has indented the list, what the other has added must not end up inside an item.
  const margin = spelling(
    each(groups, (group) => group && indentation(group.text)),
    0
  )
  texts = texts.map((text) => shift(text, margin - indentation(text)))
  // Around a conflict, new numbers would make all the later items differ too.
  if (state.disputes === before && SIDES.every((side) => isNumbered(lists[side]))) {
    const first = spelling(
      each(lists, ([item]) => item && numberOf(item.text)),
      1
    )
    texts = texts.map((text, index) =>
      text.replace(NUMBER, (_, indent) => indent + (first + index))
    )
  }
  return texts.join('')
}
