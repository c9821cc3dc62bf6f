// The line of a headline, in parts that keep their blanks.

import {isTag} from 'orga-parse'
import {pick, pickBy} from '../state.js'
import {skipBlanksBack, squeeze} from '../text.js'
import {each, part, spelling, type Three} from '../versions.js'
import {mergeFields} from './fields.js'
import {type EntryState, withSameCookies} from './state.js'

const WORDS = ['keyword', 'priority', 'comment', 'title'] as const

type Word = (typeof WORDS)[number]

interface Heading extends Record<Word, string> {
  /** The blanks after the stars, and after each part that another follows. */
  gaps: Partial<Record<Word | 'stars', string>>
  tags: string[]
  /** The blanks before the tags, or the column at which aligned ones end. */
  beforeTags: string | number | undefined
  end: string
}

export function readHeading(line: string, keywords: Pick<Set<string>, 'has'>): Heading {
  const stars = line.indexOf(' ')
  const lineEnd = skipBlanksBack(line, line.length, stars)
  const start =
    Math.max(line.lastIndexOf(' ', lineEnd - 1), line.lastIndexOf('\t', lineEnd - 1)) + 1
  const words = line.slice(start, lineEnd).split(':')
  const hasTags = words.length > 2 && !words[0] && !words.at(-1) && words.slice(1, -1).every(isTag)
  const end = hasTags ? skipBlanksBack(line, start, stars) : lineEnd
  const gap = line.slice(end, start)

  const gaps: Heading['gaps'] = {}
  let rest = line.slice(stars, end)
  function take(name: Word | 'stars', text = ''): string {
    if (text === '' && name !== 'stars') return ''
    const blanks = /^[ \t]*/.exec(rest.slice(text.length))?.[0] ?? ''
    rest = rest.slice(text.length + blanks.length)
    if (rest !== '') gaps[name] = blanks
    return text
  }
  take('stars')
  const [first = ''] = rest.split(' ', 1)
  return {
    keyword: take('keyword', keywords.has(first) ? first : ''),
    priority: take('priority', /^\[#(?:[A-Za-z]|\d\d?)\]/.exec(rest)?.[0]),
    comment: take('comment', /^COMMENT(?![^ ])/.exec(rest)?.[0]),
    title: rest,
    gaps,
    tags: hasTags ? words.slice(1, -1) : [],
    beforeTags: !hasTags ? undefined : /^ {2,}$/.test(gap) ? lineEnd : gap,
    // In an empty headline, the first space belongs to the stars.
    end: line.slice(lineEnd === stars ? lineEnd + 1 : lineEnd)
  }
}

/**
 * Many people declare their TODO keywords in Emacs and not in the file. So a first word in capitals
 * counts as a keyword if another version has the same title without it, or with another such word.
 */
function readHeadings({keywords}: EntryState, lines: Three<string>): Three<Heading> {
  const plain = each(lines, (line) => readHeading(line, keywords))
  const has = (word: string) => keywords.has(word) || /^(?!COMMENT$)[A-Z][A-Z_-]+$/.test(word)
  const loose = each(lines, (line) => readHeading(line, {has}))
  const titles = (headings: Three<Heading>) =>
    new Set(Object.values(headings).map(({title}) => title)).size
  const isBare = Object.values(loose).some(({keyword, title}) => keyword && !title)
  return !isBare && titles(loose) < titles(plain) ? loose : plain
}

export function mergeHeading(state: EntryState, lines: Three<string>, level: number): string {
  const parts = readHeadings(state, lines)
  const spelled = <Value>(get: (heading: Heading) => Value | undefined, fallback: Value) =>
    spelling({...each(parts, get), ...(lines.base === '' && {base: undefined})}, fallback)

  let line = '*'.repeat(level)
  let gap = spelled(({gaps}) => gaps.stars, ' ')
  for (const name of WORDS) {
    const texts = part(parts, name)
    const text =
      name === 'title' ? pickBy(state, withSameCookies(state, texts), squeeze) : pick(state, texts)
    if (text === '') continue
    line += gap + text
    gap = spelled(({gaps}) => gaps[name], ' ')
  }

  const tags = mergeFields(state, part(parts, 'tags'), String)
  if (tags.length > 0) {
    const text = `:${tags.join(':')}:`
    const before = spelled<string | number>(({beforeTags}) => beforeTags, ' ')
    if (typeof before === 'string') line += before + text
    else line = `${line} `.padEnd(before - text.length) + text
  }
  return (line.length === level ? `${line} ` : line) + spelled(({end}) => end, '')
}
