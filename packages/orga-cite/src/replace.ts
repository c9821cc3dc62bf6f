// Puts what a processor has made into the document.
import {type OrgNode, type Title, walk} from 'orga-ast'
import type {Selection} from 'orga-export'
import {type Meter, sizeOf} from 'orga-meter'
import type {Found} from './citations.js'
import {addNote} from './notes.js'
import {join} from './objects.js'
import {readParameters} from './parameters.js'
import type {Processed, Rendered} from './types.js'

/** What takes the place of each citation and each `#+PRINT_BIBLIOGRAPHY` line. */
type Replacements = Map<OrgNode, {objects: OrgNode[]; note?: Rendered['note']}>

export function renderAll(
  {cites, prints}: Found,
  processed: Processed,
  meter: Meter
): Replacements {
  const replacements: Replacements = new Map()
  function add(origin: OrgNode, objects: OrgNode[], note?: Rendered['note']): void {
    const all = [...objects, ...(note ?? [])]
    meter.output(sizeOf(all))
    for (const node of all)
      walk(node, (each) => {
        each.position ??= origin.position
      })
    replacements.set(origin, {objects, note})
  }
  for (const cite of cites) {
    const {objects, note} = processed.cite(cite)
    if (note && cite.isInline) add(cite.node, join([objects, note], ' '))
    else add(cite.node, objects, note)
  }
  for (const line of prints) add(line, processed.bibliography(readParameters(line.value), line))
  return replacements
}

/** Removes the space before an empty citation, and a full stop that the next text repeats. */
function fitEnd(last: OrgNode | undefined, isEmpty: boolean, next: OrgNode | undefined): void {
  if (last?.type !== 'text') return
  const following = next?.type === 'text' ? next.value : ''
  if (isEmpty && (!next || /^[\s.,;:!?)]/.test(following))) last.value = last.value.trimEnd()
  else if (!isEmpty && /^\.(?!\.)/.test(following)) last.value = last.value.replace(/\.$/, '')
}

export function replaceIn(parent: OrgNode, replacements: Replacements, language: string): void {
  const nodes: readonly OrgNode[] = 'children' in parent ? parent.children : []
  const result: OrgNode[] = []
  for (const [index, node] of nodes.entries()) {
    const {objects = [node], note} = replacements.get(node) ?? {}
    const next = nodes[index + 1]
    const last = result.at(-1)
    // A raised number clings to its word, as the mark of a footnote does.
    if (node.type === 'citation' && objects[0]?.type === 'superscript' && last?.type === 'text')
      last.value = last.value.trimEnd()
    for (const each of objects) result.push(each)
    if (note)
      addNote(
        result,
        {type: 'footnote-reference', children: note, position: node.position},
        next,
        language
      )
    else if (node.type === 'citation') fitEnd(result.at(-1), objects.length === 0, next)
  }
  Object.assign(parent, {children: result.filter((node) => node.type !== 'text' || node.value)})
}

/** The title and the other metadata are bare lists of objects. This wraps each in a parent node. */
export function frontOf(document: Selection): Array<{holder: Title; store(): void}> {
  const hold = (children: Title['children'], store: (objects: Title['children']) => void) => {
    const holder: Title = {type: 'title', children}
    return {holder, store: () => store(holder.children)}
  }
  return [
    hold(document.title, (title) => Object.assign(document, {title})),
    hold(document.front.subtitle, (subtitle) => Object.assign(document.front, {subtitle}))
  ]
}
