// Files that have several pages. Other files see one tree, and each anchor is mapped to its page.
import {posix} from 'node:path'
import {type Headline, type OrgNode, type Root, sectionOf, subheadlines} from 'orga-ast'
import {createResolver, type Excerpt, type Resolver} from 'orga-links'
import type {LimitOptions} from 'orga-meter'
import {shorten} from './excerpts.js'
import type {PageSelection} from './select.js'

declare module 'orga-ast' {
  interface Data {
    /** On a link to another page of its file: the anchor in the file as a whole. */
    anchorInFile?: string | undefined
  }
}

/** Maps each anchor of the whole file to the index of its page, and to its name in that page. */
export type AnchorMap = Map<string | undefined, [number, string | undefined]>

/** The pages of a file as one tree, which shares their nodes. */
export function joinPages(selections: PageSelection[]): Root | undefined {
  const [first] = selections
  if (!first?.headline) return first?.selected.tree
  const whole = selections.find(({headline}) => !headline)?.selected.tree
  const pages = selections.flatMap(({headline, selected: {tree}}): Headline[] => {
    if (!headline) return []
    const {position, children} = headline
    return [{type: 'headline', level: 1, position, children: [children[0], ...tree.children]}]
  })
  const opening = whole && sectionOf(whole)
  return {
    type: 'root',
    position: first.selected.tree.position,
    children: [...(opening ? [opening] : []), ...(whole ? subheadlines(whole) : []), ...pages]
  }
}

/** What the link index needs in addition to the tree from `joinPages`. */
export const excerptOf = (selections: PageSelection[]): Excerpt => ({
  keywords: selections[0]?.selected.keywords ?? [],
  footnotes: selections.flatMap(({selected}) => selected.footnotes),
  omitted: selections.flatMap(({selected}) => selected.omitted ?? [])
})

function mapAnchors(selections: PageSelection[], pages: Resolver[], whole: Resolver): AnchorMap {
  const own = new Map<OrgNode, [number, string | undefined]>()
  selections.forEach(({headline}, number) => {
    if (headline) own.set(headline.children[0], [number, undefined])
    for (const [node, anchor] of pages[number]?.anchors() ?? []) own.set(node, [number, anchor])
  })
  const anchorMap: AnchorMap = new Map()
  for (const [node, anchor] of whole.anchors()) {
    const place = own.get(node) ?? (node.type === 'headline' && own.get(node.children[0]))
    if (place) anchorMap.set(anchor, place)
  }
  return anchorMap
}

/**
 * Rewrites the links between the pages of one file as `file:` links. A link to something that only
 * `unpruned` has, such as a draft, is shown as text.
 */
export function linkPages(
  selections: PageSelection[],
  path: string,
  unpruned: Resolver,
  {limits}: LimitOptions
): AnchorMap {
  const tree = joinPages(selections)
  if (!tree) return new Map()
  const whole = createResolver(tree, {excerpt: excerptOf(selections), limits})
  const pages = selections.map(({selected}) =>
    createResolver(selected.tree, {excerpt: selected, limits})
  )
  for (const page of pages) {
    for (const {node: link} of page.links()) {
      const isRadio = link.format === 'radio'
      const find = (resolver: Resolver) =>
        isRadio ? resolver.resolve(link).to : resolver.find(link.target, {internal: true})
      if ((!isRadio && link.format !== 'bracket') || find(page)) continue
      const found = find(whole)
      if (!found && !isRadio && !find(unpruned)) continue
      const text = found ? shorten(found.title) || link.target : link.target.replace(/^\*/, '')
      if (link.children.length === 0) link.children = [{type: 'text', value: text}]
      link.format = 'bracket'
      link.target = `file:${posix.basename(path).replaceAll('%', '%25')}`
      link.data = {...link.data, anchorInFile: found?.anchor ?? ''}
    }
  }
  return mapAnchors(selections, pages, whole)
}
