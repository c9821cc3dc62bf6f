import {
  build,
  type Clock,
  type ElementParent,
  formatDuration,
  type Headline,
  inheritedProperty,
  type OrgElement,
  type OrgNode,
  type Root,
  type Timestamp,
  walkElements
} from 'orga-ast'
import {clockMinutes, runningClocks, type ZoneOptions} from 'orga-query'
import {type Located, locateHeadline} from './context.js'
import {absorbIndented} from './indented.js'
import {addDrawer, findDrawer, insertNote, loggingOf} from './log.js'
import {type LogOptions, nowOf, stampText} from './options.js'
import {refuse} from './refuse.js'
import {
  elementsOf,
  insertMetadata,
  moveBlankLines,
  removeMetadata,
  wholeSection
} from './section.js'

export interface ClockOutOptions extends LogOptions, ZoneOptions {}

interface Running {
  clock: Clock
  stamp: Timestamp
  parent: OrgNode & ElementParent
}

function runningClock(headline: Headline): Running | undefined {
  const section = wholeSection(headline)
  const clock =
    section && runningClocks({...headline, children: [headline.children[0], section]})[0]?.clock
  const stamp = clock?.children[0]
  if (!section || !stamp) return undefined
  let found: Running | undefined
  walkElements(section, (node, parent) => {
    // The parent of a clock always has elements as its children.
    if (node === clock) found = {clock, stamp, parent: parent as Running['parent']}
  })
  return found
}

/** Adds a drawer, moves the entry's loose clock lines into it, and returns its children. */
function gatherClocks({node: headline, context}: Located<Headline>, name: string): OrgElement[] {
  const {children} = addDrawer(headline, name)
  const elements = elementsOf(headline)
  const others: OrgElement[] = []
  for (const element of elements.splice(0)) {
    const previous = others.at(-1)
    if (element.type !== 'clock' || !previous) others.push(element)
    else {
      moveBlankLines(element, previous)
      delete element.raws?.indent
      children.push(element)
    }
  }
  for (const element of others) elements.push(element)
  for (let index = 0; index < elements.length; index++) absorbIndented(context, elements, index)
  return children
}

/**
 * Starts a clock in the entry's LOGBOOK drawer. Clocks in other entries keep running.
 *
 * @throws If the entry's clock is already running.
 */
export function clockIn(tree: Root, headline: Headline, options: LogOptions = {}): void {
  const entry = locateHeadline(tree, headline)
  const clock: Clock = {type: 'clock', children: [build.timestamp(nowOf(options), {active: false})]}
  if (runningClock(headline)) refuse(headline, 'its clock is already running')
  const wanted = inheritedProperty(entry, 'CLOCK_INTO_DRAWER') ?? ''
  if (wanted === 'nil') {
    const elements = elementsOf(headline)
    const index = elements.findIndex(({type}) => type === 'clock')
    if (index < 0) insertMetadata(headline, clock)
    else elements.splice(index, 0, clock)
    return
  }
  const name = /^(?!t$|\d+$)[\w-]+$/.test(wanted)
    ? wanted
    : (loggingOf(entry, options).drawer ?? 'LOGBOOK')
  const drawer = findDrawer(headline, name)
  if (drawer) drawer.children.unshift(clock)
  else gatherClocks(entry, name).push(clock)
}

function stop({clock, stamp}: Running, options: ClockOutOptions): number {
  const end = nowOf(options)
  const minutes = clockMinutes({...clock, children: [{...stamp, end}]}, options)
  if (minutes < 0) refuse(clock, `the clock was started after the current time, ${stampText(end)}`)
  stamp.end = end
  clock.duration = formatDuration(minutes, false)
  return minutes
}

export function stopClockIfRunning(headline: Headline, options: ClockOutOptions): void {
  const running = runningClock(headline)
  if (running) stop(running, options)
}

const requireRunning = (headline: Headline) =>
  runningClock(headline) ?? refuse(headline, 'its clock is not running')

/**
 * Stops the entry's running clock.
 *
 * @returns The minutes that it ran.
 * @throws If its clock is not running, or was started after `options.now`.
 */
export function clockOut(tree: Root, headline: Headline, options: ClockOutOptions = {}): number {
  const entry = locateHeadline(tree, headline)
  const running = requireRunning(headline)
  const minutes = stop(running, options)
  const text = options.note?.trim()
  const siblings = running.parent.children
  if (text) insertNote(entry, siblings, siblings.indexOf(running.clock) + 1, {text})
  return minutes
}

/**
 * Removes the entry's running clock, and its drawer if that holds nothing else.
 *
 * @throws If its clock is not running.
 */
export function cancelClock(tree: Root, headline: Headline): void {
  const {context} = locateHeadline(tree, headline)
  const {clock, parent} = requireRunning(headline)
  const elements = elementsOf(headline)
  const gone = parent.type === 'drawer' && parent.children.length === 1 ? parent : clock
  const index = elements.indexOf(gone)
  if (index < 0) parent.children.splice(parent.children.indexOf(clock), 1)
  else {
    removeMetadata(headline, gone)
    if (index > 0) absorbIndented(context, elements, index - 1)
  }
}
