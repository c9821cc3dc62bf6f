import {
  type Item,
  type OrgNode,
  type PlainList,
  propertyOf,
  type Root,
  sectionOf,
  subheadlines
} from 'orga-ast'
import {walkElements} from 'orga-ast/internal'
import {childEntry, entryAbove, type Located, locate, trace} from './context.js'
import {refuse} from './refuse.js'
import {cookiesIn, countsRecursively, fillCookies, type Tally} from './tally.js'
import {fillTaskCookies} from './tasks.js'
import {isSet} from './todo.js'

/** The items with a checkbox in a container, and with `recursive` those in its items too. */
function boxesIn(container: OrgNode, recursive: boolean): Item[] {
  const boxes: Item[] = []
  walkElements(container, (node) => {
    if (node === container || node.type !== 'item') return true
    if (node.checkbox) boxes.push(node)
    return recursive
  })
  return boxes
}

function countBoxes(container: OrgNode | undefined, recursive: boolean): Tally {
  const boxes = container ? boxesIn(container, recursive) : []
  return {done: boxes.filter(({checkbox}) => checkbox === 'on').length, total: boxes.length}
}

/** A cookie counts the boxes of the item, block or entry that it stands in. */
function fillBoxCookies(entry: Located): void {
  const {node} = entry
  if (/\btodo\b/i.test(propertyOf(node, 'COOKIE_DATA') ?? '')) return
  const section = sectionOf(node)
  const tallies = new Map<OrgNode | undefined, Tally>()
  const fill = (holder: OrgNode, container: OrgNode | undefined) => {
    const cookies = cookiesIn(holder)
    if (cookies.length === 0) return
    const tally = tallies.get(container) ?? countBoxes(container, countsRecursively(entry))
    tallies.set(container, tally)
    fillCookies(cookies, tally)
  }
  if (node.type === 'headline') fill(node.children[0], section)
  if (!section) return
  walkElements(section, (child, parent) => {
    // A report's cookies are copies of those in the headlines.
    if (child.type === 'dynamic-block') return false
    if (child.type === 'paragraph' || child.type === 'item-tag') fill(child, parent)
    return true
  })
}

function deriveFromChildren(item: Item): void {
  const states = new Set(boxesIn(item, false).map(({checkbox}) => checkbox))
  const [only] = states
  if (item.checkbox && only) item.checkbox = states.size > 1 ? 'trans' : only
}

/** The boxes above the item and the entry's cookies follow. An item without a box stays as it is. */
export function toggleCheckbox(tree: Root, item: Item): void {
  if (item?.type !== 'item') refuse(item, 'expected an item')
  const {context, ancestors} = trace(tree, item)
  const entry = entryAbove(context, ancestors)
  const list = ancestors.find(({type}) => type === 'plain-list')
  if (!entry || !list) refuse(item, 'the item is in no list')
  if (item.checkbox && item.checkbox !== 'on' && isSet(propertyOf(entry.node, 'ORDERED'))) {
    const boxes = boxesIn(list, true)
    const earlier = boxes.slice(0, boxes.indexOf(item))
    if (earlier.some((box) => box.checkbox !== 'on' && !ancestors.includes(box)))
      refuse(item, 'the entry is ORDERED, and an earlier box is not checked')
  }
  if (item.checkbox) item.checkbox = item.checkbox === 'on' ? 'off' : 'on'
  for (const node of [...ancestors, item].reverse())
    if (node.type === 'item') deriveFromChildren(node)
  fillBoxCookies(entry)
}

/** Count again for every `[/]` and `[%]` in the tree. */
export function updateCookies(tree: Root): void {
  const update = (entry: Located) => {
    const children = subheadlines(entry.node)
    fillBoxCookies(entry)
    const section = sectionOf(entry.node)
    const countsTasks = /\btodo\b/i.test(propertyOf(entry.node, 'COOKIE_DATA') ?? '')
    if (countsTasks || children.length > 0 || countBoxes(section, false).total === 0)
      fillTaskCookies(entry, true)
    for (const child of children) update(childEntry(entry, child))
  }
  update(locate(tree, tree))
}

export function renumber({children}: PlainList): void {
  const first = children[0]?.bullet ?? ''
  const [, digits, letter, mark] = /^(?:(\d+)|([A-Za-z]))([.)])$/.exec(first) ?? []
  let number = 0
  const numbers = children.map(({counter}) => {
    number = counter ?? number + 1
    return number
  })
  const base =
    letter && numbers.every((value) => value > 0 && value <= 26) && (letter < 'a' ? 64 : 96)
  children.forEach((item, index) => {
    const value = numbers[index] ?? 1
    if (!digits && !letter) item.bullet = first
    else item.bullet = `${base ? String.fromCharCode(base + value) : value}${mark}`
  })
}

/** Give a list, and each list in it, the bullet of its first item and numbers in order. */
export function renumberList(tree: Root, list: PlainList): void {
  if (list?.type !== 'plain-list') refuse(list, 'expected a list')
  trace(tree, list)
  walkElements(list, (node) => {
    if (node.type === 'plain-list') renumber(node)
  })
}
