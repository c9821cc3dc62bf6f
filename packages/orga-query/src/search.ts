import {type Headline, type Root, sectionOf} from 'orga-ast'
import {stringify} from 'orga-stringify'
import {liveEntriesOf, todoTypeOf} from './entries.js'
import {checkLength, QueryError, readAt} from './query-error.js'
import {createRegexps, type TextTest} from './regexp.js'

const SNIPPET = /([+-]?)(?:\{((?:[^\\}]|\\.)*)\}|"([^"]*)"|(\S+))/gs
const WORD_CHARACTER = /[\p{L}\p{M}\p{N}]/u

const fold = (text: string) => text.toLowerCase().replace(/\s+/g, ' ')

function phraseTest(phrase: string, wholeWords: boolean): TextTest {
  const wanted = fold(phrase)
  if (!wholeWords) return (text) => text.includes(wanted)
  return (text) => {
    for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
      if (!WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + wanted.length))) return true
    }
    return false
  }
}

/** Each test gets an entry's text as it is written, and folded. */
function readTests(query: string, start: number, wholeWords: boolean) {
  const rest = query.slice(start)
  if (!rest.trim()) throw new QueryError('Expected something to search for', start)
  if (!/^[+\-{]/.test(rest)) {
    const test = phraseTest(rest.trim(), wholeWords)
    return [(_: string, folded: string) => test(folded)]
  }
  const regexp = createRegexps()
  return [...rest.matchAll(SNIPPET)].map(({1: sign = '', 2: source, 3: quoted, 4: word, index}) => {
    const offset = start + index + sign.length
    if (word && /^["{]/.test(word))
      throw new QueryError(`Expected the \`${word[0]}\` to be closed`, offset)
    if (quoted === '') throw new QueryError('Expected something to search for', offset)
    const test =
      source === undefined
        ? phraseTest(quoted ?? word ?? '', wholeWords)
        : readAt(offset, () => regexp([source]))
    return (text: string, folded: string) =>
      test(source === undefined ? folded : text) !== (sign === '-')
  })
}

/** The entries whose own text has a phrase, or satisfies `+word -word {regexp}`. */
export function search(tree: Root, query: string): Headline[] {
  checkLength(query)
  const flags = /^\*?!?:?/.exec(query)?.[0] ?? ''
  const tests = readTests(query, flags.length, flags.includes(':'))
  return liveEntriesOf(tree).flatMap((entry) => {
    const {node} = entry
    if (flags.includes('!') && todoTypeOf(entry) !== 'todo') return []
    const section = flags.includes('*') ? undefined : sectionOf(node)
    const text = stringify({
      ...node,
      children: section ? [node.children[0], section] : [node.children[0]]
    })
    const folded = fold(text)
    return tests.every((test) => test(text, folded)) ? [node] : []
  })
}
