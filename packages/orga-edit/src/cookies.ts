// Updates the statistics cookies that count checkboxes. tasks.ts has those that count tasks.

import {
  type Item,
  type OrgNode,
  propertyOf,
  type Root,
  rememberProperties,
  subheadlines,
  walkElements
} from 'orga-ast'
import {childEntry, type Located, locate, type Tally} from './context.js'
import {wholeSection} from './section.js'
import {cookiesIn, countsRecursively, fillCookies} from './tally.js'
import {fillTaskCookies} from './tasks.js'

const countsTasks = ({node}: Located) => /\btodo\b/i.test(propertyOf(node, 'COOKIE_DATA') ?? '')

/** The items with a checkbox in a container, and with `recursive` those in its items too. */
export function boxesIn(container: OrgNode, recursive: boolean): Item[] {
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

/** A cookie counts the boxes of the item, block or entry that contains it. */
export function fillBoxCookies(entry: Located, recursive = countsRecursively(entry)): void {
  const {node} = entry
  if (countsTasks(entry)) return
  const section = wholeSection(node)
  const tallies = new Map<OrgNode | undefined, Tally>()
  const fill = (holder: OrgNode, container: OrgNode | undefined) => {
    const cookies = cookiesIn(holder)
    if (cookies.length === 0) return
    const tally = tallies.get(container) ?? countBoxes(container, recursive)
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

/** Updates every `[/]` and `[%]` in the tree. The COOKIE_DATA property says what they count. */
export function updateCookies(tree: Root): void {
  const {inherited} = rememberProperties()
  const update = (entry: Located) => {
    const children = subheadlines(entry.node)
    const recursive = countsRecursively(entry, inherited)
    fillBoxCookies(entry, recursive)
    const section = wholeSection(entry.node)
    if (countsTasks(entry) || children.length > 0 || countBoxes(section, false).total === 0)
      fillTaskCookies(entry, recursive)
    for (const child of children) update(childEntry(entry, child))
  }
  const root = locate(tree, tree)
  root.context.tallies.clear()
  update(root)
}
