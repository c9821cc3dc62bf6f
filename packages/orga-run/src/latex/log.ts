// Reads TeX's log, which is written with `-file-line-error` and without line breaks of its own.
import {JOB} from './typeset.js'

export interface LogEntry {
  reason: string
  /** The line of the document, or `Infinity` if it is not known. */
  line: number
  /** A piece of the LaTeX at the cause, by which its place can be found more exactly. */
  text?: string | undefined
}

const ERROR = /^(?:!|(\S[^:\n]*|[A-Z]:[^:\n]*):(\d+):) (.+(?:\n\([\w-]+\) .*)*)\n(.*)/m

const tidy = (message: string) =>
  message
    .replace(/\n\([\w-]+\)/g, '')
    .replace(/^LaTeX Error: |\.$/g, '')
    .replace(/`([^`']+)'/g, '`$1`')
    .replace(/\s+/g, ' ')
    .trim()

export function firstErrorIn(log: string): LogEntry | undefined {
  const found = ERROR.exec(log)
  if (!found) return undefined
  const {1: path = '', 2: number, 3: message = '', 4: context = '', index} = found
  const isOurs = path.endsWith(`${JOB}.tex`)
  const line = isOurs ? Number(number) : Infinity
  const reason = tidy(message)

  if (message.startsWith('Undefined control')) {
    const [text] = /\\[a-zA-Z@]+(?= *$)/.exec(context) ?? []
    return {reason: text ? `${reason} \`${text}\`` : reason, line, text}
  }
  const [, name, extension] = /^File `(.*)\.(sty|cls|tex)` not found/.exec(reason) ?? []
  if (name)
    return {
      reason,
      line,
      text: extension === 'tex' ? name : `${name.replace(/^beamer\w*?theme/, '')}}`
    }
  // Beamer reads a fragile frame from a file of its own.
  const [, text] =
    (path.endsWith('.vrb') && /^l\.\d+ (?:\.\.\.)?(.+)/m.exec(log.slice(index))) || []
  return {reason, line, text}
}

/** The most characters that one message lists. */
const NAMED = 10

/**
 * TeX sets what is too large all the same, and the edge of the page then cuts it off. Each pattern
 * captures the excess in points and, if TeX gives one, the line. `margin` is about how much of an
 * excess still lands on the page.
 */
const OVERFLOWS = [
  {
    pattern: /^Overfull \\vbox \((\d+)[\d.]*pt too high\) detected at line (\d+)/gm,
    margin: 15,
    what: 'This slide is too high'
  },
  {
    pattern: /^Overfull \\vbox \((\d+)[\d.]*pt too high\) has occurred while \\output/gm,
    margin: 100,
    what: 'A page is too full',
    advice: '; a long table needs `#+ATTR_LATEX: :environment longtable`'
  },
  {
    pattern: /Float too large for page by (\d+)[\d.]*pt on input line (\d+)/g,
    margin: 100,
    what: 'This table or figure is too high'
  },
  {
    pattern: /^Overfull \\hbox \((\d+)[\d.]*pt too wide\) .*? at lines? (?:\d+--)?(\d+)/gm,
    margin: 100,
    what: 'This is too wide'
  }
]

const POINTS_PER_CENTIMETRE = 28.45

function overflowsIn(log: string): Array<LogEntry & {ruleId: string}> {
  return OVERFLOWS.flatMap(({pattern, margin, what, advice = ''}) =>
    Array.from(log.matchAll(pattern))
      .filter(([, points]) => Number(points) > margin)
      .map(([, points, line = Infinity]) => {
        const excess = (Number(points) / POINTS_PER_CENTIMETRE).toFixed(1)
        const reason = `${what} by ${excess} cm, so a part of it may be cut off${advice}`
        return {ruleId: 'overflow', reason, line: Number(line)}
      })
  )
}

/** What a reader would miss in the PDF, or see as `??`. */
export function warningsIn(log: string): Array<LogEntry & {ruleId: string}> {
  const warnings = new Map<string, LogEntry & {ruleId: string}>()
  const unknown =
    /Warning: (Reference|Citation) [`'](.*)' on page .* undefined on input line (\d+)/g
  for (const [, kind = '', text, line] of log.matchAll(unknown)) {
    const reason = `LaTeX does not know the ${kind.toLowerCase()} \`${text}\``
    if (!warnings.has(reason))
      warnings.set(reason, {ruleId: 'undefined-reference', reason, line: Number(line), text})
  }
  const missing = [...new Set(log.match(/(?<=^Missing character: There is no )[^\0-\x7f]/gmu))]
  if (missing.length > 0) {
    const more = missing.length > NAMED ? ` and ${missing.length - NAMED} more` : ''
    const reason = `The PDF lacks ${missing.slice(0, NAMED).join(' ')}${more}, for want of a font; the Noto fonts have most characters`
    warnings.set(reason, {ruleId: 'missing-character', reason, line: Infinity, text: missing[0]})
  }
  return [...warnings.values(), ...overflowsIn(log)]
}
