import type {ElementMap, OrgElement} from 'orga-ast'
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
import {marginsOf, safeBlankLines} from './seams.js'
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

export function isElement(node: {type: string}): node is OrgElement {
  return Object.hasOwn(WRITERS, node.type)
}

function writeKnown<Type extends keyof ElementMap>(
  state: State,
  type: Type,
  node: ElementMap[Type],
  margin: Margin
): void {
  WRITERS[type](state, node, margin)
}

function writeElement(state: State, node: OrgElement, margin: Margin): void {
  const start = state.lines.length
  const column =
    node.type === 'footnote-definition' || node.type === 'diary-sexp' ? 0 : margin.column
  if ('affiliated' in node) {
    for (const line of node.affiliated ?? [])
      affiliated(state, line, marginOf(line.raws?.indent, column))
  }
  if (Object.hasOwn(WRITERS, node.type)) writeKnown(state, node.type, node, margin)
  else addContent(state, writeCustom(state, node).split('\n'), column, undefined)
  addBlankLines(state, node.raws?.blank)
  restoreLineEnds(state, node.raws, start)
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
  const margins = marginsOf(nodes, base, hanging)
  let previous: OrgElement | undefined
  let previousColumn = 0

  nodes.forEach((node, index) => {
    const start = state.lines.length
    const blank = state.opening ? 0 : blankLinesBefore(state.lines, start)
    let margin = state.opening ? marginAt(base) : (margins[index] ?? marginAt(base))
    const followsList = previous?.type === 'plain-list' && blank < 2
    // With more indentation, the element would become part of the list's last item.
    const canOutdent = node.type !== 'plain-list' && !('affiliated' in node)
    if (followsList && canOutdent && margin.column > previousColumn)
      margin = marginAt(previousColumn)
    writeElement(state, node, margin)

    const line = state.lines[start]
    if (!line) return
    const absorbs = indentation(line.text) + (node.type === 'plain-list' ? 1 : 0) > previousColumn
    const safe = safeBlankLines(previous, node, {text: line.text, blank, hanging, absorbs})
    if (safe !== undefined) {
      line.seam = {type: node.type, depth: state.depth, blank: safe}
      state.doubtful = true
    }
    previous = node
    previousColumn = margin.column
  })
}
