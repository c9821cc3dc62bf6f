// TODO keywords and radio targets change how the whole file is parsed, wherever they are. So the
// entries that may contain one are parsed first, in a separate pass.

import type {Keyword, OrgNode} from 'orga-ast'
import {walk} from 'orga-ast'
import {report} from 'orga-meter'
import {MAX_RADIO_LENGTH} from './objects/radio.js'
import {nextHeadline, readEntry, readPreamble} from './outline.js'
import {lineAt} from './source.js'
import type {State} from './state.js'

const CHANGES_GRAMMAR = /#\+(?:(?:seq_|typ_)?todo|setupfile):|<<</gi

export interface Survey {
  keywords: Keyword[]
  radioTargets: string[]
}

export function survey(state: State): Survey {
  const found: Survey = {keywords: [], radioTargets: []}
  const {text, file} = state
  // The main pass reports what is wrong with these entries.
  state.file = undefined
  const collect = (node: OrgNode) => {
    if (node.type === 'keyword') found.keywords.push(node)
    if (node.type !== 'radio-target' || !node.position) return
    const {start, end} = node.position
    const target = lineAt(state, start.line - 1).slice(start.column + 2, end.column - 4)
    found.radioTargets.push(target)
    if (target.length <= MAX_RADIO_LENGTH) return
    const reason = `No text links to this radio target, since it has more than ${MAX_RADIO_LENGTH} characters`
    report(file, {source: 'orga-parse', ruleId: 'limit', reason, place: node.position})
  }

  let start = -1
  let end = -1
  for (const {index} of text.matchAll(CHANGES_GRAMMAR)) {
    const isAhead = () => end < 0 || (state.starts[end] ?? text.length) <= index
    if (!isAhead()) continue
    while (isAhead()) {
      start = end
      end = nextHeadline(state, start + 1)
    }
    walk(start < 0 ? readPreamble(state, end) : readEntry(state, start, end), collect)
  }
  state.file = file
  state.gridEnd = 0
  return found
}
