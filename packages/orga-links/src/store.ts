import {
  build,
  type Headline,
  type Link,
  nameOf,
  type OrgNode,
  propertyOf,
  type Root,
  toSearchText
} from 'orga-ast'
import {relativePath} from 'orga-elisp/file-names'
import {stringify} from 'orga-stringify'
import {plainTitleOf} from './titles.js'

/** The options of `linkTo`. */
export interface LinkToOptions {
  /** The path of the tree's file. Without it, the link is for use within that file. */
  path?: string
  /** The path of the file that will contain the link, which makes the link relative to it. */
  from?: string
  /** Use the entry's `ID` if it has one, as org-roam does. Default: `false`. */
  preferId?: boolean
}

/** The nodes from `node` up to the root. */
function ancestry(parent: OrgNode, node: OrgNode): OrgNode[] | undefined {
  if (parent === node) return [node]
  for (const child of 'children' in parent ? parent.children : []) {
    const found = ancestry(child, node)
    if (found) return [...found, parent]
  }
  return undefined
}

/** Emacs compares the title as it is written, with any escapes. */
const titleSearch = ({children: [title]}: Headline) => `*${toSearchText(stringify(title))}`

/**
 * Makes a link to a node, like `org-store-link` in Emacs. If the node is a target or is in a named
 * element, it links to that. Otherwise it links to the entry around the node, by its `CUSTOM_ID` or
 * its title.
 *
 * @returns A new link node.
 * @throws {Error} If `node` is not in `tree`, or if the link is to a whole file without a `path`.
 */
export function linkTo(
  tree: Root,
  node: OrgNode,
  {path, from, preferId}: LinkToOptions = {}
): Link {
  const nodes = ancestry(tree, node)
  if (!nodes) throw new Error(`Cannot link to this \`${node.type}\` node: it is not in the tree`)
  const entry = nodes.find((each): each is Headline => each.type === 'headline') ?? tree
  const label = node.type === 'target' ? node.value : nodes.map(nameOf).find(Boolean)
  const description = label ?? plainTitleOf(entry)

  const id = preferId && propertyOf(entry, 'ID')
  if (id) return build.link(label ? `id:${id}::${label}` : `id:${id}`, description)

  const customId = propertyOf(entry, 'CUSTOM_ID')
  const search =
    label ?? (entry.type === 'root' ? '' : customId ? `#${customId}` : titleSearch(entry))
  if (search && (path === undefined || path === from)) return build.link(search, description)
  if (path === undefined) throw new Error('Cannot link to a whole file without its `path`')
  const file = from === undefined ? path : relativePath(from, path)
  return build.link(search ? `file:${file}::${search}` : `file:${file}`, description)
}
