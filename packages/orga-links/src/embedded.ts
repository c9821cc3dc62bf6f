// The links that Org reads as text: those in property values, and a Logseq page's block references.
import {type Link, propertyDrawerOf, walk} from 'orga-ast'
import {parseLinks} from './find.js'
import {splitBlockReferences} from './logseq.js'
import {cached, type LinkPlace, type Page} from './page.js'

/** These links are not in the tree. Each has the position of the node that holds it. */
export const embeddedLinksOf = cached((page) => {
  const links = new Map<Link, LinkPlace>()
  for (const scope of [page.top, ...page.headlines.map((place) => place.scope)]) {
    for (const context of propertyDrawerOf(scope.node)?.children ?? []) {
      if (!/:|\[\[/.test(context.value)) continue
      for (const found of parseLinks(context.value, page.tree.syntax?.linkTypes)) {
        const {start, end} = found.position ?? {}
        const node = {...found, position: context.position}
        links.set(node, {node, scope, context, span: [start?.offset ?? 0, end?.offset ?? 0]})
      }
    }
  }
  for (const {node: context, scope} of page.runs) {
    walk(context, (child) => {
      for (const node of child.type === 'text' ? splitBlockReferences(child) : [])
        if (node.type === 'link') links.set(node, {node, scope, context})
      return child.type !== 'link'
    })
  }
  return links
})

/** The links of the text, and then the embedded ones. */
export const allLinksOf = (page: Page): LinkPlace[] => [
  ...page.links.values(),
  ...embeddedLinksOf(page).values()
]
