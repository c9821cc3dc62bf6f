// The flags that set an entry's fields, and how `edit` and `capture` save or print their result.
import {
  asWritten,
  formatTimestamp,
  type Headline,
  planningOf,
  readDatePrompt,
  readSettings,
  todoKeywordOf
} from 'orga-ast'
import {
  addNote,
  setDeadline,
  setPriority,
  setProperty,
  setScheduled,
  setTags,
  setTodo
} from 'orga-edit'
import {stringify} from 'orga-stringify'
import {asUsage, type Flags, UsageError, type Values} from '../command.js'
import type {Document} from '../files/documents.js'
import {tell} from '../terminal/print.js'
import type {Located} from './entries.js'
import type {Workspace} from './workspace.js'

export const FIELD_FLAGS = {
  state: {value: 'KEYWORD', help: 'Set the TODO keyword, such as DONE; none removes it'},
  scheduled: {value: 'DATE', help: 'Schedule it, such as +2w or "fri 10am"; none removes the date'},
  deadline: {value: 'DATE', help: 'Set its deadline in the same way'},
  priority: {value: 'LETTER', help: 'Set the priority; none removes it'},
  tag: {value: 'TAG', multiple: true, help: 'Add a tag, or remove -TAG'},
  property: {value: 'KEY=VALUE', multiple: true, help: 'Set a property, or remove KEY='},
  note: {value: 'TEXT', help: 'Add a note to its log'}
} as const satisfies Flags

type Fields = Values<typeof FIELD_FLAGS>

export const hasFields = (values: Fields): boolean =>
  Object.keys(FIELD_FLAGS).some((name) => name in values)

export function pairsOf(flag: string, pairs: string[] = []): Array<[string, string]> {
  return pairs.map((pair) => {
    const [, key, value = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? []
    if (!key) throw new UsageError(`${flag} needs a name, \`=\` and a value, not \`${pair}\``)
    return [key, value]
  })
}

const unlessNone = (value: string) => (value === '' || value === 'none' ? undefined : value)

/** Throws for a wrong flag, before any file is read. */
export function checkFields(values: Fields, now: Date): void {
  pairsOf('--property', values.property)
  for (const flag of ['scheduled', 'deadline'] as const) {
    const date = unlessNone(values[flag] ?? '')
    if (date) asUsage(`--${flag}`, () => readDatePrompt(date, {now}))
  }
}

/** A keyword may be typed in any letter case. */
function keywordFor({tree}: Document, word: string): string | undefined {
  const settings = readSettings(tree)
  const like = settings.todo.flat().find(({name}) => name.toLowerCase() === word.toLowerCase())
  return todoKeywordOf(settings, word)?.name ?? (unlessNone(word) && (like?.name ?? word))
}

function changeTags({document, node}: Located<Headline>, changes: string[]): void {
  const tags = new Set(node.tags)
  for (const change of changes) {
    for (const tag of change.replace(/^[-+]/, '').split(/[:,]/).filter(Boolean)) {
      if (!change.startsWith('-')) tags.add(tag)
      else if (!tags.delete(tag)) throw new Error(`the entry has no tag \`${tag}\` of its own`)
    }
  }
  setTags(document.tree, node, [...tags])
}

/** The state comes first, so that a date that is given wins over the one that a repeater sets. */
export function setFields(entry: Located<Headline>, values: Fields, now: Date): void {
  const {state, scheduled, deadline, priority, tag, property, note} = values
  const {document, node} = entry
  const {tree} = document
  const {startup, logDrawer, timeZone} = document.options
  const options = {now, startup, logDrawer, timeZone}
  if (state !== undefined) {
    const keyword = keywordFor(document, state)
    // Doing the same again must not log a second change.
    if (keyword !== node.todoKeyword || note) setTodo(tree, node, keyword, {...options, note})
  } else if (note !== undefined) addNote(tree, node, note, options)
  if (scheduled !== undefined) setScheduled(tree, node, unlessNone(scheduled), options)
  if (deadline !== undefined) setDeadline(tree, node, unlessNone(deadline), options)
  if (priority !== undefined) setPriority(tree, node, unlessNone(priority))
  if (tag) changeTags(entry, tag)
  for (const [key, value] of pairsOf('--property', property))
    setProperty(tree, node, key, value || undefined)
}

/** An entry's heading and dates on one line, which shows what was found and how a date was read. */
export function summarize({document: {tree}, node}: Located<Headline>): string {
  const {todoKeyword, priority, tags, children} = asWritten(node, readSettings(tree))
  const dates = Object.entries(planningOf(node)).map(
    ([kind, stamp]) => stamp && ` ${kind.toUpperCase()}: ${formatTimestamp(stamp)}`
  )
  const title = stringify(children[0], {syntax: tree.syntax}).trim()
  return [
    todoKeyword,
    priority && `[#${priority}]`,
    title,
    tags?.length && `:${tags.join(':')}:`,
    ...dates
  ]
    .filter(Boolean)
    .join(' ')
}

export interface Outcome {
  /** In the order in which to save them. */
  documents: Document[]
  /** The lines to print once they are saved. */
  lines: string[]
  /** What else to write, before the documents. */
  writeFirst?: (() => void) | undefined
}

export function saveOrPrint(
  workspace: Workspace,
  write: boolean | undefined,
  outcome: Outcome
): void {
  if (write) {
    const hasChanged = workspace.save(outcome.documents, outcome.writeFirst)
    for (const line of outcome.lines) tell(line)
    if (!hasChanged) tell('The file is unchanged')
    return
  }
  workspace.print(outcome.documents)
  if (process.stdout.isTTY) tell('Nothing was saved; --write saves it')
}
