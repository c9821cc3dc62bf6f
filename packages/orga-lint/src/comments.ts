// The comments `# lint disable`, `# lint enable` and `# lint ignore`, which are called marks here.
// unified-message-control does not fit Org. It expects one mark per comment, but adjacent comment
// lines are one node. And it ignores a comment's next sibling, but a comment above a headline is
// the last child of the entry before it.
import {type OrgNode, type Root, sectionOf, walkElements} from 'orga-ast'
import {splitWords} from 'orga-elisp/strings'
import {report} from 'orga-meter'
import type {VFile} from 'vfile'
import {firstLine, lastLine} from './rule.js'
import {KNOWN_IDS} from './rules/index.js'
import {meantFor} from './typos.js'

export interface Mark {
  /** `disable`, `enable` or `ignore`. */
  verb: string
  /** An empty list stands for all rules. */
  ids: string[]
  line: number
  /** For `ignore`, the last line of what follows the comment. */
  until: number
}

const EVERY_RULE = ''

const endOf = (node: OrgNode) =>
  lastLine(node.type === 'headline' ? (sectionOf(node) ?? node.children[0]) : node)

export function readMarks(tree: Root): Mark[] {
  const marks: Mark[] = []
  let waiting = 0
  walkElements(tree, (node) => {
    if (node.type !== 'comment') {
      for (const mark of marks.slice(waiting)) mark.until = endOf(node)
      waiting = marks.length
      return
    }
    for (const [index, text] of node.value.split('\n').entries()) {
      const [name, verb = '', ...words] = splitWords(text.replaceAll(',', ' '))
      if (name !== 'lint' || !/^(disable|enable|ignore)$/.test(verb)) continue
      const ids = words.includes('--') ? words.slice(0, words.indexOf('--')) : words
      marks.push({verb, ids, line: firstLine(node) + index, until: 0})
    }
  })
  return marks
}

/** The rules of other packages have IDs too, so only a near miss is a mistake. */
function checkIds(marks: readonly Mark[], file: VFile): void {
  for (const {ids, line} of marks) {
    for (const id of ids) {
      const meant = meantFor(id, KNOWN_IDS)
      if (!meant) continue
      const reason = `There is no rule \`${id}\`; did you mean \`${meant}\`?`
      report(file, {source: 'orga-lint', ruleId: 'unknown-rule', reason, place: {line, column: 1}})
    }
  }
}

/**
 * Removes the messages that a file's comments turn off.
 *
 * @param isOn Whether a rule is on where no comment says otherwise.
 */
export function applyMarks(
  marks: readonly Mark[],
  file: VFile,
  isOn: (id: string) => boolean
): void {
  checkIds(marks, file)
  const switched = new Map<string, boolean>()
  const ignoredUntil = new Map<string, number>()
  function pass({verb, ids, until}: Mark): void {
    if (verb !== 'ignore' && ids.length === 0) switched.clear()
    for (const id of ids.length > 0 ? ids : [EVERY_RULE]) {
      if (verb === 'ignore') ignoredUntil.set(id, Math.max(until, ignoredUntil.get(id) ?? 0))
      else switched.set(id, verb === 'enable')
    }
  }

  const dropped = new Set<unknown>()
  const pending = marks.toReversed()
  for (const message of file.messages.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))) {
    const {ruleId, line = 1} = message
    // A stranger's comment must not hide that the check was cut short.
    if (!ruleId || ruleId === 'limit') continue
    for (let mark = pending.at(-1); mark && mark.line <= line; mark = pending.at(-1)) {
      pass(mark)
      pending.pop()
    }
    const isShown = switched.get(ruleId) ?? (switched.get(EVERY_RULE) !== false && isOn(ruleId))
    const isIgnored = [ruleId, EVERY_RULE].some((id) => line <= (ignoredUntil.get(id) ?? 0))
    if (!isShown || isIgnored) dropped.add(message)
  }
  file.messages = file.messages.filter((message) => !dropped.has(message))
}
