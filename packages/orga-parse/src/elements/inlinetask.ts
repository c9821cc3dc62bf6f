import type {Heading, Inlinetask} from 'orga-ast'
import {starsOf} from '../heading-line.js'
import {blankLines, spell} from '../raws.js'
import {lineAt, skipBlankLines, span} from '../source.js'
import type {ElementReader} from '../state.js'
import {readBody, readTitle} from './entry.js'

const END = /^\*+ [ \t]*END[ \t]*$/i

/** Within a section, every heading is an inline task. */
export const inlinetask: ElementReader = (state, first, scope) => {
  const level = starsOf(lineAt(state, first))
  if (!level) return undefined
  const heading: Heading & {type: 'inlinetask'} = {type: 'inlinetask', level}
  const title = readTitle(state, heading, first)
  const node: Inlinetask = {...heading, children: [title], position: span(state, first)}

  let last = first + 1
  while (last < scope.end && !starsOf(lineAt(state, last))) last++
  if (last === scope.end || !END.test(lineAt(state, last))) return node

  const start = skipBlankLines(state, first + 1, last)
  const body = readBody(
    state,
    start,
    {end: last, margin: 0},
    start > first + 1 ? 'later' : 'heading'
  )
  node.children = [title, ...body]
  node.position = span(state, first, last + 1)
  spell(node, 'lead', blankLines(state.lines, first + 1, start), 0)
  const closer = lineAt(state, last)
  if (body.length === 0 || closer !== `${'*'.repeat(level)} END`)
    spell(node, 'closer', {text: closer})
  return node
}
