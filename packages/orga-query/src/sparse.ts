import {type Headline, type Root, type Section, sectionOf, subheadlines} from 'orga-ast'

export interface SparseOptions {
  /** Keep the text of the given headlines too. */
  body?: boolean | undefined
}

/** A copy of the tree with only these headlines, their ancestors and the text before them all. */
export function sparseTree(
  tree: Root,
  headlines: Iterable<Headline>,
  {body}: SparseOptions = {}
): Root {
  const wanted = new Set(headlines)
  return structuredClone({...tree, children: childrenOf(tree, true)})

  function childrenOf(node: Root | Headline, withText: boolean): Array<Section | Headline> {
    const section = withText && sectionOf(node)
    const below = subheadlines(node).flatMap((child): Headline[] => {
      const rest = childrenOf(child, Boolean(body) && wanted.has(child))
      return wanted.has(child) || rest.length > 0
        ? [{...child, children: [child.children[0], ...rest]}]
        : []
    })
    return section ? [section, ...below] : below
  }
}
