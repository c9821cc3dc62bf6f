// An entry's metadata: the planning line, the properties and the drawers right below its headline.
import {
  ensureSection,
  type Headline,
  type OrgElement,
  ownElements,
  type Raws,
  type Root,
  type Section,
  sectionOf
} from 'orga-ast'

type Owner = Root | Headline

/** Returns the entry's elements as an array that may be changed. It adds a section if needed. */
export const elementsOf = (node: Owner): OrgElement[] => ensureSection(node).children

/** The section with all of the entry's elements, if it has any. */
export const wholeSection = (node: Owner): Section | undefined =>
  sectionOf(node) && ensureSection(node)

/** The number of elements that must come first: the planning line and the property drawer. */
export function metadataLength(elements: readonly OrgElement[]): number {
  const planning = elements[0]?.type === 'planning' ? 1 : 0
  return elements[planning]?.type === 'property-drawer' ? planning + 1 : planning
}

/** New lines at the top of an entry are indented like those that are there. */
export function metadataIndent(node: Owner): {raws?: Raws} {
  const elements = ownElements(node)
  const indent = metadataLength(elements) > 0 ? elements[0]?.raws?.indent : undefined
  return indent ? {raws: {indent}} : {}
}

/** Moves the blank lines after one node so that they follow another. */
export function moveBlankLines(from: {raws?: Raws}, to: {raws?: Raws}): void {
  if (!from.raws?.blank) return
  to.raws = {...to.raws, blank: from.raws.blank}
  delete from.raws.blank
}

/** Inserts an element after the existing metadata, before the blank lines that follow it. */
export function insertMetadata(node: Owner, element: OrgElement): void {
  Object.assign(element, metadataIndent(node))
  const elements = elementsOf(node)
  const afterComment =
    node.type === 'root' && elements[0]?.type === 'comment' && !elements[0].raws?.blank
  const index = element.type === 'planning' ? 0 : afterComment ? 1 : metadataLength(elements)
  const previous = elements[index - 1]
  if (previous) moveBlankLines(previous, element)
  if (
    node.raws?.lead &&
    (node.type === 'root' ? index === 0 : !/^(planning|property-drawer)$/.test(element.type))
  ) {
    element.raws = {...element.raws, blank: node.raws.lead}
    node.raws.lead = 0
  }
  elements.splice(index, 0, element)
}

/** Removes an element, and keeps the blank lines after it. */
export function removeMetadata(node: Owner, element: OrgElement): void {
  const elements = elementsOf(node)
  const index = elements.indexOf(element)
  const previous = elements[index - 1]
  if (previous) moveBlankLines(element, previous)
  else if (element.raws?.blank) node.raws = {...node.raws, lead: element.raws.blank}
  elements.splice(index, 1)
  if (elements.length === 0) node.children.splice(node.type === 'root' ? 0 : 1, 1)
}
