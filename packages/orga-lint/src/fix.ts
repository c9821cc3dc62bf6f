// Fixes change whole lines of the text, so every other byte stays as it is.
import type {Syntax} from 'orga-ast'
import {createMeter} from 'orga-meter'
import {parse} from 'orga-parse'
import {VFile} from 'vfile'
import {inspect, type Options} from './lint.js'
import type {Fix} from './rule.js'

export interface FixOptions extends Options {
  /** The options of orga-parse that the text is read with. */
  syntax?: Syntax | undefined
}

export interface Fixed {
  /** The text with the fixes. */
  text: string
  /** How many findings were fixed. */
  count: number
}

/** The cost of parsing and checking one character, in the meter's steps. */
const CHARACTER_COST = 5

/** Of two fixes that change one line, the second waits for the next round. */
function applyFixes(text: string, fixes: readonly Fix[]): Fixed {
  const mark = text.startsWith('\ufeff') ? '\ufeff' : ''
  // The parts alternate between a line and its end.
  const parts = text.slice(mark.length).split(text.includes('\n') ? /(\r?\n)/ : /(\r)/)
  const lineAt = (line: number) => parts[2 * line - 2] ?? ''
  const changed = new Map<number, string[]>()
  let count = 0
  for (const changes of fixes.map((each) => each(lineAt))) {
    if (changes.some(([line]) => changed.has(line))) continue
    for (const [line, lines] of changes) changed.set(line, lines)
    count++
  }

  const result: string[] = []
  for (let line = 1; 2 * line - 2 < parts.length; line++) {
    const end = parts[2 * line - 1] ?? parts[1] ?? '\n'
    for (const each of changed.get(line) ?? [lineAt(line)]) result.push(each, end)
  }
  // The last line has no end. It is an empty one if the text ends in a line end.
  result.pop()
  return {text: mark + result.join(''), count}
}

/**
 * Fixes the findings that have one safe answer, and changes nothing else. Fixing the result again
 * changes nothing. `file` only gives the path, and gets no messages.
 *
 * @throws {TypeError} As `lint` does.
 * @throws {LimitError} If it takes more work than `limits` allows.
 */
export function fix(text: string, options: FixOptions = {}): Fixed {
  const limits = createMeter(options.limits, text.length)
  const done = {text, count: 0}
  // One fix may uncover another, as when a moved line turns out to be in the wrong letter case.
  for (;;) {
    limits.work(CHARACTER_COST * text.length)
    const file = new VFile({history: [...(options.file?.history ?? [])]})
    const tree = parse(done.text, {
      ...options.syntax,
      read: options.read,
      file,
      limits: options.limits
    })
    const round = applyFixes(
      done.text,
      inspect(tree, file, options, ({fixes}) => fixes === true)
    )
    if (round.text === done.text) return done
    done.text = round.text
    done.count += round.count
  }
}
