import type {Headline, OrgNode, Root, Section} from 'orga-ast'
import {refuse} from './check.js'
import {headingLine, writeBody} from './heading.js'
import {settleDoubts} from './read-back.js'
import {addBlankLines, restoreLineEnds} from './spelling.js'
import {addLine, type State} from './state.js'

function elementsOf(node: Root | Headline): Section['children'] {
  const children: readonly OrgNode[] = node.children
  const sections = children.filter((child) => child.type === 'section')
  return sections.length > 1
    ? sections.flatMap(({children}) => children)
    : (sections[0]?.children ?? [])
}

/**
 * The tree's nesting decides: a headline gets more stars than its parent, and no more than the
 * sibling before it. One that has to move takes its subtree along by `shift`.
 */
function writeSubheadlines(
  state: State,
  parent: Root | Headline,
  parentLevel: number,
  shift: number
): void {
  let most = Number.POSITIVE_INFINITY
  for (const child of parent.children) {
    if (child.type === 'headline') {
      most = Math.max(parentLevel + 1, Math.min(child.level + shift, most))
      writeHeadline(state, child, most, parent)
    } else if (child.type !== 'section' && child.type !== 'title') {
      refuse(child, `in a ${parent.type}, elements belong in a section`)
    }
  }
}

export function writeHeadline(
  state: State,
  node: Headline,
  level: number,
  parent?: Root | Headline
): void {
  if (!Number.isInteger(level) || level < 1) refuse(node, 'its level must be a whole number from 1')
  if (node.children[0]?.type !== 'title') refuse(node, 'its first child must be a title')
  const start = state.lines.length
  const line = addLine(state, headingLine(state, node, level))
  line.headline = {level, parent, isNew: node.raws?.lead === undefined}
  writeBody(state, node, elementsOf(node))
  restoreLineEnds(state, node.raws, start)
  settleDoubts(state, start + 1, ['* '])
  writeSubheadlines(state, node, level, level - node.level)
}

export function writeRoot(state: State, node: Root): void {
  addBlankLines(state, node.raws?.lead)
  state.writeElements(state, elementsOf(node), 0)
  restoreLineEnds(state, node.raws, 0)
  settleDoubts(state, 0, [''])
  writeSubheadlines(state, node, 0, 0)
}
