// A program may leave an entry with several sections, or put a section after a headline. In the
// text there is one section for each entry, and it reaches to the next headline.
import {forEachSubheadline} from './levels.js'
import {opensEntry, ownElements, sectionOf} from './parts.js'
import type {Headline, Root, Section} from './types/document.js'
import type {OrgElement} from './types/elements.js'

type Parent = Root | Headline

/** Calls `visitor` with each section that follows a headline, and the entry that it continues. */
function forEachStray(
  scope: Parent,
  visitor: (section: Section, entry: Parent, parent: Parent) => void
): void {
  let last = scope
  const visit = (parent: Parent) => {
    last = parent
    const {children} = parent
    for (let index = 0; index < children.length; index++) {
      const child = children[index]
      if (child?.type === 'headline') visit(child)
      else if (last !== parent && child?.type === 'section') visitor(child, last, parent)
    }
  }
  visit(scope)
}

/**
 * Returns a function that takes an entry in the tree `scope`, and returns all the elements that
 * will be written below its heading. These are its `ownElements`, and those of any section that
 * directly follows it in the tree.
 */
export function entryElements(scope: Parent): (entry: Parent) => readonly OrgElement[] {
  const strays = new Map<Parent, Section[]>()
  forEachStray(scope, (section, entry) => {
    if (!strays.get(entry)?.push(section)) strays.set(entry, [section])
  })
  return (entry) => {
    const more = strays.size > 0 && strays.get(entry)
    return more
      ? ownElements(entry).concat(more.flatMap(({children}) => children))
      : ownElements(entry)
  }
}

/**
 * Puts the `ownElements` of a headline or the root into a single section, and returns that section.
 * It creates the section if there is none.
 */
export function ensureSection(node: Parent): Section {
  const elements = ownElements(node)
  const section = sectionOf(node) ?? {type: 'section', children: []}
  if (elements === section.children) return section
  section.children = [...elements]
  const start = node.type === 'root' ? 0 : 1
  let end = start
  while (node.children[end]?.type === 'section') end++
  node.children.splice(start, end - start, section)
  return section
}

/**
 * Changes a tree to have the outline that its text will have. It corrects every `level`, and moves
 * a section that follows a headline into the entry whose text it continues. The written text stays
 * the same.
 */
export function normalizeOutline(tree: Root): void {
  const setLevels = (node: Headline, level: number) => {
    forEachSubheadline(node, level, setLevels)
    node.level = level
  }
  forEachSubheadline(tree, 0, setLevels)

  const strays: Array<[section: Section, entry: Parent, parent: Parent]> = []
  forEachStray(tree, (...stray) => void strays.push(stray))
  for (const [section, entry, parent] of strays) {
    // These must not become the dates and properties of another entry.
    if (section.children.some(opensEntry)) continue
    parent.children.splice(parent.children.lastIndexOf(section), 1)
    const own = ensureSection(entry)
    own.children = own.children.concat(section.children)
  }
}
