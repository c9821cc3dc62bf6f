import {compileRegexp, type Regexp, searchRegexp} from '../../regexp/index.js'
import {checkLength, runningMeter, work} from '../../runtime.js'
import {signal, unsupported} from '../errors.js'
import {type Evaluate, evaluateAll, type SpecialForm} from '../scope.js'
import {
  type Apply,
  type Builtins,
  indexOf,
  type Lisp,
  lengthOf,
  list,
  offsetIn,
  stringOf
} from '../values.js'
import {upcaseInitials} from './strings.js'

const KEPT_REGEXPS = 100

/** The replacement takes the letter case of the text that it replaces. */
function matchCase(replacement: string, old: string): string {
  if (!/\p{Lu}/u.test(old)) return replacement
  if (!/\p{Ll}/u.test(old) && /[\p{L}\p{N}$%']\p{Lu}/u.test(old)) return replacement.toUpperCase()
  const hasOtherInitial = /(?<![\p{L}\p{N}$%'])[\p{Ll}\p{N}$%']/u.test(old)
  if (hasOtherInitial) return replacement
  return /\p{Ll}/u.test(old) ? upcaseInitials(replacement) : replacement.toUpperCase()
}

/** Returns the index after the character at `index`. */
const after = (text: string, index: number) =>
  index + ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1)

/** Converts the indexes of a match to Lisp's positions, counted from `start`. */
function toPositions(match: number[], text: string, start = 0): number[] {
  work((match.length * ((match[1] ?? 0) - start)) / 20)
  return match.map((index) => (index < 0 ? index : lengthOf(text.slice(start, index))))
}

function groupOf(match: number[], group: number, text: string): string | null {
  const [start = -1, end] = match.slice(2 * group)
  return start < 0 ? null : text.slice(start, end)
}

/** Returns the start and the end of the group that is to be replaced. */
function rangeToReplace(match: number[], group: number): [number, number] {
  const [start = -1, end = -1] = match.slice(2 * group)
  return start < 0 ? unsupported('a way to replace a group that has not matched') : [start, end]
}

/** `ignoresCase` is the value of `case-fold-search`. */
export function createRegexps(apply: Apply, evaluate: Evaluate, ignoresCase: () => boolean) {
  const compiled = new Map<string, Regexp>()
  let last: number[] = []

  function search(source: Lisp, text: string, from: number): number[] | undefined {
    const [ignoreCase, limits] = [ignoresCase(), runningMeter()]
    const key = `${ignoreCase} ${stringOf(source)}`
    const regexp = compiled.get(key) ?? compileRegexp(stringOf(source), {ignoreCase, limits})
    if (compiled.size >= KEPT_REGEXPS) compiled.clear()
    compiled.set(key, regexp)
    work(20)
    return searchRegexp(regexp, text, {from, limits})
  }

  function* matches(source: Lisp, text: string, start = 0): Generator<number[]> {
    for (let from = start; from < text.length; ) {
      const match = search(source, text, from)
      if (!match) return
      yield match
      from = Math.max(match[1] ?? 0, after(text, match[0] ?? 0))
    }
  }

  const edge = (side: number) => (group: Lisp) => {
    const position = last[2 * indexOf(group) + side] ?? -1
    return position < 0 ? null : BigInt(position)
  }

  function keepingMatch<Result>(task: () => Result): Result {
    const saved = last
    try {
      return task()
    } finally {
      last = saved
    }
  }

  function matchString(group: Lisp, subject: Lisp = null): Lisp {
    if (subject === null) unsupported('`match-string` without a string')
    const [start = -1, end = -1] = last.slice(2 * indexOf(group))
    const text = stringOf(subject)
    return start < 0 ? null : text.slice(offsetIn(text, start), offsetIn(text, end))
  }

  /** Fills in `\&` and `\1` in a replacement. */
  function expand(template: string, match: number[], text: string, group: number): string {
    work(template.split('\\').length * ((match[1] ?? 0) - (match[0] ?? 0)))
    return template.replace(/\\(.?)/gs, (whole, mark: string) => {
      if (mark === '\\') return mark
      if (mark === '?') return whole
      if (!/[1-9&]/.test(mark)) signal('error', `a replacement cannot contain \`${whole}\``)
      return groupOf(match, mark === '&' ? group : Number(mark), text) ?? ''
    })
  }

  /** Returns the text that takes the place of a group of a match. */
  function substitute(
    template: string,
    match: number[],
    text: string,
    group: number,
    flags: {fixedCase: Lisp; literal: Lisp}
  ): string {
    work(template.length)
    const filled = flags.literal === null ? expand(template, match, text, group) : template
    return flags.fixedCase === null ? matchCase(filled, groupOf(match, group, text) ?? '') : filled
  }

  function replaceMatch(
    template: Lisp,
    fixedCase: Lisp = null,
    literal: Lisp = null,
    subject: Lisp = null,
    part: Lisp = null
  ): string {
    if (subject === null) unsupported('`replace-match` without a string')
    const [text, group] = [stringOf(subject), indexOf(part ?? 0n)]
    work(last.length * text.length)
    const match = last.map((position) => (position < 0 ? position : offsetIn(text, position)))
    const [start, end] = rangeToReplace(match, group)
    const middle = substitute(stringOf(template), match, text, group, {fixedCase, literal})
    return text.slice(0, start) + middle + text.slice(end)
  }

  function replace(
    source: Lisp,
    replacement: Lisp,
    subject: Lisp,
    fixedCase: Lisp = null,
    literal: Lisp = null,
    part: Lisp = null,
    from: Lisp = null
  ): string {
    const [text, group] = [stringOf(subject), indexOf(part ?? 0n)]
    let [result, done] = ['', offsetIn(text, indexOf(from ?? 0n))]
    for (const match of matches(source, text, done)) {
      const [start, end] = rangeToReplace(match, group)
      const template =
        typeof replacement === 'string'
          ? replacement
          : keepingMatch(() => {
              last = toPositions(match, text, match[0])
              return stringOf(apply(replacement, groupOf(match, 0, text)))
            })
      work(40)
      result +=
        text.slice(done, start) + substitute(template, match, text, group, {fixedCase, literal})
      done = end
    }
    checkLength(result.length)
    return result + text.slice(done)
  }

  function split(
    subject: Lisp,
    separator: Lisp = null,
    omitsEmpty: Lisp = null,
    trim: Lisp = null
  ): Lisp {
    const text = stringOf(subject)
    const parts: string[] = []
    let done = 0
    for (let from = 0; done < text.length; ) {
      const [start, end = 0] = search(separator ?? '[ \f\t\n\r\v]+', text, from) ?? []
      if (start === undefined) break
      parts.push(text.slice(done, start))
      done = end
      from = start === end ? after(text, end) : end
    }
    parts.push(text.slice(done))
    const trimmed =
      trim === null ? parts : parts.map((part) => trimRight(trimLeft(part, trim), trim))
    return list(separator === null || omitsEmpty !== null ? trimmed.filter(Boolean) : trimmed)
  }

  function trimLeft(subject: Lisp, unwanted: Lisp = null): string {
    const text = stringOf(subject)
    if (unwanted === null) return text.replace(/^[ \t\n\r]+/, '')
    return text.slice(search(`\\\`\\(?:${stringOf(unwanted)}\\)`, text, 0)?.[1])
  }

  function trimRight(subject: Lisp, unwanted: Lisp = null): string {
    const text = stringOf(subject)
    if (unwanted === null) return text.replace(/(?<![ \t\n\r])[ \t\n\r]+$/, '')
    return text.slice(0, search(`\\(?:${stringOf(unwanted)}\\)\\'`, text, 0)?.[0])
  }

  const stringMatch =
    (setsMatchData: boolean) =>
    (source: Lisp, subject: Lisp, from: Lisp = null): Lisp => {
      const [text, start] = [stringOf(subject), indexOf(from ?? 0n)]
      const match = search(
        stringOf(source),
        text,
        offsetIn(text, start < 0 ? start + lengthOf(text) : start)
      )
      if (!match) return null
      const positions = toPositions(match, text)
      if (setsMatchData) last = positions
      return BigInt(positions[0] ?? 0)
    }

  const forms: Record<string, SpecialForm> = {
    'save-match-data': (body, scope) => keepingMatch(() => evaluateAll(body, scope, evaluate))
  }

  const functions: Builtins = {
    'string-match': stringMatch(true),
    'string-match-p': stringMatch(false),
    'match-string': matchString,
    'match-string-no-properties': matchString,
    'replace-match': replaceMatch,
    'match-beginning': edge(0),
    'match-end': edge(1),
    'replace-regexp-in-string': replace,
    'split-string': split,
    'string-trim': (text, left = null, right = null) => trimLeft(trimRight(text, right), left),
    'string-trim-left': trimLeft,
    'string-trim-right': trimRight,
    'regexp-quote': (text) => stringOf(text).replace(/[[*.\\?+^$]/g, '\\$&')
  }
  return {forms, functions}
}
