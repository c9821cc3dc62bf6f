import type {OrgElement} from 'orga-ast'
import {blankLines, type Spelled, spell} from '../raws.js'
import {lineAt, skipBlankLines} from '../source.js'
import type {Scope, State} from '../state.js'
import {trimTrailing} from './margins.js'

/**
 * Reads the contents of an item or a footnote definition. They are called hanging because they may
 * start on the line of the bullet or label, at `index`.
 */
export function readHanging(
  state: State,
  node: Spelled,
  line: number,
  index: number,
  scope: Scope
): OrgElement[] {
  const text = lineAt(state, line)
  if (index < text.length)
    return state.readElements(state, line, {
      end: scope.end,
      margin: scope.margin,
      firstIndex: index
    })

  trimTrailing(node, text)
  const start = skipBlankLines(state, line + 1, scope.end)
  const children = state.readElements(state, start, scope)
  const [first] = children
  // By default a paragraph starts on the first line, and anything else right below it.
  const usual = first?.type === 'paragraph' && !first.affiliated ? undefined : 0
  spell(node, 'lead', blankLines(state.lines, line + 1, start), usual)
  return children
}
