import {type FootnoteDefinition, type OrgNode, type Root, walk, walkElements} from 'orga-ast'
import {requireIn} from './context.js'
import {keepSpacing, sortBy} from './sorting.js'

/**
 * The labels in the order in which a reader meets them. One that is first used in a definition
 * comes right after that footnote, and those that nothing refers to come last.
 */
function labelsInOrder(tree: Root): string[] {
  const definitions = new Map<string, FootnoteDefinition>()
  walkElements(tree, (node) => {
    if (node.type === 'footnote-definition' && !definitions.has(node.label))
      definitions.set(node.label, node)
  })
  const labelsIn = (scope: OrgNode) => {
    const labels: string[] = []
    walk(scope, (node) => {
      if (node.type === 'footnote-reference' && node.label) labels.push(node.label)
      return node === scope || node.type !== 'footnote-definition'
    })
    return labels
  }
  const met = new Set<string>()
  const pending = [...labelsIn(tree), ...definitions.keys()].reverse()
  for (let label = pending.pop(); label !== undefined; label = pending.pop()) {
    const definition = !met.has(label) && definitions.get(label)
    met.add(label)
    if (definition) for (const inner of labelsIn(definition).reverse()) pending.push(inner)
  }
  return [...met]
}

/** Numbers the footnotes 1, 2, 3 in the order of their first use. Named labels stay as they are. */
export function renumberFootnotes(tree: Root): void {
  requireIn(tree, tree)
  const labels = labelsInOrder(tree).filter((label) => /^\d+$/.test(label))
  const numbers = new Map(labels.map((label, index) => [label, String(index + 1)]))
  walk(tree, (node) => {
    if (node.type !== 'footnote-reference' && node.type !== 'footnote-definition') return
    const number = numbers.get(node.label ?? '')
    if (number) node.label = number
  })
}

/** Sorts the footnote definitions within each section by the order of their first use. */
export function sortFootnotes(tree: Root): void {
  requireIn(tree, tree)
  const ranks = new Map(labelsInOrder(tree).map((label, index) => [label, index]))
  walkElements(tree, (section) => {
    if (section.type !== 'section') return
    const definitions = section.children.filter((child) => child.type === 'footnote-definition')
    if (definitions.length < 2) return
    const sorted = sortBy(definitions, ({label}) => ranks.get(label) ?? 0)
    keepSpacing(definitions, sorted)
    let next = 0
    section.children = section.children.map((child) =>
      child.type === 'footnote-definition' ? (sorted[next++] ?? child) : child
    )
  })
}
