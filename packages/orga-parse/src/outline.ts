// A headline does not depend on its context, so the file is split at headlines first.
import type {Heading, Headline, Root, Section} from 'orga-ast'
import {readBody, readTitle} from './elements/entry.js'
import {starsOf} from './heading-line.js'
import {MAX_DEPTH, tooDeep} from './limit.js'
import {blankLines, spell} from './raws.js'
import {lineAfter, lineAt, point, skipBlankLines, span} from './source.js'
import type {State} from './state.js'

export function nextHeadline(state: State, from: number): number {
  let line = from
  for (; line < state.lines.length; line++) {
    const stars = starsOf(lineAt(state, line))
    if (stars > 0 && stars < state.grammar.inlinetaskLevel) break
  }
  return line
}

function readSection(state: State, from: number, end: number): Section | undefined {
  const start = skipBlankLines(state, from, end)
  if (start === end) return undefined
  const place = from === 0 ? 'top' : start === from ? 'heading' : 'later'
  const children = readBody(state, start, {end, margin: 0}, place)
  return {type: 'section', children, position: span(state, start, lineAfter(children.at(-1) ?? {}))}
}

/** A headline with its section, but not yet its subheadlines. */
export function readEntry(state: State, line: number, end: number): Headline {
  const heading: Heading & {type: 'headline'} = {
    type: 'headline',
    level: starsOf(lineAt(state, line))
  }
  const title = readTitle(state, heading, line)
  const section = readSection(state, line + 1, end)
  const children: Headline['children'] = section ? [title, section] : [title]
  const position = span(state, line, section ? lineAfter(section) : line + 1)
  spell(heading, 'lead', blankLines(state.lines, line + 1, skipBlankLines(state, line + 1, end)))
  const headline = heading as Headline
  headline.children = children
  headline.position = position
  return headline
}

/** The root with what comes before the first headline. */
export function readPreamble(state: State, end: number): Root {
  const section = readSection(state, 0, end)
  const root: Root = {type: 'root', children: section ? [section] : []}
  spell(root, 'lead', blankLines(state.lines, 0, skipBlankLines(state, 0, end)), 0)
  return root
}

export function readOutline(state: State): Root {
  let line = nextHeadline(state, 0)
  const root = readPreamble(state, line)
  const open: Headline[] = []
  const close = (level: number) => {
    for (let last = open.at(-1); last && last.level >= level; last = open.at(-1)) {
      const end = last.children.at(-1)
      if (last.position && end?.type === 'headline' && end.position)
        last.position.end = {...end.position.end}
      open.pop()
    }
  }

  while (line < state.lines.length) {
    const end = nextHeadline(state, line + 1)
    const headline = readEntry(state, line, end)
    close(headline.level)
    const parent = open.at(-1) ?? root
    parent.children.push(headline)
    if (open.push(headline) > MAX_DEPTH) throw tooDeep(point(state, line, 0))
    line = end
  }
  close(0)
  return root
}
