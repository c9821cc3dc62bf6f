import type {BlockContent, ListItem, PhrasingContent, RootContent, TableCell, TableRow} from 'mdast'
import type * as Org from 'orga-ast'
import {captionOf, listTypeOf, toText} from 'orga-ast'
import {type LayoutCell, layOutTable, mathOf, mayFillRows, readAttributes} from 'orga-export'
import {anchor, blocks, paragraph, phrasing, separator, text, trimmed} from '../mdast.js'
import type {Handler, State} from '../state.js'

function caption(state: State, node: Org.OrgNode): BlockContent[] {
  const label = state.labelOf(node)
  if (!label) return []
  const words = phrasing(state, captionOf(node))
  return words.length > 0
    ? [paragraph([{type: 'strong', children: [text(label.text)]}, text(' '), ...words])]
    : []
}

/** As in HTML, a paragraph's attributes apply to its first link, or to the image in that link. */
function rememberAlt({alts}: State, node: Org.Paragraph): void {
  const alt = node.affiliated && readAttributes(node, 'html').get('alt')
  if (alt === undefined) return
  const first = node.children.find((child) => child.type === 'link')
  if (first) for (const link of [first, ...first.children]) alts.set(link, alt)
}

/** Display math is a block in Markdown, so it splits the paragraph. */
export const paragraphs: Handler<Org.Paragraph> = (state, node) => {
  rememberAlt(state, node)
  const result: RootContent[] = []
  let run: Org.OrgObject[] = []
  const close = () => {
    const children = trimmed(phrasing(state, run))
    if (children.length > 0) result.push({...paragraph(children), position: node.position})
    run = []
  }
  for (const child of node.children) {
    if (child.type !== 'latex-fragment' || !mathOf(child)?.display) {
      run.push(child)
      continue
    }
    const converted = state.one(child)
    const [formula] = converted
    close()
    result.push(
      formula?.type === 'inlineMath'
        ? displayMath(formula.value)
        : paragraph(converted as PhrasingContent[])
    )
  }
  close()
  return [...result, ...caption(state, node)]
}

/** The node has the same `data` as remark-math's, which remark-rehype needs to convert it. */
export function displayMath(source: string): RootContent {
  const value = source.trim()
  const code = {
    type: 'element' as const,
    tagName: 'code',
    properties: {className: ['language-math', 'math-display']},
    children: [text(value)]
  }
  return {type: 'math', value, data: {hName: 'pre', hChildren: [code]}}
}

export const codeBlock: Handler<Org.SrcBlock | Org.ExampleBlock> = (state, node) => {
  const {lines} = node.data ?? {}
  const labels = lines?.flatMap((line) => (line.anchor ? anchor(line.anchor) : [])) ?? []
  const value = lines?.map((line) => line.text).join('\n') ?? node.value
  const lang = 'language' in node ? node.language : undefined
  return [
    ...(labels.length > 0 ? [paragraph(labels)] : []),
    ...caption(state, node),
    {type: 'code', lang, value, position: node.position}
  ]
}

function keepLines(nodes: PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node, place): PhrasingContent[] => {
    if ('children' in node) return [{...node, children: keepLines(node.children)}]
    if (node.type !== 'text') return [node]
    return node.value.split('\n').flatMap((line, index): PhrasingContent[] => {
      const indented = text(line.replace(/^ +/, (blanks) => '\u00a0'.repeat(blanks.length)))
      if (index > 0) return [{type: 'break'}, indented]
      return [nodes[place - 1]?.type === 'break' || place === 0 ? indented : text(line)]
    })
  })
}

export const verseBlock: Handler<Org.VerseBlock> = (state, node) =>
  paragraph(trimmed(keepLines(phrasing(state, node.children))))

export const item: Handler<Org.Item> = (state, node) => {
  const [first] = node.children
  const children = blocks(
    state,
    node.children.filter(({type}) => type !== 'item-tag')
  )
  const term: PhrasingContent[] =
    first?.type === 'item-tag'
      ? [{type: 'strong', children: trimmed(phrasing(state, [first]))}, text(': ')]
      : []
  const [opening] = children
  if (opening?.type === 'paragraph') opening.children = [...term, ...opening.children]
  else if (term.length > 0) children.unshift(paragraph(trimmed(term)))
  // GFM writes a checkbox only before a paragraph.
  else if (node.checkbox) children.unshift(paragraph([separator()]))
  const spread = children.some(({type}, index) => index > 0 && !(index === 1 && type === 'list'))
  return {
    type: 'listItem',
    spread,
    checked: node.checkbox ? node.checkbox === 'on' : null,
    children
  }
}

/** Markdown numbers a list straight through, so an item that sets the counter starts another. */
export const plainList: Handler<Org.PlainList> = (state, node) => {
  const ordered = listTypeOf(node) === 'ordered'
  const starts = node.children.flatMap(({counter}, index) =>
    index === 0 || (ordered && counter !== undefined) ? index : []
  )
  return starts.map((from, run) => {
    const items = node.children.slice(from, starts[run + 1])
    const children = state.all(items) as ListItem[]
    const start = ordered ? (items[0]?.counter ?? 1) : null
    return {
      type: 'list',
      ordered,
      start,
      spread: children.some(({spread}) => spread),
      children,
      position: node.position
    }
  })
}

/** A Markdown table has exactly one row of headings, and no cell spans others. */
export const table: Handler<Org.Table | Org.TableEl> = (state, node) => {
  const layout = layOutTable(node)
  const {head, bodies, columns} = layout
  if (columns.length === 0) return caption(state, node)
  const unit = {file: state.options.file, source: 'orga-to-mdast', place: node.position}
  if (!mayFillRows(layout, state.meter, unit, '|  '.length))
    return [...caption(state, node), {type: 'code', value: toText(node), position: node.position}]
  // For each column, the first row that no earlier cell reaches into.
  const free = columns.map(() => 0)
  const toRow = (cells: LayoutCell[], row: number): TableRow => {
    const children: TableCell[] = []
    for (let column = 0, next = 0; column < columns.length || next < cells.length; column++) {
      const cell = (free[column] ?? 0) > row ? undefined : cells[next++]
      if (cell) free.fill(row + (cell.rowSpan ?? 1), column, column + (cell.columnSpan ?? 1))
      children.push(
        ...(state.one({type: 'table-cell', children: cell?.children ?? []}) as TableCell[])
      )
    }
    return {type: 'tableRow', children}
  }
  const rows = [...(head.length > 0 ? head : [[]]), ...bodies.flat()].map(toRow)
  const align = columns.map(({alignment}) => (alignment === 'left' ? null : alignment))
  return [...caption(state, node), {type: 'table', align, children: rows, position: node.position}]
}
