// What Org logs about an entry, and where.

import {
  build,
  type Drawer,
  type Headline,
  inheritedProperty,
  type OrgElement,
  ownElements,
  type TodoKeyword,
  todoSequences
} from 'orga-ast'
import {splitWords} from 'orga-elisp/strings'
import {type Located, trackSettings} from './context.js'
import {parseElements} from './fragment.js'
import {absorbIndented, indentLike} from './indented.js'
import type {LogOptions} from './options.js'
import {
  elementsOf,
  insertMetadata,
  metadataIndent,
  metadataLength,
  moveBlankLines
} from './section.js'

export interface Logging {
  /** The events to log, named by the end of their `#+STARTUP` word: `done` for `logdone`. */
  events: Map<string, 'time' | 'note'>
  states: TodoKeyword[]
  drawer: string | undefined
}

function applyWords(events: Logging['events'], words: readonly string[]): void {
  for (const word of words) {
    const [, off, note, event] = /^(no)?log(note)?(.+)$/.exec(word) ?? []
    if (event && off) events.delete(event)
    else if (event) events.set(event, note ? 'note' : 'time')
  }
}

/** `nil` means no drawer. `t` means LOGBOOK, and so does a value that cannot be a drawer's name. */
function drawerName(value: string): string | undefined {
  if (value === 'nil') return undefined
  return value !== 't' && /^[\p{L}\p{N}_-]+$/u.test(value) ? value : 'LOGBOOK'
}

export function loggingOf(entry: Located, {startup = [], logDrawer = 't'}: LogOptions): Logging {
  const events: Logging['events'] = new Map()
  applyWords(events, ['logrepeat', 'logstatesreversed', ...startup, ...entry.settings.startup])
  let states = entry.settings.todo.flat()

  const own = inheritedProperty(entry, 'LOGGING')
  if (own) {
    applyWords(events, ['nologdone', 'nologrepeat', ...splitWords(own)])
    states = todoSequences([{key: 'TODO', value: own}]).flat()
  }

  const drawer =
    inheritedProperty(entry, 'LOG_INTO_DRAWER') || (events.has('drawer') ? logDrawer : 'nil')
  return {
    events,
    states: states.filter(({onEnter, onLeave}) => onEnter || onLeave),
    drawer: drawerName(drawer)
  }
}

export function findDrawer(node: Headline, name: string): Drawer | undefined {
  return ownElements(node).find(
    (element): element is Drawer =>
      element.type === 'drawer' && element.name.toUpperCase() === name.toUpperCase()
  )
}

export function addDrawer(node: Headline, name: string): Drawer {
  const drawer = build.drawer(name)
  insertMetadata(node, drawer)
  return drawer
}

/** Adds a line, with its note, to the list at `index`, or starts a list there. */
export function insertNote(
  entry: Located,
  elements: OrgElement[],
  index: number,
  {text, last, indented}: {text: string; last?: boolean; indented?: boolean}
): void {
  // Two blank lines would end the item, and so would a line that is not indented.
  const lines = text
    .replace(/\r\n?/g, '\n')
    .replace(/\n\s*\n/g, '\n\n')
    .replace(/\n(?=[^\n])/g, '\n  ')
  const [fresh] = parseElements(entry.context, `- ${lines}`)
  const item = fresh?.type === 'plain-list' ? fresh.children[0] : undefined
  if (!fresh || !item) return
  trackSettings(entry.context, item)
  const list = elements[index]
  if (list?.type !== 'plain-list') {
    if (indented) Object.assign(fresh, metadataIndent(entry.node))
    // Indented drawers and clocks must not become part of the item, where no edit would find them.
    if (elements.slice(index).some(({type}) => type === 'drawer' || type === 'clock'))
      indentLike(fresh, list)
    elements.splice(index, 0, fresh)
    absorbIndented(entry.context, elements, index)
    return
  }
  const neighbour = list.children.at(last ? -1 : 0)
  if (neighbour?.raws?.indent) item.raws = {...item.raws, indent: neighbour.raws.indent}
  if (last && neighbour) moveBlankLines(neighbour, item)
  list.children.splice(last ? list.children.length : 0, 0, item)
}

export function addLog(
  entry: Located<Headline>,
  logging: Logging,
  heading: string,
  note = ''
): void {
  const text = note.trim() ? `${heading} \\\\\n${note.trim()}` : heading
  const last = !logging.events.has('statesreversed')
  if (logging.drawer) {
    const {children} =
      findDrawer(entry.node, logging.drawer) ?? addDrawer(entry.node, logging.drawer)
    const end = children.length - (children.at(-1)?.type === 'plain-list' ? 1 : 0)
    insertNote(entry, children, last ? end : 0, {text, last})
  } else {
    const elements = elementsOf(entry.node)
    insertNote(entry, elements, metadataLength(elements), {text, last, indented: true})
  }
}
