import type {Headline, Root, Section} from 'orga-ast'
import type {LimitOptions, Meter} from 'orga-meter'
import {stringify} from 'orga-stringify'
import {agendaEntriesOf} from './entries.js'
import {runQuery, type SourceFile} from './file.js'
import type {Matcher} from './matcher.js'
import {QueryError, readAt} from './query-error.js'
import {regexpTest, type TextTest} from './regexp.js'

const SNIPPET = /([+-]?)(?:\{((?:[^\\}]|\\.)*)\}|"([^"]*)"|(\S+))/gs
const WORD_CHARACTER = /[\p{L}\p{M}\p{N}]/u

const normalize = (text: string) => text.toLowerCase().replaceAll('\u200b', '').replace(/\s+/g, ' ')

function phraseTest(phrase: string, wholeWords: boolean): TextTest {
  const wanted = normalize(phrase)
  if (!wholeWords) return (text) => text.includes(wanted)
  return (text) => {
    for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
      if (!WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + wanted.length))) return true
    }
    return false
  }
}

/** Each test takes an entry's text twice: as it is written, and normalized. */
function readTests(query: string, start: number, wholeWords: boolean, meter: Meter) {
  const rest = query.slice(start)
  if (!rest.trim()) throw new QueryError('Expected something to search for', start)
  if (!/^[+\-{]/.test(rest)) {
    const test = phraseTest(rest.trim(), wholeWords)
    return [(_: string, normalized: string) => test(normalized)]
  }
  return [...rest.matchAll(SNIPPET)].map(({1: sign = '', 2: source, 3: quoted, 4: word, index}) => {
    const offset = start + index + sign.length
    if (word && /^["{]/.test(word))
      throw new QueryError(`Expected the \`${word[0]}\` to be closed`, offset)
    if (quoted === '') throw new QueryError('Expected something to search for', offset)
    const test =
      source === undefined
        ? phraseTest(quoted ?? word ?? '', wholeWords)
        : readAt(offset, () => regexpTest([source], meter))
    return (text: string, normalized: string) =>
      test(source === undefined ? normalized : text) !== (sign === '-')
  })
}

/** The query is the caller's own, so its regexps get this many times the usual allowance. */
const REGEXP_ALLOWANCE = 20

/** A test of an entry's own text. Throws a `QueryError` for a bad query. */
export function createSearch(query: string, meter: Meter): Matcher {
  const flags = /^\*?!?:?/.exec(query)?.[0] ?? ''
  const tests = readTests(query, flags.length, flags.includes(':'), meter)
  return ({heading, level, todoType, elements, syntax}) => {
    if (flags.includes('!') && todoType !== 'todo') return false
    const section: Section = {type: 'section', children: flags.includes('*') ? [] : [...elements]}
    const entry: Headline = {...heading, level, children: [heading.children[0], section]}
    // This fragment lacks the file's settings. With no keywords, `stringify` escapes none in the
    // title.
    const text = stringify(entry, {syntax: {...syntax, todoKeywords: []}, lineEnd: '\n'})
    const normalized = normalize(text)
    meter.input(REGEXP_ALLOWANCE * text.length)
    return tests.every((test) => test(text, normalized))
  }
}

/**
 * Returns the headlines whose own text contains a phrase, ignoring letter case. Commented and
 * archived subtrees are skipped.
 *
 * @param query A phrase, or conditions such as `+word -word {regexp}`.
 * @throws {QueryError} If the query is empty, or has an unclosed quote or a bad regexp.
 */
export function search(
  tree: Root,
  query: string,
  options: LimitOptions & {file?: SourceFile | undefined} = {}
): Headline[] {
  return runQuery(tree, options, (meter) =>
    agendaEntriesOf(tree)
      .filter(createSearch(query, meter))
      .map(({node}) => node)
  )
}
