// Every edit outside a batch starts by scanning the whole tree, so these loops are written for
// speed.
import {
  type Headline,
  type Holder,
  type Keyword,
  keywords,
  normalizeOutline,
  type OrgNode,
  type PropertyDrawer,
  propertyDrawerOf,
  type Root
} from 'orga-ast'

interface Findings {
  lines: Keyword[]
  marksDateTree: boolean
  isNormal: boolean
}

function collect(found: Findings, nodes: readonly OrgNode[]): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (!node) continue
    const {type} = node
    // Most entries have only these, and no keyword can be in them.
    if (type === 'planning' || type === 'paragraph' || type === 'clock' || type === 'table')
      continue
    if (type === 'property-drawer') found.marksDateTree ||= hasDateTreeKey(node)
    else if (type === 'keyword') for (const line of keywords(node)) found.lines.push(line)
    else {
      const {children}: Holder = node
      if (children) collect(found, children)
    }
  }
}

/** Visits the children from `start` on, which are usually headlines. */
function visit(found: Findings, nodes: readonly OrgNode[], start: number, level: number): void {
  let previous = Number.POSITIVE_INFINITY
  for (let index = start; index < nodes.length; index++) {
    const node = nodes[index]
    if (node?.type === 'headline') {
      const stars = node.level
      if (!(stars > level && stars <= previous)) found.isNormal = false
      previous = stars
      // An entry's section is read here, so that this loop sees few kinds of node and stays fast.
      const {children} = node
      if (children.length < 2) continue
      const second = children[1]
      const hasSection = second?.type === 'section'
      if (hasSection) collect(found, second.children)
      if (!hasSection || children.length > 2) visit(found, children, hasSection ? 2 : 1, stars)
    } else if (node?.type === 'section') {
      if (previous !== Number.POSITIVE_INFINITY) found.isNormal = false
      collect(found, node.children)
    }
  }
}

/**
 * Returns the tree's keyword lines, and whether a property may mark a date tree. After this, an edit
 * may rely on each headline's `level`.
 */
export function scanTree(tree: Root): {lines: Keyword[]; marksDateTree: boolean} {
  const found: Findings = {lines: [], marksDateTree: false, isNormal: true}
  visit(found, tree.children, 0, 0)
  if (!found.isNormal) normalizeOutline(tree)
  return found
}

/** Testing one character first avoids the regular expression for most keys. */
export const isDateTreeKey = (key: string): boolean =>
  key[4] === '_' && /^(?:DATE|WEEK)_TREE\+?$/i.test(key)

function hasDateTreeKey({children}: PropertyDrawer): boolean {
  for (let index = 0; index < children.length; index++)
    if (isDateTreeKey(children[index]?.key ?? '')) return true
  return false
}

/** The headlines in a subtree that have a DATE_TREE or WEEK_TREE property. */
export function findDateTrees(node: Root | Headline, found: Headline[] = []): Headline[] {
  const drawer = node.type === 'headline' && propertyDrawerOf(node)
  if (drawer && hasDateTreeKey(drawer)) found.push(node)
  for (const child of node.children) if (child.type === 'headline') findDateTrees(child, found)
  return found
}
