import type {ElementMap, ElementNode, OrgElement} from 'orga-ast'
import {indentation} from 'orga-elisp/indentation'
import {writeCustom} from '../check.js'
import {inlinetask} from '../heading.js'
import {addBlankLines, blankLinesBefore, marginAt, marginOf, restoreLineEnds} from '../spelling.js'
import type {ElementWriter, Margin, State} from '../state.js'
import * as blocks from './blocks.js'
import {addContent} from './content.js'
import {footnoteDefinition, plainList} from './hanging.js'
import {affiliated, babelCall, keyword} from './keywords.js'
import * as lines from './lines.js'
import {paragraph} from './paragraph.js'
import {marginsOf, safeBlankLines, spoilsGrid} from './seams.js'
import {table, tableEl} from './table.js'

const WRITERS: {[Type in keyof ElementMap]: ElementWriter<ElementMap[Type]>} = {
  'babel-call': babelCall,
  'center-block': blocks.centerBlock,
  clock: lines.clock,
  comment: lines.comment,
  'comment-block': blocks.commentBlock,
  'diary-sexp': lines.diarySexp,
  drawer: blocks.drawer,
  'dynamic-block': blocks.dynamicBlock,
  'example-block': blocks.exampleBlock,
  'export-block': blocks.exportBlock,
  'fixed-width': lines.fixedWidth,
  'footnote-definition': footnoteDefinition,
  'horizontal-rule': lines.horizontalRule,
  inlinetask,
  keyword,
  'latex-environment': blocks.latexEnvironment,
  paragraph,
  'plain-list': plainList,
  planning: lines.planning,
  'property-drawer': lines.propertyDrawer,
  'quote-block': blocks.quoteBlock,
  'special-block': blocks.specialBlock,
  'src-block': blocks.srcBlock,
  table,
  'table-el': tableEl,
  'verse-block': blocks.verseBlock
}

/** Each writer is only ever called with nodes of the type that it is listed under. */
const WRITER_OF = new Map(Object.entries(WRITERS) as Array<[string, ElementWriter<OrgElement>]>)

export const isElement = (node: {type: string}): node is OrgElement => WRITER_OF.has(node.type)

function writeElement(state: State, node: OrgElement, margin: Margin): void {
  const {type, raws} = node
  const start = state.lines.length
  const column = type === 'footnote-definition' || type === 'diary-sexp' ? 0 : margin.column
  const {affiliated: above}: ElementNode = node
  if (above) for (const line of above) affiliated(state, line, marginOf(line.raws?.indent, column))
  const write = WRITER_OF.get(type)
  if (write) write(state, node, margin)
  else addContent(state, writeCustom(state, node).split('\n'), column, undefined)
  if (!raws) return
  addBlankLines(state, raws.blank)
  restoreLineEnds(state, raws, start)
}

/**
 * Set `hanging` for the contents of an item or a footnote definition. Two blank lines end those.
 */
export function writeElements(
  state: State,
  nodes: readonly OrgElement[],
  base: number,
  hanging = false
): void {
  if (nodes.length === 0) return
  const margins = marginsOf(nodes, base, hanging)
  let previous: OrgElement | undefined
  let previousColumn = 0

  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as OrgElement
    let blank = state.opening ? 0 : blankLinesBefore(state.lines, state.lines.length)
    if (blank === 0 && spoilsGrid(previous, node)) addBlankLines(state, ++blank)
    const start = state.lines.length
    let margin = state.opening ? marginAt(base) : (margins[index] ?? marginAt(base))
    const followsList = blank < 2 && previous?.type === 'plain-list'
    // With more indentation, the element would become part of the list's last item.
    const canOutdent = followsList && node.type !== 'plain-list' && !('affiliated' in node)
    if (canOutdent && margin.column > previousColumn) margin = marginAt(previousColumn)
    writeElement(state, node, margin)

    const line = state.lines[start]
    if (!line) continue
    const joinsList =
      followsList && indentation(line.text) + (node.type === 'plain-list' ? 1 : 0) > previousColumn
    const safe = safeBlankLines(previous, node, {text: line.text, blank, hanging, joinsList})
    if (safe !== undefined) {
      line.seam = {type: node.type, depth: state.depth, blank: safe}
      state.doubtful = true
    }
    previous = node
    previousColumn = margin.column
  }
}
