import {type Item, listTypeOf, type PlainList} from 'orga-ast'
import {blocks, type Handler, inlines, type State} from '../state.js'
import {
  type Block,
  type Inline,
  type Numbering,
  plain,
  rawBlock,
  trimmed,
  withLead,
  words
} from '../tree.js'

/** Pandoc takes an item that starts with one of the first two characters for a task. */
const BOXES = {off: '☐ ', on: '☒ ', trans: '⊟ '}

const boxOf = ({checkbox}: Item) => words(checkbox ? BOXES[checkbox] : '')

const termOf = (state: State, {children: [first]}: Item) =>
  first?.type === 'item-tag' ? trimmed(inlines(state, [first])) : []

const bodyOf = (state: State, {children}: Item) =>
  blocks(
    state,
    children.filter(({type}) => type !== 'item-tag')
  )

export const item: Handler<Item> = (state, node) => {
  const term = termOf(state, node)
  const lead: Inline[] = term.length > 0 ? [{t: 'Strong', c: term}, ...words(': ')] : []
  const content = withLead([...boxOf(node), ...lead], bodyOf(state, node))
  // An office file would lose the bullet of an empty item.
  return content.length > 0 ? content : plain([])
}

/** A list is tight if no item has more than a paragraph and a list. */
function tightened(items: Block[][]): Block[][] {
  const isShort = ([, second, third]: Block[]) => !third && (!second || second.t.endsWith('List'))
  if (!items.every(isShort)) return items
  return items.map((content) =>
    content.map((block) => (block.t === 'Para' ? plain(block.c) : block))
  )
}

function numberingOf({bullet, counter: start = 1}: Item): Numbering {
  const style = /^[a-z]/.test(bullet)
    ? 'LowerAlpha'
    : /^[A-Z]/.test(bullet)
      ? 'UpperAlpha'
      : 'Decimal'
  return [start, {t: style}, {t: 'Period'}]
}

function orderedList(state: State, numbering: Numbering, items: Block[][]): Block[] {
  const [start, {t: style}] = numbering
  if (state.target.name !== 'odt' || state.isPandoc2 || start === 1 || style !== 'Decimal')
    return [{t: 'OrderedList', c: [numbering, items]}]
  // Newer Pandocs put the first number where LibreOffice does not look for it.
  const tag = (text: string) => rawBlock('opendocument', `<${text}>`)
  const content = items.flatMap((each, at) => [
    tag(at === 0 ? `text:list-item text:start-value="${start}"` : 'text:list-item'),
    ...each,
    tag('/text:list-item')
  ])
  return [tag('text:list text:style-name="Numbering_20_1"'), ...content, tag('/text:list')]
}

export const plainList: Handler<PlainList> = (state, node) => {
  const listType = listTypeOf(node)
  const items = node.children
  if (listType === 'descriptive') {
    const terms: Inline[][] = []
    const bodies = items.map((each) => {
      terms.push(trimmed([...boxOf(each), ...termOf(state, each)]))
      return bodyOf(state, each)
    })
    return {t: 'DefinitionList', c: tightened(bodies).map((body, at) => [terms[at] ?? [], [body]])}
  }
  const contents = tightened(items.map((each) => blocks(state, [each])))
  if (listType === 'unordered') return {t: 'BulletList', c: contents}
  // Pandoc numbers a list straight through, so an item that sets the counter starts another.
  const starts = items.flatMap((each, at) =>
    at === 0 || each.counter !== undefined ? {each, at} : []
  )
  return starts.flatMap(({each, at}, run) =>
    orderedList(state, numberingOf(each), contents.slice(at, starts[run + 1]?.at))
  )
}
