// Counts, on the meter, the work of repeating a part of a document.
import {type OrgNode, type OrgObject, walk} from 'orga-ast'
import {attempt, type Meter, sizeOf, type Unit} from 'orga-meter'
import type {TableLayout} from './tables.js'
import {asDescription} from './tree.js'

/** For parsing whatever a character such as `*` or `[` may start. */
const STEPS_PER_MARKUP = 25
/** For taking a node through the export and a back end. */
const STEPS_PER_NODE = 80
/** For resolving a link, or for making a headline's anchor. */
const STEPS_PER_LINK_OR_HEADLINE = 250
/** For copying and converting a title. */
const STEPS_PER_COPIED_CHARACTER = 15
/** For making an empty cell of a table, and for writing it. */
const STEPS_PER_CELL = 150

/** Counts Org text that is about to be parsed. `share` is the fraction of it that counts. */
export function countText(meter: Meter, text: string, share = 1): void {
  meter.output(text.length * share)
  const marks = text.match(/[*/+=~_^\\$[<|\n]/g)?.length ?? 0
  meter.work((text.length + STEPS_PER_MARKUP * marks) * share)
}

/** Counts the nodes that were parsed from such text. */
export function countNodes(meter: Meter, nodes: readonly OrgNode[], share = 1): void {
  let steps = 0
  const count = ({type}: OrgNode) => {
    steps +=
      type === 'headline' || type === 'link'
        ? STEPS_PER_NODE + STEPS_PER_LINK_OR_HEADLINE
        : STEPS_PER_NODE
  }
  for (const node of nodes) walk(node, count)
  meter.work(steps * share)
}

/** Returns a function that copies a title for a link, and counts it if it is larger than `free`. */
export function createCopier(meter: Meter, free = 0): (title: OrgObject[]) => OrgObject[] {
  const sizes = new Map<OrgObject[], number>()
  return (title) => {
    const size = sizes.get(title) ?? sizeOf(title)
    sizes.set(title, size)
    if (size > free) {
      meter.output(size)
      meter.work(size * STEPS_PER_COPIED_CHARACTER)
    }
    return asDescription(title)
  }
}

/**
 * Returns whether the limits allow filling up the short rows of a table, which can make a huge table
 * from little text. If they do not, it reports that to `unit.file`.
 *
 * @param characters The length of an empty cell in the output. Default: 0.
 * @throws {LimitError} If the limits do not allow it and there is no `unit.file`.
 */
export function mayFillRows(
  {head, bodies, columns}: TableLayout,
  meter: Meter,
  unit: Omit<Unit, 'action'>,
  characters = 0
): boolean {
  const rows = [...head, ...bodies.flat()]
  const given = rows.reduce((sum, cells) => sum + cells.length, 0)
  const added = rows.length * columns.length - given
  const count = () => {
    meter.output(characters * added)
    meter.work(STEPS_PER_CELL * added)
    return true
  }
  const action = 'fill up the rows of the table'
  return added <= given || (attempt(meter, {...unit, action}, count) ?? false)
}
