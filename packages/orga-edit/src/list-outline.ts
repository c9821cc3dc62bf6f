// Converts list items to headlines, and headlines to list items.

import {
  build,
  type Headline,
  type Item,
  type OrgNode,
  type OrgObject,
  ownElements,
  type PlainList,
  type Root,
  type Settings,
  subheadlines,
  todoTypeOf,
  walkElements
} from 'orga-ast'
import {stringify} from 'orga-stringify'
import {type Context, entryAbove, type Located, locate, locateNode} from './context.js'
import {attachAsChild, clearHeadingCache, detach, firstHeadlineIndex} from './nesting.js'
import {refuse} from './refuse.js'
import {elementsOf, moveBlankLines} from './section.js'
import {newHeadlines} from './structure.js'
import {refreshTaskCookies} from './tasks.js'

/** The objects of a paragraph's first line, and those of the rest. */
function splitFirstLine(objects: readonly OrgObject[]): [OrgObject[], OrgObject[]] {
  const index = objects.findIndex(
    (node) => node.type === 'line-break' || (node.type === 'text' && node.value.includes('\n'))
  )
  const node = objects[index]
  if (!node) return [[...objects], []]
  const [before = '', ...after] = node.type === 'text' ? node.value.split('\n') : []
  const text = (value: string) => (value ? [build.text(value)] : [])
  return [
    [...objects.slice(0, index), ...text(before)],
    [...text(after.join('\n')), ...objects.slice(index + 1)]
  ]
}

function readItem({checkbox, children}: Item, context: Context) {
  const tag = children.find((child) => child.type === 'item-tag')?.children ?? []
  const body = children.filter((child) => child.type !== 'item-tag')
  const [first] = body
  const opening = first?.type === 'paragraph' && !first.affiliated ? first : undefined
  const [line, rest] = splitFirstLine(opening?.children ?? [])
  if (opening) body.splice(0, 1, ...(rest.length > 0 ? [{...opening, children: rest}] : []))

  const wanted = checkbox && (checkbox === 'on' ? 'done' : 'todo')
  const keyword = context.settings.todo.flat().find(({type}) => type === wanted)
  const {syntax} = context.tree
  const words = [tag, line].map((children) => stringify({type: 'title', children}, {syntax}).trim())
  // Parsing it as a headline turns `[#A]` and `:tag:` in the item's text into a priority and tags.
  const heading = [keyword?.name, ...words].filter(Boolean).join(' ')
  const [headline = build.headline(1, '')] = newHeadlines(context, `* ${heading}`)
  return {headline, body}
}

/**
 * Converts the items of a list to headlines, which become the first children of the list's entry. A
 * checkbox becomes a TODO keyword. Text that followed the list then belongs to the last new
 * headline.
 *
 * @returns The headlines made from the top-level items.
 * @throws If the list is inside an item, a block or a drawer, or has lines such as `#+NAME`.
 */
export function listToHeadlines(tree: Root, list: PlainList): Headline[] {
  if (list?.type !== 'plain-list') refuse(list, 'expected a list')
  const {context, ancestors} = locateNode(tree, list)
  const entry = entryAbove(context, ancestors)
  if (!entry || ancestors.at(-1)?.type !== 'section')
    refuse(list, 'a list in an item, a block or a drawer cannot become headlines')
  if (list.affiliated?.length)
    refuse(list, 'the list has lines such as `#+NAME`, which a headline cannot have')

  const elements = elementsOf(entry.node)
  const [, ...following] = elements.splice(elements.indexOf(list))
  let last = entry.node
  const convert = ({children}: PlainList, parent: Located, start?: number): Headline[] =>
    children.map((item, index) => {
      const {headline, body} = readItem(item, context)
      const place = start === undefined ? undefined : start + index
      const child = attachAsChild(parent, headline, place)
      last = headline
      for (const element of body) {
        if (element.type === 'plain-list' && !element.affiliated) convert(element, child)
        else elementsOf(last).push(element)
      }
      return headline
    })
  clearHeadingCache(entry)
  const headlines = convert(list, entry, firstHeadlineIndex(entry.node))
  for (const element of following) elementsOf(last).push(element)
  refreshTaskCookies(entry)
  return headlines
}

export interface ToListOptions {
  /** Whether to drop planning lines and properties instead of throwing. Default: `false`. */
  force?: boolean | undefined
}

const isMetadata = ({type}: OrgNode) => type === 'planning' || type === 'property-drawer'

function toItem(node: Headline, settings: Settings): Item {
  const {todoKeyword, priority, commented, tags, children} = node
  const type = todoTypeOf(node, settings)
  const before = [!type && todoKeyword, priority && `[#${priority}]`, commented && 'COMMENT']
  const opening = build.paragraph(
    before.flatMap((word) => (word ? `${word} ` : [])).join(''),
    ...children[0].children,
    tags?.length ? ` :${tags.join(':')}:` : ''
  )
  const body = ownElements(node).filter((element) => !isMetadata(element))
  const below = subheadlines(node).map((child) => toItem(child, settings))
  const item = build.item(type ? {checkbox: type === 'done' ? 'on' : 'off'} : {})
  item.children = [
    ...(opening.children.length > 0 ? [opening] : []),
    ...body,
    ...(below.length > 0 ? [{...build.list(), children: below}] : [])
  ]
  return item
}

/**
 * Converts the headlines below a node to a list at the end of the node's text. A TODO keyword
 * becomes a checkbox.
 *
 * @returns The new list.
 * @throws If there are no headlines, or they contain something that an item cannot hold.
 */
export function headlinesToList(
  tree: Root,
  node: Root | Headline,
  {force}: ToListOptions = {}
): PlainList {
  const entry = locate(tree, node)
  const headlines = subheadlines(node)
  if (headlines.length === 0) refuse(node, 'there are no headlines below it')
  for (const headline of headlines)
    walkElements(headline, (each) => {
      if (
        each.type === 'footnote-definition' ||
        each.type === 'inlinetask' ||
        each.type === 'diary-sexp'
      )
        refuse(each, `an item cannot hold a \`${each.type}\``)
      if (!force && isMetadata(each))
        refuse(each, 'an item has no planning line or properties; `force` drops them')
    })

  const list = {...build.list(), children: headlines.map((each) => toItem(each, entry.settings))}
  const end = list.children.at(-1)?.children.at(-1)
  if (end) moveBlankLines(end, list)
  clearHeadingCache(entry)
  for (const headline of headlines.toReversed()) detach(entry, headline)
  elementsOf(node).push(list)
  return list
}
