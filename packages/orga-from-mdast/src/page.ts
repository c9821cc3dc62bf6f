// One Markdown document, with the places in it that links can lead to.
import GithubSlugger, {slug} from 'github-slugger'
import type {Definition, Node, Root, RootContent} from 'mdast'
import {childrenOf, idOf, textOf, visibleOf, visit} from './mdast.js'
import {withoutRawHtml} from './raw-html.js'

export interface Page {
  tree: Root
  definitions: Map<string, Definition>
  /** By fragment: a heading, an anchor, or the tree for its top. */
  places: Map<string, Node>
  /** The headings that become headlines. No block of Org can hold one. */
  headlines: Set<Node>
  /** The name in Org of each place that needs one. */
  names: Map<Node, string>
  uniqueName(wanted: string): string
}

/** A label or an anchor has only these characters in Org, and letter case does not count. */
export function createNamer(): (wanted: string) => string {
  const counts = new Map<string, number>()
  return (wanted) => {
    const base = wanted.replace(/^\^/, '').replace(/[^\p{L}\p{N}_-]+/gu, '-') || '-'
    let count = counts.get(base.toLowerCase()) ?? 0
    let name = base
    while (counts.has(name.toLowerCase())) name = `${base}-${++count}`
    counts.set(name.toLowerCase(), 0).set(base.toLowerCase(), count)
    return name
  }
}

export function readPage(source: Root): Page {
  const tree = withoutRawHtml(source)
  const headlines = new Set<Node>(tree.children.filter(({type}) => type === 'heading'))
  const page: Page = {
    tree,
    definitions: new Map(),
    places: new Map(),
    headlines,
    names: new Map(),
    uniqueName: createNamer()
  }
  const add = (id: string | undefined, node: Node) =>
    id && !page.places.has(id) && page.places.set(id, node)

  // An anchor in a headline, or just before it, is another name of the headline.
  let before: RootContent[] = []
  for (const node of tree.children) {
    if (headlines.has(node)) {
      for (const each of [node, ...before, ...childrenOf(node)]) add(idOf(each), node)
      const id = idOf(node)
      if (id) page.names.set(node, page.uniqueName(id))
    }
    const parts = node.type === 'paragraph' ? node.children : [node]
    if (visibleOf(parts).length > 0) before = []
    else for (const part of parts) before.push(part)
  }

  const slugger = new GithubSlugger()
  visit(tree, (node) => {
    const id = idOf(node)
    add(id, node)
    // A block's anchor was text in the source, so it stays even if no link needs it.
    if (id?.startsWith('^')) page.names.set(node, page.uniqueName(id))
    if (node.type === 'heading') add(slugger.slug(textOf(node)), node)
    if (node.type === 'definition' && !page.definitions.has(node.identifier))
      page.definitions.set(node.identifier, node)
  })
  for (const [id, node] of [...page.places]) add(id.toLowerCase(), node)
  for (const id of ['top', 'readme']) add(id, tree)
  return page
}

/** Returns the search option in Org for a link's fragment, and gives the place a name if it has none. */
export function searchFor(page: Page, fragment: string): string | undefined {
  // GitHub puts a prefix before each id, and a wiki link has the heading's own text.
  const bare = fragment.replace(/^user-content-/, '') || 'top'
  const id = [fragment, bare, bare.toLowerCase(), slug(bare)].find((each) => page.places.has(each))
  const place = page.places.get(id ?? '')
  if (!id || !place) return undefined
  const name = page.names.get(place) ?? page.uniqueName(id)
  page.names.set(place, name)
  return page.headlines.has(place) ? `#${name}` : name
}
