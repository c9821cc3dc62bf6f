import {compileRegexp, type Regexp, searchRegexp} from '../../regexp/index.js'
import {checkLength, runningMeter, work} from '../../runtime.js'
import {type Apply, type Builtins, indexOf, type Lisp, list, stringOf} from '../values.js'
import {upcaseInitials} from './strings.js'

const KEPT_REGEXPS = 100

/** The replacement takes the letter case of the text that it replaces. */
function matchCase(replacement: string, old: string): string {
  if (!/\p{Lu}/u.test(old)) return replacement
  if (!/\p{Ll}/u.test(old) && /\p{L}{2}/u.test(old)) return replacement.toUpperCase()
  return upcaseInitials(old) === old ? upcaseInitials(replacement) : replacement
}

/** `ignoresCase` is the value of `case-fold-search`. */
export function regexpFunctions(apply: Apply, ignoresCase: () => boolean): Builtins {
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
      from = Math.max(match[1] ?? 0, (match[0] ?? 0) + 1)
    }
  }

  const groupOf = (match: number[], group: number, text: string) =>
    (match[2 * group] ?? -1) < 0 ? null : text.slice(match[2 * group], match[2 * group + 1])

  const edge = (side: number) => (group: Lisp) =>
    (last[2 * indexOf(group) + side] ?? -1) < 0
      ? null
      : BigInt(last[2 * indexOf(group) + side] ?? 0)

  function replace(
    source: Lisp,
    replacement: Lisp,
    subject: Lisp,
    fixedCase: Lisp = null,
    literal: Lisp = null,
    group: Lisp = null,
    from: Lisp = null
  ): string {
    const text = stringOf(subject)
    let [result, done] = ['', indexOf(from ?? 0n)]
    for (const match of matches(source, text, done)) {
      const [start = 0, end = 0] = match.slice(2 * indexOf(group ?? 0n))
      last = match.map((index) => (index < 0 ? index : index - (match[0] ?? 0)))
      const template =
        typeof replacement === 'string'
          ? replacement
          : stringOf(apply(replacement, groupOf(match, 0, text)))
      const cased = fixedCase === null ? matchCase(template, text.slice(start, end)) : template
      const size = cased.length + (cased.split('\\').length - 1) * (end - start)
      work(40 + size)
      const filled = cased.replace(/\\([\d&\\])/g, (_, mark: string) =>
        mark === '\\' ? mark : (groupOf(match, Number(mark) || 0, text) ?? '')
      )
      result += text.slice(done, start) + (literal === null ? filled : cased)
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
    const edges = [
      0,
      ...[...matches(separator ?? '[ \f\t\n\r\v]+', text)].flatMap((match) => match.slice(0, 2)),
      text.length
    ]
    const parts = edges.flatMap((start, index) =>
      index % 2 ? [] : text.slice(start, edges[index + 1])
    )
    const trimmed =
      trim === null
        ? parts
        : parts.map((part) =>
            replace(`\\\`\\(?:${stringOf(trim)}\\)\\|\\(?:${stringOf(trim)}\\)\\'`, '', part)
          )
    return list(separator === null || omitsEmpty !== null ? trimmed.filter(Boolean) : trimmed)
  }

  function trimLeft(subject: Lisp, unwanted: Lisp = null): string {
    const text = stringOf(subject)
    if (unwanted === null) return text.trimStart()
    return text.slice(search(`\\\`\\(?:${stringOf(unwanted)}\\)`, text, 0)?.[1])
  }

  function trimRight(subject: Lisp, unwanted: Lisp = null): string {
    const text = stringOf(subject)
    if (unwanted === null) return text.trimEnd()
    return text.slice(0, search(`\\(?:${stringOf(unwanted)}\\)\\'`, text, 0)?.[0])
  }

  const stringMatch =
    (setsMatchData: boolean) =>
    (source: Lisp, text: Lisp, from: Lisp = null): Lisp => {
      const match = search(source, stringOf(text), indexOf(from ?? 0n))
      if (match && setsMatchData) last = match
      return match ? BigInt(match[0] ?? 0) : null
    }

  return {
    'string-match': stringMatch(true),
    'string-match-p': stringMatch(false),
    'match-string': (group, text) => groupOf(last, indexOf(group), stringOf(text)),
    'match-beginning': edge(0),
    'match-end': edge(1),
    'replace-regexp-in-string': replace,
    'split-string': split,
    'string-trim': (text, left = null, right = null) => trimLeft(trimRight(text, right), left),
    'string-trim-left': trimLeft,
    'string-trim-right': trimRight,
    'regexp-quote': (text) => stringOf(text).replace(/[[*.\\?+^$]/g, '\\$&')
  }
}
