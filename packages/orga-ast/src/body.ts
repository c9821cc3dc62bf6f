// The body of an entry: its own text, after the planning line and the drawers that open it.

import {paragraph} from './build.js'
import {listTypeOf} from './lists.js'
import {ownElements} from './parts.js'
import {ensureSection} from './sections.js'
import type {Headline, Root} from './types/document.js'
import type {OrgElement} from './types/elements.js'
import type {BlankLines} from './types/raws.js'

/** Elements, or plain text in which a blank line starts a new paragraph. */
export type BodyContent = string | OrgElement | ReadonlyArray<string | OrgElement>

const OPENING = {
  headline: new Set(['planning', 'property-drawer', 'drawer', 'clock']),
  root: new Set(['comment', 'property-drawer', 'keyword'])
}

function bodyStart(node: Root | Headline, elements: readonly OrgElement[]): number {
  // A drawer with a name or `#+RESULTS` above it is content.
  const index = elements.findIndex(
    (element) => !OPENING[node.type].has(element.type) || 'affiliated' in element
  )
  return index < 0 ? elements.length : index
}

/**
 * Returns the body of a headline or the root, as a list of elements.
 *
 * The body of a headline starts after the planning line, drawers and clocks at its top. The body of
 * the root starts after the keywords, comments and property drawer at the top of the file. Both end
 * at the next headline.
 */
export function getBody(node: Root | Headline): OrgElement[] {
  const elements = ownElements(node)
  return elements.slice(bodyStart(node, elements))
}

/** Removes the blank lines that end the entry, and returns them. */
function takeClosingLines(node: Root | Headline, elements: OrgElement[]): BlankLines | undefined {
  const raws = elements.at(-1)?.raws
  const {blank} = raws ?? {}
  if (blank) delete raws?.blank
  const lead = node.raws?.lead
  // The blank lines below a heading are written after its planning line and properties.
  const isBare = elements.every(({type}) => type === 'planning' || type === 'property-drawer')
  if (blank || !lead || !isBare || !node.raws) return blank
  node.raws.lead = 0
  return lead
}

function paragraphsOf(text: string): OrgElement[] {
  const parts = text.replace(/\r\n?/g, '\n').split(/\n\s*\n/)
  return parts.filter((part) => part.trim()).map((part) => paragraph(part.trim()))
}

/** Concatenates elements. Two lists of one kind that meet become one, as they would in the text. */
function join(before: OrgElement[], after: OrgElement[], kept: 'before' | 'after'): OrgElement[] {
  const [last, first] = [before.at(-1), after[0]]
  if (last?.type !== 'plain-list' || first?.type !== 'plain-list') return [...before, ...after]
  if (last.affiliated?.length && kept === 'after') return [...before, ...after]
  if (first.affiliated?.length || listTypeOf(last) !== listTypeOf(first))
    return [...before, ...after]
  const list = Object.assign(kept === 'before' ? last : first, {
    children: [...last.children, ...first.children]
  })
  return [...before.slice(0, -1), list, ...after.slice(1)]
}

function changeBody(
  node: Root | Headline,
  content: BodyContent,
  combine: (body: OrgElement[], added: OrgElement[]) => OrgElement[]
): void {
  const added = [content]
    .flat()
    .flatMap((part) => (typeof part === 'string' ? paragraphsOf(part) : part))
  const section = ensureSection(node)
  const old = section.children
  const closing = takeClosingLines(node, old)
  const start = bodyStart(node, old)
  section.children = [...old.slice(0, start), ...combine(old.slice(start), added)]

  const last = section.children.at(-1)
  if (last && closing) last.raws = {...last.raws, blank: closing}
  if (last) return
  node.children.splice(node.children.indexOf(section), 1)
  if (closing) node.raws = {...node.raws, lead: closing}
}

/**
 * Replaces the body of a headline or the root. The planning line and the opening drawers stay
 * first, and the blank lines that end the entry stay last.
 *
 * @param content An element, a string of plain text, or a list of them. A blank line in a string
 *   starts a new paragraph. For Org markup, pass the result of orga-parse's `parseElements`.
 */
export const setBody = (node: Root | Headline, content: BodyContent): void =>
  changeBody(node, content, (_, added) => added)

/**
 * Adds to the end of the body, before the blank lines that end the entry. `content` is as for
 * `setBody`. If a new list follows a list of the same kind, they become one list.
 */
export const appendBody = (node: Root | Headline, content: BodyContent): void =>
  changeBody(node, content, (body, added) => join(body, added, 'before'))

/**
 * Adds to the start of the body, after the planning line and the opening drawers. `content` is as
 * for `setBody`. If a new list comes before a list of the same kind, they become one list.
 */
export const prependBody = (node: Root | Headline, content: BodyContent): void =>
  changeBody(node, content, (body, added) => join(added, body, 'after'))
