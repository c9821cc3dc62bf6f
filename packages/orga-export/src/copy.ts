// The export works on a copy of the tree. A program may have edited the tree, so the copy is put
// into the shape that it would have if it were written and parsed again. Later stages and back ends
// can then rely on that shape.
import {
  asWritten,
  build,
  ensureSection,
  type Headline,
  type Holder,
  type Inlinetask,
  type Item,
  type Keyword,
  keywords,
  listTypeOf,
  normalizeOutline,
  type OrgElement,
  type OrgNode,
  type OrgObject,
  ownElements,
  type Paragraph,
  type Root,
  type Settings,
  settingsFrom,
  syntaxOf,
  type Title,
  todoTypeOf
} from 'orga-ast'
import {copyTree} from './tree.js'

const ELEMENT =
  /^(?:[\w-]+-block|babel-call|clock|comment|diary-sexp|drawer|fixed-width|footnote-definition|horizontal-rule|inlinetask|keyword|latex-environment|paragraph|plain-list|planning|property-drawer|table|table-el)$/

/** The smallest document that holds a node. */
function toRoot(node: OrgNode): Root {
  switch (node.type) {
    case 'root':
      return node
    case 'headline':
    case 'section':
      return {type: 'root', syntax: syntaxOf(node), children: [node], position: node.position}
    case 'item':
      return toRoot({type: 'plain-list', children: [node], position: node.position})
    case 'table-row':
      return toRoot({type: 'table', children: [node], position: node.position})
    case 'node-property':
      return toRoot({type: 'property-drawer', children: [node], position: node.position})
  }
  const {type, position} = node
  if (type !== 'inline-src-block' && ELEMENT.test(type))
    return toRoot({type: 'section', children: [node as OrgElement], position})
  const isRun = /^(?:title|item-tag|table-cell|(?:short-)?caption)$/.test(type)
  const children = (isRun && 'children' in node ? node.children : [node]) as OrgObject[]
  return toRoot({type: 'paragraph', children, position})
}

/** Without children, these are written as nothing. */
const EMPTY_IS_NOTHING = new Set(
  'plain-list table planning bold italic underline strike-through'.split(' ')
)

const writesNothing = (node: Holder) =>
  node.children?.length === 0 && EMPTY_IS_NOTHING.has(node.type)

const continuesText = (before: OrgNode | undefined, node: OrgNode) =>
  node.type === 'text' && before?.type === 'text' && !node.data && !before.data

function hasSplitText(children: readonly OrgNode[]): boolean {
  // Of two adjacent nodes, one has an odd index.
  for (let index = 1; index < children.length; index += 2) {
    const node = children[index] as OrgNode
    if (node.type !== 'text') continue
    if (continuesText(children[index - 1], node) || continuesText(children[index + 1], node))
      return true
  }
  return false
}

/** Drops empty nodes and joins adjacent text, so that `-` and `-` in two nodes make a dash. */
function tidyChildren(parent: Holder): void {
  const {children} = parent
  if (!children) return
  const kept: OrgNode[] = []
  for (const node of children) {
    const last = kept.at(-1)
    if (last?.type === 'text' && node.type === 'text' && continuesText(last, node))
      last.value += node.value
    else if (!writesNothing(node)) kept.push(node)
  }
  parent.children = kept
}

/** Blanks at the start of a paragraph or a title are written as indentation. */
function trimStart({children}: Paragraph | Title): void {
  const [first] = children
  if (first?.type !== 'text' || !/^[ \t]/.test(first.value)) return
  first.value = first.value.replace(/^[ \t]+/, '')
  if (!first.value) children.shift()
}

/** Sets `todoType`. A keyword that the file does not declare becomes part of the title. */
function normalizeKeyword(node: Headline | Inlinetask, settings: Settings): void {
  const type = todoTypeOf(node, settings)
  if (type) node.todoType = type
  else if (node.todoType) delete node.todoType
  if (type || !node.todoKeyword) return
  // What was marked COMMENT stays out of the export, whatever its keyword.
  const {commented} = node
  Object.assign(node, asWritten({...node, commented: false}, settings), {commented})
  tidyChildren(node.children[0])
}

/** Org does not read a tag in a numbered item, so the tag becomes the start of its text. */
function normalizeItemTag(item: Item): void {
  const [tag, next] = item.children
  if (tag?.type !== 'item-tag' || listTypeOf({children: [item]}) !== 'ordered') return
  const joins = next?.type === 'paragraph' && !next.affiliated
  const rest = joins ? [build.text(' :: '), ...next.children] : [build.text(' ::')]
  const paragraph: OrgElement = {type: 'paragraph', children: [...tag.children, ...rest]}
  tidyChildren(paragraph)
  item.children.splice(0, joins ? 2 : 1, paragraph)
}

export interface Copy {
  tree: Root
  /** The copy of the headline that was asked for. */
  subtree: Headline | undefined
  keywords: Keyword[]
  /** The settings of the document's own lines, without those of included files. */
  settings: Settings
}

export function copyDocument(original: OrgNode, wanted: Headline | undefined): Copy {
  if (typeof original?.type !== 'string')
    throw new TypeError('Expected an Org tree to export; `parse` makes one from text')
  const headings: Array<Headline | Inlinetask> = []
  let subtree: Headline | undefined
  // The parser makes no empty nodes, so children are searched for them only once one is seen.
  let hasEmptyNode = false
  const tree = copyTree(toRoot(original), (node, copy) => {
    const {children}: Holder = copy
    if (!children) return
    if (hasEmptyNode || hasSplitText(children)) tidyChildren(copy)
    hasEmptyNode ||= writesNothing(copy)
    switch (copy.type) {
      case 'paragraph':
      case 'title':
        return trimStart(copy)
      case 'plain-list':
        copy.listType = listTypeOf(copy)
        return
      case 'item':
        return normalizeItemTag(copy)
      case 'headline':
      case 'inlinetask':
        headings.push(copy)
        if (node === wanted && copy.type === 'headline') subtree = copy
    }
  })
  if (wanted && !subtree) throw new Error('Expected a headline of this tree for `subtree`')

  const lines = keywords(tree)
  const settings = settingsFrom(lines, tree)
  for (const node of headings) normalizeKeyword(node, settings)
  normalizeOutline(tree)
  // Give each entry one section, which starts with its planning line and its property drawer.
  for (const node of [tree, ...headings])
    if (node.type !== 'inlinetask' && ownElements(node).length > 0) ensureSection(node)
  return {tree, subtree, keywords: lines, settings}
}
