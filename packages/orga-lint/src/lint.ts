import type {Root} from 'orga-ast'
import {VFile} from 'vfile'
import {applyMarks, readMarks} from './comments.js'
import type {Level, RuleOptions} from './options.js'
import type {Fix, Rule} from './rule.js'
import {KNOWN_IDS, RULES} from './rules/index.js'
import {dropRepeats, runRules} from './run.js'
import {suggestion} from './typos.js'

export interface Options extends RuleOptions {
  /** The level of a rule by its ID, where that is not the default. */
  rules?: Record<string, Level> | undefined
  /** Receives the messages; relative paths start from its `path`. */
  file?: VFile | undefined
}

export type Message = VFile['messages'][number] & {
  /** Present if `fix` can fix this finding. */
  fixable?: true
}

/** The spellings of each severity, from 0 to 2. */
const LEVELS: Level[][] = [
  ['off', false, 0],
  ['warn', 'on', true, 1],
  ['error', 2]
]

function readSeverities(rules: Options['rules'] = {}): Map<string, number> {
  return new Map(
    Object.entries(rules).map(([id, level]) => {
      const severity = LEVELS.findIndex((spellings) => spellings.includes(level))
      if (!KNOWN_IDS.includes(id))
        throw new TypeError(`There is no rule \`${id}\`${suggestion(id, KNOWN_IDS)}`)
      if (severity < 0)
        throw new TypeError(
          `Expected \`off\`, \`warn\` or \`error\` for the rule \`${id}\`, not \`${level}\``
        )
      return [id, severity]
    })
  )
}

/**
 * The line from which on nothing is fixed. Below a conflict marker or an unclosed block, a line may
 * be part of an example, or of the side of a conflict that is to be deleted.
 */
const firstUnsafeLine = (file: VFile): number =>
  file.messages
    .filter(({ruleId}) => ruleId === 'conflict-marker' || ruleId === 'unclosed-block')
    .reduce((least, {line = 0}) => Math.min(least, line), Number.POSITIVE_INFINITY)

/** Runs the rules that are on and that `isNeeded` picks, and returns the fixes that are safe. */
export function inspect(
  tree: Root,
  file: VFile,
  options: Options,
  isNeeded: (rule: Rule) => boolean
): Fix[] {
  const severities = readSeverities(options.rules)
  const isOn = (id: string) => (severities.get(id) ?? (RULES.get(id)?.isTaste ? 0 : 1)) > 0
  const marks = readMarks(tree)
  const enabled = new Set(marks.flatMap(({verb, ids}) => (verb === 'enable' ? ids : [])))
  // A conflict stops the fixes even when its rule is off. `applyMarks` then drops its message.
  const wanted = Array.from(RULES).flatMap(([id, rule]) =>
    id === 'conflict-marker' || ((isOn(id) || enabled.has(id)) && isNeeded(rule)) ? [id] : []
  )

  const fixes = new Map<Message, Fix>()
  for (const {reason, ruleId, place, fix} of runRules(tree, file, options, wanted)) {
    const message = file.message(reason, {source: 'orga-lint', ruleId, place})
    if (fix) fixes.set(message, fix)
  }
  const unsafe = firstUnsafeLine(file)
  applyMarks(marks, file, isOn)
  dropRepeats(tree, file)

  const safe: Fix[] = []
  for (const message of file.messages as Message[]) {
    if (severities.get(message.ruleId ?? '') === 2) message.fatal = true
    const fix = fixes.get(message)
    if (!fix || (message.line ?? unsafe) >= unsafe) continue
    message.fixable = true
    safe.push(fix)
  }
  return safe
}

/**
 * Checks a tree with the rules that are on. `options.rules` and the tree's comments can turn rules
 * on and off.
 *
 * @returns The messages of `file`, with those that it had before, in the order of their places.
 * @throws {TypeError} If `rules` names a rule or a level that does not exist.
 */
export function lint(tree: Root, options: Options = {}): Message[] {
  const {file = new VFile()} = options
  inspect(tree, file, options, () => true)
  return file.messages.toSorted(
    (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
  )
}
