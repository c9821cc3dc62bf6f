// The variables of beorg that have a meaning for orga, and the settings that they give.
import biwa from 'biwascheme'
import {asList, asName, asString} from './library.js'

/** Each has the name of orga's option or setting. One that the file does not set is absent. */
export interface InitSettings {
  todoKeywords?: string[]
  startup?: string[]
  logDrawer?: string
  agendaExcludeFiles?: string[]
  todoExcludeFiles?: string[]
}

interface Variable {
  /** The initial value, as Scheme code. */
  initial: string
  documentation: string
  /** Returns the value as JavaScript, or throws. */
  read(value: unknown): string[]
}

const strings = (value: unknown) => asList(value).map(asString)

function keywords(value: unknown): string[] {
  const words = strings(value)
  const odd = words.find((word) => !/^[^\s|]+$/.test(word))
  if (odd !== undefined) throw new TypeError(`"${odd}" cannot be a keyword`)
  return words
}

const isOff = (value: unknown) => value === false || value === biwa.nil

/** Reads `'time`, `'note` and the like as a `#+STARTUP` word. */
const logging = (event: string) => (value: unknown) => {
  const word = value === true ? 'time' : isOff(value) ? undefined : asName(value)
  return [(word === 'time' ? 'log' : word === 'note' ? 'lognote' : 'nolog') + event]
}

function drawer(value: unknown): string[] {
  if (isOff(value) || value === '') return []
  const name = value === true ? 'LOGBOOK' : asString(value)
  if (!/^[\p{L}\p{N}_-]+$/u.test(name)) throw new TypeError(`"${name}" cannot name a drawer`)
  return [name]
}

export const VARIABLES = {
  'org-todo-action-keywords': {
    initial: `'("TODO")`,
    documentation: 'The keywords of open tasks, for files that set none.',
    read: keywords
  },
  'org-todo-done-keywords': {
    initial: `'("DONE")`,
    documentation: 'The keywords of finished tasks, for files that set none.',
    read: keywords
  },
  'org-log-into-drawer': {
    initial: '#f',
    documentation: 'The name of the drawer for notes and changes of state, or #f for none.',
    read: drawer
  },
  'org-log-done': {
    initial: '#f',
    documentation: "What to log when a task is finished: 'time, 'note or #f.",
    read: logging('done')
  },
  'org-log-repeat': {
    initial: "'time",
    documentation: "What to log when a task repeats: 'time, 'note or #f.",
    read: logging('repeat')
  },
  'agenda-exclude-files': {
    initial: "'()",
    documentation: 'The names of the files to leave out of the agenda.',
    read: strings
  },
  'todo-exclude-files': {
    initial: "'()",
    documentation: 'The names of the files to leave out of the list of tasks.',
    read: strings
  }
} satisfies Record<string, Variable>

export type VariableName = keyof typeof VARIABLES

/** `given` has what the file has set, as each variable's `read` returns it. */
export function settingsOf(given: ReadonlyMap<VariableName, string[]>): InitSettings {
  const [open, done] = [given.get('org-todo-action-keywords'), given.get('org-todo-done-keywords')]
  const drawers = given.get('org-log-into-drawer')
  const startup = [
    ...(drawers ? [drawers.length > 0 ? 'logdrawer' : 'nologdrawer'] : []),
    ...(given.get('org-log-done') ?? []),
    ...(given.get('org-log-repeat') ?? [])
  ]
  const settings = {
    todoKeywords: (open ?? done) && [[...(open ?? ['TODO']), '|', ...(done ?? ['DONE'])].join(' ')],
    startup: startup.length > 0 ? startup : undefined,
    logDrawer: drawers?.[0],
    agendaExcludeFiles: given.get('agenda-exclude-files'),
    todoExcludeFiles: given.get('todo-exclude-files')
  }
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value))
}
