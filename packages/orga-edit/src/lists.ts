import type {Item, PlainList, Root} from 'orga-ast'
import {affiliatedValues, parseArguments, walkElements} from 'orga-ast'
import {isOrdered} from 'orga-query'
import {entryAbove, locateNode, requireIn} from './context.js'
import {boxesIn, fillBoxCookies} from './cookies.js'
import {refuse} from './refuse.js'

function deriveFromChildren(item: Item): void {
  const states = new Set(boxesIn(item, false).map(({checkbox}) => checkbox))
  const [only] = states
  if (item.checkbox && only) item.checkbox = states.size > 1 ? 'trans' : only
}

function isRadio(list: PlainList): boolean {
  const radio = parseArguments(affiliatedValues(list, 'ATTR_ORG').join(' ')).find(
    ({key}) => key === 'radio'
  )
  return Boolean(radio?.value) && radio?.value !== 'nil'
}

/**
 * Checks or unchecks an item, and updates the checkboxes of its ancestors and the entry's
 * statistics cookies. An item without a checkbox does not get one. In a list with
 * `#+ATTR_ORG: :radio t`, every item gets one, and all the others are unchecked.
 *
 * @throws If the entry has the ORDERED property and an earlier box is not checked.
 */
export function toggleCheckbox(tree: Root, item: Item): void {
  if (item?.type !== 'item') refuse(item, 'expected an item')
  const {context, ancestors} = locateNode(tree, item)
  const entry = entryAbove(context, ancestors)
  const list = ancestors.find(({type}) => type === 'plain-list')
  if (!entry || !list) refuse(item, 'the item is in no list')
  if (item.checkbox && item.checkbox !== 'on' && isOrdered(entry.node)) {
    const boxes = boxesIn(list, true)
    const earlier = boxes.slice(0, boxes.indexOf(item))
    if (earlier.some((box) => box.checkbox !== 'on' && !ancestors.includes(box)))
      refuse(item, 'the entry is ORDERED, and an earlier box is not checked')
  }
  const state = item.checkbox === 'on' ? 'off' : 'on'
  const own = ancestors.at(-1)
  if (own?.type === 'plain-list' && isRadio(own))
    for (const each of own.children) each.checkbox = 'off'
  if (item.checkbox) item.checkbox = state
  for (const node of [...ancestors, item].reverse())
    if (node.type === 'item') deriveFromChildren(node)
  fillBoxCookies(entry)
}

export function renumber({children}: PlainList): void {
  const first = children[0]?.bullet ?? ''
  const [, letter, mark] = /^(?:\d+|([A-Za-z]))([.)])$/.exec(first) ?? []
  let number = 0
  const numbers = children.map(({counter}) => {
    number = counter ?? number + 1
    return number
  })
  // The character code before `A` or `a`. A list that runs out of letters gets digits.
  const base =
    letter && numbers.every((value) => value > 0 && value <= 26) && (letter < 'a' ? 64 : 96)
  children.forEach((item, index) => {
    const value = numbers[index] ?? 1
    if (!mark) item.bullet = first
    else item.bullet = `${base ? String.fromCharCode(base + value) : value}${mark}`
  })
}

/**
 * Gives every item of a list the bullet style of the first, and numbers the items in order. Nested
 * lists are treated in the same way.
 */
export function renumberList(tree: Root, list: PlainList): void {
  if (list?.type !== 'plain-list') refuse(list, 'expected a list')
  requireIn(tree, list)
  walkElements(list, (node) => {
    if (node.type === 'plain-list') renumber(node)
  })
}
