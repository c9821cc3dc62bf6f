// Each file in `rules` has cases of this form. `\u00a0` stands for that character.
//
//   === What the case shows
//   The Org text
//   --- messages
//   LINE:COLUMN ID REASON, with `(fixable)` after those that `fix` fixes
//   --- fixed
//   The text after `fix`. Without this part, `fix` must change nothing.
import {readdirSync, readFileSync} from 'node:fs'
import {lint} from 'orga-lint'
import {parse} from 'orga-parse'
import {VFile} from 'vfile'
import {createCitations} from '../../orga-cite/dist/index.js'

const folder = new URL('rules/', import.meta.url)

const decode = (text) =>
  text.replace(/\\u([\da-f]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))

export const cases = readdirSync(folder).flatMap((name) =>
  decode(readFileSync(new URL(name, folder), 'utf8'))
    .split(/^=== /m)
    .slice(1)
    .map((each) => {
      const [, title, rest] = /^(.*)\n([\s\S]*)/.exec(each)
      const [text, messages = '', fixed = text] = rest.split(/^--- (?:messages|fixed)\n/m)
      return {title, text, messages: messages.trimEnd(), fixed}
    })
)

export const citations = createCitations()

const FILES = {
  'works.bib': '@book{good, title = {Tides}}\n@book{cut, title = {Open',
  'macros.org': '#+MACRO: shared yes\n',
  'loop.org': '#+INCLUDE: "loop.org"\n',
  'part.org': '#+SETUPFILE: lost.org\n'
}

export function read(path) {
  if (path in FILES) return FILES[path]
  throw new Error('there is no such file')
}

export function check(text, options = {}) {
  const file = new VFile({path: 'a.org'})
  return lint(parse(text, {file, read, inlinetasks: true}), {file, read, citations, ...options})
}

export const show = (messages) =>
  messages
    .map(({line, column, ruleId, reason, fixable}) =>
      [`${line}:${column}`, ruleId, reason, ...(fixable ? ['(fixable)'] : [])].join(' ')
    )
    .join('\n')
