// Searches that need a file's text: a line number, a /regexp/, or some words.
import {compileRegexp, searchRegexp} from 'orga-elisp/regexp'
import type {Meter} from 'orga-meter'
import type {Point, Position} from 'unist'
import {countWhile} from './sorted.js'
import {ESCAPE, squeeze, unescaped} from './titles.js'

export const isLineNumber = (search: string): boolean => /^\d+$/.test(search)

export const isTextual = (search: string): boolean => /^(?:\d+|\/.*\/)$/s.test(search)

/** A text, with the offsets at which its lines start. */
export interface Lines {
  text: string
  starts: number[]
}

export function readLines(text: string): Lines {
  const starts = [0]
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1))
    starts.push(end + 1)
  return {text, starts}
}

function pointAt({starts}: Lines, offset: number): Point {
  const line = countWhile(starts, (start) => start <= offset)
  return {line, column: offset - (starts[line - 1] ?? 0) + 1, offset}
}

function lineSpan({text, starts}: Lines, line: number): number[] | undefined {
  const start = starts[Math.max(0, line - 1)]
  return start === undefined || (start > 0 && start === text.length) ? undefined : [start, start]
}

/**
 * A native regexp finds candidates by their first characters. It cannot be metered, so it is short.
 */
const PREFIX_LENGTH = 8

function headPattern(words: string): RegExp {
  const parts = words
    .slice(0, PREFIX_LENGTH)
    .split('')
    .map((character) =>
      character === ' '
        ? `[\\s${ESCAPE}]+`
        : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}${ESCAPE}?`
    )
  return new RegExp(parts.join(''), 'gi')
}

/** How far the words match from an offset, in any letter case and with any blanks between them. */
function compare(text: string, start: number, words: string): {end: number; isWhole: boolean} {
  let end = start
  for (let index = 0; index < words.length; index++) {
    while (text[end] === ESCAPE) end++
    const [wanted, actual] = [words.charAt(index), text.charAt(end)]
    const fits =
      wanted === ' '
        ? /\s/.test(actual)
        : wanted === actual || wanted.toUpperCase() === actual.toUpperCase()
    if (!fits) return {end, isWhole: false}
    end++
    if (wanted === ' ') while (/\s/.test(text.charAt(end))) end++
  }
  return {end, isWhole: true}
}

function wordsSpan(text: string, search: string, meter: Meter): number[] | undefined {
  const words = squeeze(unescaped(search))
  const head = headPattern(words)
  for (let from = 0; from <= text.length; ) {
    // Nothing is scanned once the allowance is used up.
    meter.work(1)
    head.lastIndex = from
    const start = head.exec(text)?.index
    meter.work(((start ?? text.length) - from) / 20)
    if (start === undefined) break
    const {end, isWhole} = compare(text, start, words)
    meter.work(end - start + 3)
    // Skip a match after `::`, which is the search in a link, and not the text that it looks for.
    if (isWhole && !text.endsWith('::', start)) return [start, end]
    from = start + 1
  }
  return undefined
}

function regexpSpan(text: string, source: string, limits: Meter): number[] | undefined {
  return searchRegexp(compileRegexp(source, {ignoreCase: true, limits}), text, {limits})
}

/** Throws if a regexp is not valid, or if the work exceeds the limits. */
export function searchText(lines: Lines, search: string, meter: Meter): Position | undefined {
  let span: number[] | undefined
  if (isLineNumber(search)) span = lineSpan(lines, Number(search))
  else if (isTextual(search)) span = regexpSpan(lines.text, search.slice(1, -1), meter)
  else span = wordsSpan(lines.text, search, meter)
  return span && {start: pointAt(lines, span[0] ?? 0), end: pointAt(lines, span[1] ?? 0)}
}
