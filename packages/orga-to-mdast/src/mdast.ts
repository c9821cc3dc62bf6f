import type {BlockContent, Html, Paragraph, PhrasingContent, RootContent, Text} from 'mdast'
import type {OrgNode} from 'orga-ast'
import type {State} from './state.js'

export const text = (value: string): Text => ({type: 'text', value})

export const html = (value: string): Html => ({type: 'html', value})

export const paragraph = (children: PhrasingContent[]): Paragraph => ({type: 'paragraph', children})

/** An empty comment, which keeps apart what Markdown would read as one. */
export const separator = (): Html => html('<!---->')

/** Markdown has no anchors of its own. */
export const anchor = (id: string): Html =>
  html(
    `<a id="${id.replace(/[^\p{L}\p{N}_-]/gu, (character) => `&#${character.codePointAt(0)};`)}"></a>`
  )

// Org objects become phrasing content and Org elements become blocks. `Handler` cannot express
// that.
export const phrasing = (state: State, nodes: readonly OrgNode[]) =>
  state.all(nodes) as PhrasingContent[]

export const blocks = (state: State, nodes: readonly OrgNode[]) =>
  state.all(nodes) as BlockContent[]

/** Removes white space at both ends, which remark would write as character references. */
export function trimmed<Node extends RootContent>(nodes: Node[]): Node[] {
  const isSeen = (node: Node) =>
    node.type === 'text' ? /[^ \t\n]/.test(node.value) : node.type !== 'break'
  const kept = nodes.slice(nodes.findIndex(isSeen), nodes.findLastIndex(isSeen) + 1)
  const [first, last] = [kept[0], kept.at(-1)]
  if (first?.type === 'text') first.value = first.value.replace(/^[ \t\n]+/, '')
  if (last?.type === 'text') last.value = last.value.replace(/(?<![ \t\n])[ \t\n]+$/, '')
  return kept
}
