// Finds the dynamic blocks of an entry, and replaces their content. Emacs also updates a block that
// ends in `#+END: clocktable`, although its parser, like ours, reads that line as a keyword. Such a
// line is called a named end here.
import {
  type DynamicBlock,
  type Headline,
  type OrgElement,
  type OrgNode,
  ownElements,
  type Paragraph,
  type Root,
  walkElements
} from 'orga-ast'
import {groupBy} from 'orga-elisp/sequences'
import {stringify} from 'orga-stringify'
import {type Context, trackSettings} from './context.js'
import {parseElements} from './fragment.js'
import {elementsOf} from './section.js'

export interface BlockPlace {
  /** For a block with a named end, this node is built here and is not part of the tree. */
  block: DynamicBlock
  /** The array that holds the block's content. */
  siblings: OrgElement[]
  /** The node with the `#+BEGIN:` line. A paragraph is among `siblings`, right before the content. */
  opener: DynamicBlock | Paragraph
}

export interface NewContent extends BlockPlace {
  children: OrgElement[]
  /** The number of blank lines before `children`. */
  lead: number
}

const isNamedEnd = (node: OrgNode | undefined) => node?.type === 'keyword' && node.key === 'END'

/**
 * Whether a named end is nested in the content, such as in the last item of a list. Replacing that
 * content would also delete the text after the end.
 */
export function holdsNamedEnd(block: DynamicBlock): boolean {
  let found = false
  walkElements(block, (node) => {
    found ||= isNamedEnd(node)
  })
  return found
}

function firstLineOf({children}: Paragraph): string {
  const [line = ''] = stringify({type: 'paragraph', children}).split('\n')
  return line
}

/** The block that a paragraph's first line would open, if it had a plain end. */
function openedBy(context: Context, node: Paragraph): DynamicBlock | undefined {
  const [start] = node.children
  if (start?.type !== 'text' || !/^#\+begin:/i.test(start.value)) return undefined
  const [block] = parseElements(context, `${firstLineOf(node)}\n#+END:`)
  return block?.type === 'dynamic-block' ? {...block, position: node.position} : undefined
}

/** Returns the blocks among `siblings`. If those are the children of `outer`, it comes first. */
function placesAmong(context: Context, siblings: OrgElement[], outer?: DynamicBlock): BlockPlace[] {
  const places: BlockPlace[] = []
  let open: BlockPlace | undefined = outer && {
    block: {...outer, children: []},
    siblings,
    opener: outer
  }
  for (const node of siblings) {
    // A block that is still open here has no end, which the parser reports.
    const mayOpen = node.type === 'paragraph' && open?.opener.type !== 'dynamic-block'
    const block = mayOpen ? openedBy(context, node) : undefined
    if (mayOpen && block) open = {block, siblings, opener: node}
    else if (open && isNamedEnd(node)) {
      places.push(open)
      open = undefined
    } else open?.block.children.push(node)
  }
  // The plain `#+END:` that the parser took for the end of `outer` is that of the last block.
  return open && outer ? [...places, open] : places
}

export function blockPlacesOf(context: Context, entry: Root | Headline): BlockPlace[] {
  const found: BlockPlace[][] = []
  const searched = new Set<OrgElement[]>()
  const visit = (node: OrgNode, parent?: OrgNode) => {
    if (node.type === 'dynamic-block') {
      const siblings = node.children
      found.push(
        siblings.some(isNamedEnd)
          ? placesAmong(context, siblings, node)
          : [{block: node, siblings, opener: node}]
      )
      return false
    }
    if (!isNamedEnd(node)) return true
    // The parent of a keyword always has elements as its children.
    const siblings = parent ? (parent as {children: OrgElement[]}).children : elementsOf(entry)
    if (!searched.has(siblings)) found.push(placesAmong(context, siblings))
    searched.add(siblings)
    return false
  }
  for (const element of [...ownElements(entry)]) walkElements(element, visit)
  return found.flat()
}

/** Cuts a paragraph to its `#+BEGIN:` line, and indents the new content like it. */
function resetBeginLine(context: Context, opener: Paragraph, {children, lead}: NewContent): void {
  const [line] = parseElements(context, firstLineOf(opener))
  if (line?.type === 'paragraph') opener.children = line.children
  const indent = opener.raws?.indent ? {indent: opener.raws.indent} : {}
  opener.raws = {...indent, blank: lead}
  for (const child of children) child.raws = {...child.raws, ...indent}
}

export function fillBlocks(context: Context, all: NewContent[]): void {
  for (const [siblings, contents] of groupBy(all, (each) => each.siblings)) {
    const old = new Set(contents.flatMap(({block}) => block.children))
    const after = new Map<OrgElement | undefined, OrgElement[]>()
    for (const content of contents) {
      const {block, opener, children, lead} = content
      trackSettings(context, block)
      trackSettings(context, {...block, children})
      if (opener.type === 'paragraph') resetBeginLine(context, opener, content)
      else opener.raws = {...opener.raws, lead}
      // A writer may have returned the block's own children.
      after.set(opener.type === 'paragraph' ? opener : undefined, [...children])
    }
    const kept = siblings.splice(0).filter((node) => !old.has(node))
    for (const node of [undefined, ...kept]) {
      if (node) siblings.push(node)
      for (const child of after.get(node) ?? []) siblings.push(child)
    }
  }
}
