// Counts, on the meter, the work of repeating a part of a document.
import {type OrgNode, type OrgObject, walk} from 'orga-ast'
import {type Meter, sizeOf} from 'orga-meter'
import {asDescription} from './tree.js'

/** For parsing whatever a character such as `*` or `[` may start. */
const STEPS_PER_MARKUP = 25
/** For taking a node through the export and a back end. */
const STEPS_PER_NODE = 80
/** For resolving a link, or for making a headline's anchor. */
const STEPS_PER_LINK_OR_HEADLINE = 250
/** For copying and converting a title. */
const STEPS_PER_COPIED_CHARACTER = 15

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
