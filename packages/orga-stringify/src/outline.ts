import {entryElements, forEachSubheadline, type Headline, type OrgNode, type Root} from 'orga-ast'
import {refuse} from './check.js'
import {headingLine, writeBody} from './heading.js'
import {settleDoubts} from './read-back.js'
import {addBlankLines, restoreLineEnds} from './spelling.js'
import {addLine, type State} from './state.js'

type Parent = Root | Headline

function checkChildren(parent: Parent): void {
  const children: readonly OrgNode[] = parent.children
  let followsHeadline = false
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as OrgNode
    const {type} = child
    if (type === 'headline') followsHeadline = true
    else if (type === 'title') {
      if (index > 0 || parent.type === 'root') refuse(child, 'only a headline has a title, and one')
    } else if (type !== 'section')
      refuse(child, `in a ${parent.type}, elements belong in a section`)
    else if (followsHeadline) {
      const lost = child.children.find(
        (each) => each.type === 'planning' || each.type === 'property-drawer'
      )
      if (lost) refuse(lost, 'its section follows a headline, so it would belong to that entry')
    }
  }
}

export function writeOutline(state: State, scope: Parent): void {
  const elementsOf = entryElements(scope)
  if (scope.type === 'headline') writeHeadline(scope, scope.level, undefined)
  else {
    addBlankLines(state, scope.raws?.lead)
    state.writeElements(state, elementsOf(scope), 0)
    restoreLineEnds(state, scope.raws, 0)
    settleDoubts(state, 0, [''])
    writeSubheadlines(scope, 0)
  }

  function writeSubheadlines(parent: Parent, level: number): void {
    checkChildren(parent)
    forEachSubheadline(parent, level, (child, stars) => writeHeadline(child, stars, parent))
  }

  function writeHeadline(node: Headline, level: number, parent: Parent | undefined): void {
    if (!Number.isInteger(level) || level < 1)
      refuse(node, 'its level must be a whole number from 1')
    if (node.children[0]?.type !== 'title') refuse(node, 'its first child must be a title')
    const {raws} = node
    const start = state.lines.length
    const line = addLine(state, headingLine(state, node, level))
    line.headline = {level, parent, isNew: raws?.lead === undefined}
    state.hasNewHeadline ||= line.headline.isNew
    writeBody(state, node, elementsOf(node))
    restoreLineEnds(state, raws, start)
    settleDoubts(state, start + 1, ['* '])
    writeSubheadlines(node, level)
  }
}
