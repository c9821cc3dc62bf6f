import {report} from 'orga-meter'
import type {PandocDocument, TargetName} from 'orga-to-pandoc'
import type {Limits, LogEntry} from './engine.js'
import {findEngine} from './find.js'
import {pack, type ResourceOptions, source} from './resources.js'

export interface PandocOptions extends ResourceOptions, Limits {
  /** The format to write. */
  to: TargetName
}

export interface Pandoc {
  /** `pandoc` for the program on the path, or `pandoc-wasm`. */
  name: string
  /** The version of the JSON tree that it reads. Give it to `toPandoc`. */
  apiVersion: number[]
  /**
   * Resolves to the bytes of a whole document. Pandoc's warnings become messages of `file`.
   *
   * Rejects if Pandoc fails, and with a `ProgramError` at the time limit.
   */
  write(document: PandocDocument, options: PandocOptions): Promise<Uint8Array>
}

/** Pandoc's options by format. Other formats are refused, as they might read unknown files. */
const WRITERS = new Map<string, object>([
  ['docx', {to: 'docx'}],
  ['odt', {to: 'odt'}],
  ['epub', {to: 'epub3', 'html-math-method': {method: 'mathml'}}],
  ['texinfo', {to: 'texinfo'}],
  ['man', {to: 'man'}],
  ['typst', {to: 'typst'}],
  ['text', {to: 'plain'}]
])

/** Returns the `ruleId` and the reason for one of Pandoc's warnings, if a reader would notice it. */
function explain(
  {type, contents, message = ''}: LogEntry,
  to: TargetName
): [string, string] | undefined {
  // orga-export has the words in the document's language already.
  if (/Translation/.test(type)) return undefined
  if (type === 'CouldNotConvertImage' && /rsvg-convert/.test(message))
    return [
      'pandoc-warning',
      'Only a recent Word will show this SVG image; install `rsvg-convert`, and Pandoc adds a PNG copy'
    ]
  if (type !== 'CouldNotConvertTeXMath') {
    const what = type.replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    const [detail] = (message || contents || '').replaceAll('"', '').split(/\n|\\n/)
    return ['pandoc-warning', `Pandoc: ${what}${detail && `: ${detail}`}`]
  }
  // Plain text has no better way to show most formulas.
  if (to === 'text' || to === 'man') return undefined
  const [, cause] = /^(unexpected .*)/m.exec(message) ?? []
  return [
    'unconverted-math',
    `Pandoc cannot read this formula, so it is shown as TeX${cause ? `: ${cause}` : ''}`
  ]
}

/**
 * Resolves to the `pandoc` on the path, or else to the optional peer pandoc-wasm. With `to`, a
 * Pandoc that is too old for this format is passed over.
 *
 * Rejects with a `ProgramError` that says what to install if there is neither.
 */
export async function findPandoc(to?: TargetName): Promise<Pandoc> {
  const {name, apiVersion, engine} = await findEngine(to)

  async function write(document: PandocDocument, options: PandocOptions): Promise<Uint8Array> {
    const {to, file, timeLimit, signal} = options
    const writer = WRITERS.get(to)
    if (!writer) throw new TypeError(`Expected one of ${[...WRITERS.keys()].join(', ')} for \`to\``)
    const {places, ...job} = pack(document, to, options)
    const settings = {...job.settings, ...writer, from: 'json', standalone: true}
    const {output, errors, log} = await engine({...job, settings}, {timeLimit, signal})
    if (!output) throw new Error(`Pandoc has failed: ${errors.trim().split('\n')[0]}`)
    const said = new Set<string>()
    for (const entry of log) {
      const [ruleId, reason] = (entry.verbosity !== 'INFO' && explain(entry, to)) || []
      const subject = entry.path ?? entry.contents ?? ''
      if (!ruleId || !reason || said.has(reason + subject)) continue
      said.add(reason + subject)
      report(file, {source, ruleId, reason, place: places.get(subject)})
    }
    return output
  }

  return {name, apiVersion, write}
}
