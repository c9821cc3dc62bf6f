// Reads TeX's log, which is written with `-file-line-error` and without line breaks of its own.
import {JOB} from './typeset.js'

export interface LogEntry {
  reason: string
  /** The line of the document, or `Infinity` if it is not known. */
  line: number
  /** Some LaTeX that stands where the cause is. */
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

/** So many characters are named in a message. */
const NAMED = 10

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
  return [...warnings.values()]
}
