import {
  entryElements,
  type Headline,
  type Root,
  type Section,
  sectionOf,
  subheadlines
} from 'orga-ast'

export interface SparseOptions {
  /** Whether the given headlines keep their text. Default: `false`. */
  body?: boolean | undefined
}

/**
 * Returns a copy of the tree with only the given headlines, their ancestors, and the text before
 * the first headline.
 */
export function sparseTree(
  tree: Root,
  headlines: Iterable<Headline>,
  {body}: SparseOptions = {}
): Root {
  const wanted = new Set(headlines)
  const elementsOf = entryElements(tree)
  return structuredClone({...tree, children: childrenOf(tree, true)})

  function childrenOf(node: Root | Headline, withText: boolean): Array<Section | Headline> {
    const children = withText ? [...elementsOf(node)] : []
    const section: Section | false = children.length > 0 && {
      ...sectionOf(node),
      type: 'section',
      children
    }
    const below = subheadlines(node).flatMap((child): Headline[] => {
      const rest = childrenOf(child, Boolean(body) && wanted.has(child))
      return wanted.has(child) || rest.length > 0
        ? [{...child, children: [child.children[0], ...rest]}]
        : []
    })
    return section ? [section, ...below] : below
  }
}
