// Adds the headlines of raw results to a tree that is about to be exported. The other nodes keep
// their identity and their positions, which the export's `subtree` and its messages depend on.
import {
  type Headline,
  type OrgElement,
  type OrgNode,
  type Root,
  sectionOf,
  subheadlines,
  walkElements
} from 'orga-ast'
import type {Document} from '../references/document.js'

type Entry = Root | Headline

const headlinesBelow = (node: Entry): Headline[] =>
  subheadlines(node).flatMap((child) => [child, ...headlinesBelow(child)])

/** Makes `headlines`, which are in document order, the descendants of `top`. */
function nest(top: Entry, headlines: Headline[]): void {
  for (const node of [top, ...headlines]) node.children.length -= subheadlines(node).length
  const open: Headline[] = []
  for (const node of headlines) {
    while ((open.at(-1)?.level ?? 0) >= node.level) open.pop()
    const parent = open.at(-1) ?? top
    parent.children.push(node)
    open.push(node)
  }
}

/** Moves the elements after the one that holds `node` to the end of `last`. Returns their owner. */
function moveRest(
  node: OrgNode,
  last: Headline,
  parents: Document['parents']
): OrgNode | undefined {
  const parent = parents.get(node)
  if (parent?.type !== 'section') return parent && moveRest(parent, last, parents)
  const rest = parent.children.splice(parent.children.indexOf(node as OrgElement) + 1)
  const section = sectionOf(last)
  if (section) section.children = [...section.children, ...rest]
  else if (rest.length > 0) last.children.push({type: 'section', children: rest})
  return parents.get(parent)
}

/**
 * @param added By the last element of a result, the parsed result whose headlines follow it.
 * @param subtree The headline that is exported. What its own results add stays below it.
 */
export function addHeadlines(
  {tree, parents}: Document,
  added: ReadonlyMap<OrgNode, Root>,
  subtree: Headline | undefined
): void {
  const byOwner = new Map<OrgNode | undefined, Headline[]>()
  const found: Array<[OrgNode, Root]> = []
  walkElements(tree, (node) => {
    const result = added.get(node)
    if (result) found.push([node, result])
  })
  // From the last one backwards, so that each result is still in its original section.
  for (const [node, result] of found.reverse()) {
    const headlines = headlinesBelow(result)
    const last = headlines.at(-1)
    const owner = last && moveRest(node, last, parents)
    if (owner) byOwner.set(owner, [...headlines, ...(byOwner.get(owner) ?? [])])
  }
  // A footnote of the subtree can have a result outside it.
  const inside = new Set<OrgNode | undefined>(subtree && [subtree, ...headlinesBelow(subtree)])
  const top = subtree && [...byOwner.keys()].every((owner) => inside.has(owner)) ? subtree : tree
  const addedTo = (node: Entry) => byOwner.get(node) ?? []
  nest(top, [...addedTo(top), ...headlinesBelow(top).flatMap((node) => [node, ...addedTo(node)])])
}
