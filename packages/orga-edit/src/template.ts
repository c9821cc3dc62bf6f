// The escapes of a capture template. An answer is never read for escapes again, and stays in the
// heading, cell or entry that the template puts it in.
import {build, formatTimestamp, readDatePrompt, toDateTime, walk} from 'orga-ast'
import {endOfList} from 'orga-elisp/strings'
import {dayOf, formatTimeString} from 'orga-elisp/time'
import {isTag, parseObjects, type Read} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {withoutHeadlines} from './fragment.js'
import {stampText} from './options.js'
import {refuse} from './refuse.js'

export interface Answers {
  values: Record<string, string>
  now: Date
  /** The time that `%t` and its like stand for. */
  moment: Date
  read: Read | undefined
}

export interface Filled {
  text: string
  isEntry: boolean
  /** What `%^{KEY}p` sets. `heading` counts the template's headings from 0. */
  properties: Array<{heading: number; key: string; value: string}>
}

interface Escape {
  source: string
  format?: string
  prompt?: string
  /** The letter after a prompt. */
  kind?: string
  keyword?: string
  letter?: string
  star?: string
  number?: string
  lisp?: string
  broken?: string
}

/** The prompts that back references count: `%\*1` counts all, and `%\1` those without a letter. */
type Prompts = Record<'all' | 'plain', Escape[]>

