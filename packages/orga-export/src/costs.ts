// What it costs to repeat a part of a document, in the meter's terms.
import {type OrgNode, type OrgObject, walk} from 'orga-ast'
import {type Meter, sizeOf} from 'orga-meter'
import {asDescription} from './tree.js'

/** The steps to parse what a character of markup may start. */
const MARKUP = 25
/** The steps to take a node through the export and a back end. */
const NODE = 80
/** The further steps for a headline or a link, which get an anchor or are resolved. */
const PLACE = 250
/** The steps to copy and convert one character of a title. */
const COPY = 15

/** Count Org text that is about to be parsed. With `share`, only that part of it counts. */
export function countText(meter: Meter, text: string, share = 1): void {
  meter.output(text.length * share)
  const marks = text.match(/[*/+=~_^\\$[<|\n]/g)?.length ?? 0
  meter.work((text.length + MARKUP * marks) * share)
}

/** Count the nodes that such text has become. */
export function countNodes(meter: Meter, nodes: readonly OrgNode[], share = 1): void {
  let steps = 0
  const count = ({type}: OrgNode) => {
    steps += type === 'headline' || type === 'link' ? NODE + PLACE : NODE
  }
  for (const node of nodes) walk(node, count)
  meter.work(steps * share)
}

/** Returns a function that copies a title for a link. Titles up to the size `free` cost nothing. */
export function createCopier(meter: Meter, free = 0): (title: OrgObject[]) => OrgObject[] {
  const sizes = new Map<OrgObject[], number>()
  return (title) => {
    const size = sizes.get(title) ?? sizeOf(title)
    sizes.set(title, size)
    if (size > free) {
      meter.output(size)
      meter.work(size * COPY)
    }
    return asDescription(title)
  }
}
