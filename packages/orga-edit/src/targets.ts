// Finds the headline that a capture names.
import {asWritten, type Headline, propertyOf, type Root, subheadlines, toSearchText} from 'orga-ast'
import {stringify} from 'orga-stringify'
import {type Context, contextOf, type Located, locate} from './context.js'
import {attachAsChild, headlinesIn} from './nesting.js'
import {refuse} from './refuse.js'
import {newHeadlines} from './structure.js'

/**
 * Where to capture: a node, a title anywhere in the tree, the titles from the top down, or an ID.
 */
export type Target = Root | Headline | {heading: string} | {path: readonly string[]} | {id: string}

/** Most titles are plain text, which does not need `stringify`. */
function titleOf({children: [title]}: Headline): string {
  const [first, second] = title.children
  return first?.type === 'text' && !second ? first.value : stringify(title)
}

function requireUnique<Node extends Root | Headline>(
  found: Node[],
  name: string
): Node | undefined {
  if (found.length < 2) return found[0]
  const lines = found.flatMap(({position}) => position?.start.line ?? [])
  const places = lines.length > 0 ? `, at lines ${lines.join(', ')}` : ''
  return refuse(undefined, `\`${name}\` fits ${found.length} entries${places}`)
}

/**
 * Throws if a target is missing or ambiguous, and changes nothing. `findOrCreate` returns the
 * target's entry. As in Emacs, it adds a missing `heading` to the end of the tree.
 */
export function findTarget(
  tree: Root,
  target: Target
): {context: Context; findOrCreate(): Located} {
  const context = contextOf(tree)
  const at = (node: Root | Headline) => {
    const entry = locate(tree, node, context)
    return {context, findOrCreate: () => entry}
  }
  if (typeof target !== 'object' || target === null || 'type' in target) return at(target)
  const titled = (nodes: Headline[], title: string) => {
    const wanted = toSearchText(title)
    const fits = (node: Headline) =>
      toSearchText(titleOf(asWritten(node, context.settings))) === wanted
    return requireUnique(nodes.filter(fits), title)
  }

  if ('id' in target) {
    const found = [tree, ...headlinesIn(tree)].filter(
      (node) => propertyOf(node, 'ID') === target.id
    )
    return at(
      requireUnique(found, target.id) ?? refuse(undefined, `no entry has the ID \`${target.id}\``)
    )
  }
  if ('path' in target) {
    let node: Root | Headline = tree
    for (const title of target.path)
      node =
        titled(subheadlines(node), title) ??
        refuse(undefined, `the outline path has no \`${title}\``)
    return at(node)
  }
  if (!/^[^\r\n]+$/.test(target.heading ?? ''))
    refuse(undefined, 'expected a headline, or `heading`, `path` or `id`')
  const [fresh] = newHeadlines(context, `* ${target.heading}`)
  if (!fresh) refuse(undefined, `\`${target.heading}\` is not a heading`)
  // A keyword or tags in the name are no part of the title, here as in the tree.
  const present = titled(headlinesIn(tree), titleOf(fresh))
  return present
    ? at(present)
    : {context, findOrCreate: () => attachAsChild(locate(tree, tree, context), fresh)}
}
