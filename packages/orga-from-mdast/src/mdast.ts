// The mdast that is understood beyond CommonMark and GFM, in the shapes that remark plugins give it.
import type {Literal, Node, Parent, RootContent} from 'mdast'
import type {} from 'mdast-util-math'

/** `[[value|alias]]`, as remark-wiki-link has it. With `embed`, it is `![[value]]`. */
export interface WikiLink extends Literal {
  type: 'wikiLink'
  data?: Node['data'] & {alias?: string | undefined; embed?: boolean}
}

/** `:::name`, as remark-directive has it. */
export interface Container extends Parent {
  type: 'containerDirective'
  name: string
}

/** What a node would be in HTML, in the fields that remark-rehype reads. */
export interface HtmlData {
  hName?: string
  hProperties?: Record<string, unknown>
}

export const htmlDataOf = (node: Node): HtmlData => node.data ?? {}

export const withHtml = <Kind extends Node>(node: Kind, data: HtmlData): Kind => ({...node, data})

export function idOf(node: Node): string | undefined {
  const id = htmlDataOf(node).hProperties?.id
  return id ? String(id) : undefined
}

/** A place that links can lead to. */
export const anchor = (id: string): RootContent =>
  withHtml({type: 'html', value: ''}, {hName: 'span', hProperties: {id}})

export const container = (name: string, children: RootContent[]): RootContent =>
  // Adding the type to mdast's own would clash with remark-directive, where a program has that.
  ({type: 'containerDirective', name, children}) as Node as RootContent

export const childrenOf = (node: Node): RootContent[] =>
  'children' in node ? (node as Parent).children : []

export const isAnchor = (node: Node): boolean => node.type === 'html' && idOf(node) !== undefined

export function textOf(node: Node): string {
  if (node.type === 'wikiLink') return (node as WikiLink).data?.alias ?? (node as WikiLink).value
  if (node.type === 'html') return ''
  return 'value' in node ? String(node.value) : childrenOf(node).map(textOf).join('')
}

/** Visits all nodes below this one, in document order. */
export function visit(node: Node, visitor: (node: RootContent) => void): void {
  for (const child of childrenOf(node)) {
    visitor(child)
    visit(child, visitor)
  }
}

const PHRASING =
  /^(text|break|delete|emphasis|strong|footnote(Reference)?|(image|link)(Reference)?|inline\w+|wikiLink|textDirective|mdx\w*Text\w+)$/

export const isPhrasing = (node: Node): boolean => PHRASING.test(node.type) || isAnchor(node)

/** Leaves out the anchors and the blanks. */
export const visibleOf = (nodes: RootContent[]): RootContent[] =>
  nodes.filter((node) => (node.type === 'text' ? node.value.trim() : !isAnchor(node)))