const ESCAPE = new RegExp(
  String.raw`(?<!\\)(?<slashes>\\*)%(?:${[
    '<(?<format><?[^<>\\n]*)>',
    String.raw`\^(?:\{(?<prompt>[^{}\n]*)\}|(?!\{))(?<kind>[gGtTuUCLp])?`,
    String.raw`:(?<keyword>[\w-]+)`,
    '(?<letter>[?aAcfFiklKLntTuUx])',
    String.raw`\\(?<star>\*)?(?<number>\d+)`,
    String.raw`(?<lisp>\()`,
    String.raw`(?<broken>\[|\^\{)`
  ].join('|')})`,
  'g'
)
const FILE = /(?<!\\)((?:\\\\)*)%\[([^[\]\n]+)\]/g
const HEADING = /^\*+ /

function includeFiles(template: string, read: Read | undefined): string {
  return template.replace(FILE, (_, slashes: string, path: string) => {
    if (!read) refuse(undefined, `the template's \`%[${path}]\` needs the option \`read\``)
    const text = read(path) ?? refuse(undefined, `the template's file \`${path}\` does not exist`)
    return slashes.slice(slashes.length / 2) + text
  })
}

/** Where the Lisp expression that opens at `start` ends. */
const endOfLisp = (text: string, start: number): number =>
  endOfList(text, start) ?? refuse(undefined, "the template's `%(` is not closed")

/** The text and the escapes of each line. */
function readLines(template: string): Array<Array<string | Escape>> {
  const lines: Array<Array<string | Escape>> = [[]]
  let done = 0
  function addText(text: string): void {
    const [first = '', ...others] = text.split('\n')
    lines.at(-1)?.push(first)
    for (const other of others) lines.push([other])
  }
  for (const {0: all, index, groups: {slashes = '', ...parts} = {}} of template.matchAll(ESCAPE)) {
    if (index < done) continue
    // Two backslashes stand for one, and one more makes the escape plain text.
    addText(template.slice(done, index) + slashes.slice(Math.ceil(slashes.length / 2)))
    done = index + slashes.length
    if (slashes.length % 2 === 1) continue
    const end = parts.lisp ? endOfLisp(template, done) : index + all.length
    lines.at(-1)?.push({...parts, source: template.slice(done, end)})
    done = end
  }
  addText(template.slice(done))
  return lines
}

const valueFor = ({values}: Answers, key: string) =>
  Object.hasOwn(values, key) ? values[key]?.replace(/\r\n?/g, '\n') : undefined

/** A prompt without a name is answered by its escape without the `%`, such as `^g`. */
const keyOf = ({prompt, kind = ''}: Escape) => prompt?.split('|')[0] || `^${kind}`

function tagsIn(answer: string): string[] {
  const tags = answer.split(/[\s:,]+/).filter(Boolean)
  const wrong = tags.find((tag) => !isTag(tag))
  return wrong ? refuse(undefined, `\`${wrong}\` cannot be a tag`) : tags
}

const tagText = (tags: string[]) => (tags.length > 0 ? `:${[...new Set(tags)].join(':')}:` : '')

/** Returns the target of the first link in a text. Text without a link is taken to be a URL. */
function targetIn(text: string): string {
  const targets: string[] = []
  walk(build.paragraph(...parseObjects(text)), 'link', ({target}) => void targets.push(target))
  return targets[0] ?? text
}

const linkTo = (target: string) => target && stringify(build.link(target)).trimEnd()

function answerPrompt(escaped: Escape, answers: Answers): string {
  const {prompt, kind = ''} = escaped
  const key = keyOf(escaped)
  const clip = /[CL]/.test(kind) ? (valueFor(answers, 'c') ?? valueFor(answers, 'x')) : undefined
  const answer =
    valueFor(answers, key) ??
    prompt?.split('|')[1] ??
    clip ??
    refuse(undefined, `the template asks for \`${key}\`, which has no value`)
  if (/[gG]/.test(kind)) return tagText(tagsIn(answer))
  if (kind === 'L') return linkTo(targetIn(answer))
  if (!/[tTuU]/.test(kind)) return answer
  const base = toDateTime(answers.moment)
  const stamp = answer.trim()
    ? readDatePrompt(answer, {now: answers.now, base})
    : build.timestamp(dayOf(base))
  const start = /[TU]/.test(kind) ? {...base, ...stamp.start} : stamp.start
  return formatTimestamp({...stamp, ...(start && {start}), active: /t/i.test(kind)})
}

function answerLetter(letter: string, answers: Answers): string {
  if (/[tTuU]/.test(letter)) {
    const date = toDateTime(answers.moment)
    return stampText(/[TU]/.test(letter) ? date : dayOf(date), /t/i.test(letter))
  }
  const own = valueFor(answers, letter)
  if (own !== undefined || !/[AlL]/.test(letter)) return own ?? ''
  const link = valueFor(answers, 'a') ?? ''
  if (letter === 'A') return link
  return letter === 'l' ? linkTo(targetIn(link)) : targetIn(link)
}

function answer(escaped: Escape, prompts: Prompts, answers: Answers): string {
  const {source, format, keyword, letter, star, number, lisp, broken} = escaped
  if (broken) refuse(undefined, `the template's \`${source}\` is not closed, or is nested`)
  if (format !== undefined) return formatTimeString(format, answers.moment)
  if (keyword) return valueFor(answers, keyword) ?? ''
  if (letter) return answerLetter(letter, answers)
  if (lisp) {
    const reason = `the template's \`${source}\` needs Emacs, or a value for \`${source.slice(1)}\``
    return valueFor(answers, source.slice(1)) ?? refuse(undefined, reason)
  }
  if (!number) return answerPrompt(escaped, answers)
  const prompt = (star ? prompts.all : prompts.plain)[Number(number) - 1]
  return answerPrompt(
    prompt ?? refuse(undefined, `the template's \`${source}\` has no prompt`),
    answers
  )
}

/**
 * Escapes or indents a value so that it stays within its cell, headline, property or item.
 * `opening` is the start of the template's line, and `before` is that line as filled in so far.
 */
function fitToLine(value: string, {letter}: Escape, opening: string, before: string): string {
  if (/^\s*\|/.test(opening)) return value.replaceAll('\n', ' ').replaceAll('|', '\\vert{}')
  if (HEADING.test(opening) || /^\s*:\S+:\s/.test(opening)) return value.replaceAll('\n', ' ')
  const indent = /^\s*(?:[-+] |\d+[.)] )?/.exec(opening)?.[0].length ?? 0
  const prefix = letter === 'i' ? before.slice(before.lastIndexOf('\n') + 1) : ' '.repeat(indent)
  return value.split('\n').join(`\n${prefix}`)
}

/** Wherever `%^g` is in a heading, its tags join those at the end. */
function withTags(heading: string, tags: string[]): string {
  if (tags.length === 0) return heading
  const own = / :((?:[\p{L}\p{N}_@#%:]*:)?)$/u.exec(heading)
  return `${heading.slice(0, own?.index).trimEnd()} ${tagText([...tagsIn(own?.[1] ?? ''), ...tags])}`
}

export function fillTemplate(template: string, answers: Answers): Filled {
  const whole = includeFiles(template, answers.read).replace(/\r\n?/g, '\n')
  const source = whole.replace(/^\s*\n(?=\*+ )/, '')
  const lines = readLines(source)
  const all = lines
    .flat()
    .filter((part): part is Escape => typeof part !== 'string' && part.source.startsWith('%^'))
  const prompts = {all, plain: all.filter(({kind}) => !kind)}
  const properties: Filled['properties'] = []
  let heading = -1

  const filled = lines.flatMap((parts) => {
    const opening = String(parts[0])
    const isHeading = HEADING.test(opening)
    if (isHeading) heading++
    const [tags, known] = [[] as string[], properties.length]
    let line = ''
    for (const part of parts) {
      const value = typeof part === 'string' ? part : answer(part, prompts, answers)
      if (typeof part === 'string') line += value
      else if (part.kind === 'p') properties.push({heading, key: keyOf(part), value})
      else if (isHeading && /[gG]/.test(part.kind ?? '')) tags.push(...tagsIn(value))
      else line += fitToLine(value, part, opening, line)
    }
    line = line.trimEnd()
    // The stars of a heading without a title need their blank.
    if (isHeading) return withTags(line, tags).replace(/^\*+$/, '$& ')
    return line || properties.length === known ? withoutHeadlines(line) : []
  })
  const isEntry = HEADING.test(source)
  while (filled.at(-1) === '') filled.pop()
  return {text: filled.join('\n'), isEntry, properties}
}
