// A page is what links need to know about one file. It is collected in one walk, and the rest is
// computed on demand.
import {
  asWritten,
  type ExampleBlock,
  type Headline,
  type Holder,
  holdsText,
  type Keyword,
  keywords,
  type Link,
  type OrgNode,
  propertyDrawerOf,
  propertyOf,
  type Root,
  type SrcBlock,
  settingsFrom
} from 'orga-ast'
import {plainTitleOf, sourceOf} from './titles.js'
import type {Excerpt, LogseqGraph} from './types.js'
import {readVisibility, readVisibilityRules} from './visibility.js'

/** The root or a headline, with its ancestors. */
export interface Scope {
  node: Root | Headline
  parent: Scope | undefined
}

export interface Place<Node extends OrgNode = OrgNode> {
  node: Node
  scope: Scope
}

export interface LinkPlace extends Place<Link> {
  /** The paragraph, title, cell or other run of text that holds the link. */
  context: OrgNode
  /** For a link in a property's value: where it starts and ends there. */
  span?: [number, number]
}

/** Something that a link can name. */
export interface Label extends Place {
  kind: 'id' | 'custom-id' | 'name' | 'results' | 'target' | 'radio'
  text: string
}

interface Origin {
  /** The text that the tree was just parsed from. */
  text?: string
  excerpt?: Excerpt | undefined
  graph?: LogseqGraph | undefined
}

export interface Page extends Origin {
  path: string
  tree: Root
  top: Scope
  headlines: Array<Place<Headline>>
  labels: Label[]
  links: Map<Link, LinkPlace>
  listings: Array<Place<SrcBlock | ExampleBlock>>
  keywords: Array<Place<Keyword>>
  /** In a Logseq graph: the paragraphs, titles and other runs of text. */
  runs: Place[]
  cache: Map<unknown, unknown>
}

export function readPage(tree: Root, path: string, {text, excerpt, graph}: Origin = {}): Page {
  const top = {node: tree, parent: undefined}
  const page: Page = {
    path,
    tree,
    text,
    excerpt,
    graph,
    top,
    headlines: [],
    labels: [],
    links: new Map(),
    listings: [],
    keywords: [],
    runs: [],
    cache: new Map()
  }
  visit(tree, top, tree)
  for (const note of excerpt?.footnotes ?? []) visit(note, top, note)
  return page

  function addIds(scope: Scope) {
    const {node} = scope
    if (!propertyDrawerOf(node)) return
    const id = propertyOf(node, 'ID')
    const customId = propertyOf(node, 'CUSTOM_ID')
    if (customId) page.labels.push({kind: 'custom-id', text: customId, node, scope})
    if (id) page.labels.push({kind: 'id', text: id, node, scope})
  }

  function visit(node: OrgNode, outer: Scope, around: OrgNode) {
    let scope = outer
    switch (node.type) {
      case 'property-drawer':
        return
      case 'headline':
        scope = {node, parent: outer}
        page.headlines.push({node, scope})
        addIds(scope)
        break
      case 'section':
        // If a program has put a section after a subheadline, it is written as part of that entry.
        scope = page.headlines.at(-1)?.scope ?? top
        break
      case 'root':
        addIds(scope)
        break
      case 'link':
        page.links.set(node, {node, scope, context: around})
        break
      case 'target':
        page.labels.push({kind: 'target', text: node.value, node, scope})
        break
      case 'radio-target':
        page.labels.push({kind: 'radio', text: sourceOf(node.children), node, scope})
        break
      case 'src-block':
      case 'example-block':
        page.listings.push({node, scope})
        break
      case 'keyword':
        page.keywords.push({node, scope})
        break
    }
    const {affiliated, children}: Holder = node
    if (affiliated)
      for (const line of affiliated) {
        if (line.type === 'caption') visit(line, scope, line)
        else if (
          line.type === 'keyword' &&
          line.value &&
          (line.key === 'NAME' || line.key === 'RESULTS')
        ) {
          page.labels.push({
            kind: line.key === 'NAME' ? 'name' : 'results',
            text: line.value,
            node,
            scope
          })
        }
      }
    if (!children) return
    const context = holdsText(node) ? node : around
    if (graph && holdsText(node)) page.runs.push({node, scope})
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as OrgNode
      if (child.type !== 'text') visit(child, scope, context)
    }
  }
}

/** Caches a function's result in the page. A WeakMap would slow down the garbage collector. */
export function cached<Value>(compute: (page: Page) => Value): (page: Page) => Value {
  return (page) => {
    if (!page.cache.has(compute)) page.cache.set(compute, compute(page))
    // The key is the function, so the value has its return type.
    return page.cache.get(compute) as Value
  }
}

export function cachedByEntry<Value>(
  compute: (page: Page, node: Root | Headline) => Value
): (page: Page, node: Root | Headline) => Value {
  const cacheOf = cached(() => new Map<Root | Headline, Value>())
  return (page, node) => {
    const cache = cacheOf(page)
    const answer = cache.get(node) ?? compute(page, node)
    cache.set(node, answer)
    return answer
  }
}

const linesOf = (page: Page) => page.keywords.flatMap(({node}) => keywords(node))

const settingsOf = cached((page) => settingsFrom(linesOf(page), page.tree))

export const abbreviationsOf = cached((page): ReadonlyMap<string, string> => {
  const lines = (page.excerpt?.keywords ?? linesOf(page)).filter(({key}) => key === 'LINK')
  return lines.length > 0 ? settingsFrom(lines, page.tree).linkAbbreviations : new Map()
})

/** A headline as it would be parsed again, where an undeclared keyword is part of the title. */
export function headingIn(page: Page, node: Headline): Headline {
  return node.todoKeyword && !page.excerpt ? asWritten(node, settingsOf(page)) : node
}

/** An entry's title as plain text. */
export const titleIn = cachedByEntry((page, node) =>
  plainTitleOf(node.type === 'root' ? node : headingIn(page, node))
)

const visibilityOf = cached((page) =>
  readVisibility(page.tree, readVisibilityRules(linesOf(page)), settingsOf(page))
)

/** `inTitle` is for a headline's own line, which an archived subtree still shows. */
export function isExported(page: Page, {scope}: Pick<Place, 'scope'>, inTitle = false): boolean {
  // An excerpt contains only what is published, possibly by other rules than the file's own.
  if (page.excerpt) return true
  const {hidden, emptied} = visibilityOf(page)
  if (!scope.parent) return !emptied.has(scope.node)
  for (let each: Scope | undefined = scope; each?.node.type === 'headline'; each = each.parent) {
    if (hidden.has(each.node) || (emptied.has(each.node) && !(inTitle && each === scope)))
      return false
  }
  return true
}
