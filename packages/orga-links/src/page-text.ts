// Searches the text of an Org file, and tells in which entry the match lies.
import {outline, type Root} from 'orga-ast'
import type {Meter} from 'orga-meter'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {cached, type Page, type Place} from './page.js'
import type {Found} from './search.js'
import {countWhile} from './sorted.js'
import {isLineNumber, readLines, searchText} from './text-search.js'

export const linesOf = cached(({tree, text, excerpt}) =>
  readLines(text ?? [tree, ...(excerpt?.footnotes ?? [])].map((node) => stringify(node)).join(''))
)

const headlineLines = (tree: Root) =>
  Array.from(outline(tree).keys(), ({position}) => position?.start.line ?? 0).slice(1)

const parsedLines = cached(({tree}) => headlineLines(tree))

/** A program may have changed the tree, so its positions need not fit its text. */
const writtenLines = cached((page) =>
  page.text === undefined
    ? headlineLines(parse(linesOf(page).text, page.tree.syntax))
    : parsedLines(page)
)

function entryAt(page: Page, starts: readonly number[], line: number): Place {
  const index = countWhile(starts, (start) => start <= line) - 1
  return page.headlines[index] ?? {node: page.tree, scope: page.top}
}

export function searchPage(page: Page, search: string, meter: Meter): Found | undefined {
  // An excerpt lacks some lines of its file, so line numbers are compared with node positions.
  if (page.excerpt && page.tree.position && isLineNumber(search)) {
    const start = {line: Number(search), column: 1}
    if (start.line > page.tree.position.end.line) return undefined
    return {...entryAt(page, parsedLines(page), start.line), position: {start, end: start}}
  }
  const position = searchText(linesOf(page), search, meter)
  return position && {...entryAt(page, writtenLines(page), position.start.line), position}
}
