// HTML as mdast. It keeps more than rehype-remark does, since Org can say more than Markdown.
import type {Element, Nodes as HastNodes, Root as HastRoot} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {defaultHandlers, type Handle, toMdast} from 'hast-util-to-mdast'
import type {ListItem, Paragraph, PhrasingContent, Root, RootContent} from 'mdast'
import {report} from 'orga-meter'
import type {VFile} from 'vfile'
import {anchor, childrenOf, container, isPhrasing, textOf, visit, withHtml} from './mdast.js'

function elementsIn(node: HastNodes, found: Element[] = []): Element[] {
  if (node.type === 'element') found.push(node)
  if ('children' in node) for (const child of node.children) elementsIn(child, found)
  return found
}

const textIn = (node: HastNodes): string =>
  node.type === 'text' ? node.value : 'children' in node ? node.children.map(textIn).join('') : ''

const hasHeading = (node: Element) => elementsIn(node).some(({tagName}) => /^h\d$/.test(tagName))

/** Stands for `emphasis` during `toMdast`, which would merge neighbours such as `<sub>` and `<sup>`. */
const UNMERGED = 'unmergedEmphasis' as 'emphasis'

/** An inline element that Org has and Markdown lacks, such as `<sub>`. */
const inline: Handle = (state, node) =>
  withHtml({type: UNMERGED, children: state.all(node) as PhrasingContent[]}, {hName: node.tagName})

const block: Handle = (state, node) => container(node.tagName, state.toFlow(state.all(node)))

/** An element with a heading in it is not centered, because a block cannot hold a headline. */
const centered =
  (handle: Handle): Handle =>
  (state, node, parent) => {
    const result = handle(state, node, parent)
    const isCentered = node.tagName === 'center' || node.properties.align === 'center'
    return isCentered && result && !hasHeading(node)
      ? container('center', [result].flat() as RootContent[])
      : result
  }

const descriptions: Handle = (state, node) => {
  const items: ListItem[] = []
  const parts = node.children.flatMap((child) =>
    child.type === 'element' && child.tagName === 'div' ? child.children : [child]
  )
  for (const part of parts) {
    if (part.type !== 'element') continue
    const isEntry = part.tagName === 'dt' || part.tagName === 'dd'
    // Any other element has its own handler, which leaves out a script.
    const children = isEntry ? state.all(part) : state.all({...node, children: [part]})
    if (!isEntry && children.length === 0) continue
    if (isEntry && part.properties.id) children.unshift(anchor(String(part.properties.id)))
    if (part.tagName === 'dt' || items.length === 0) items.push({type: 'listItem', children: []})
    const term: Paragraph = {type: 'paragraph', children: children as PhrasingContent[]}
    const content = part.tagName === 'dt' ? [withHtml(term, {hName: 'dt'})] : state.toFlow(children)
    for (const each of content) items.at(-1)?.children.push(each)
  }
  return {type: 'list', children: items}
}

/** The caption goes first, where it becomes that of the element which follows. */
function captioned(handle: Handle, captionName: string): Handle {
  return (state, node, parent) => {
    const caption = node.children.find(
      (child) => child.type === 'element' && child.tagName === captionName
    )
    const rest = {...node, children: node.children.filter((child) => child !== caption)}
    const content = [handle(state, rest, parent) ?? []].flat()
    if (caption?.type !== 'element') return content
    const children = state.all(caption) as PhrasingContent[]
    return [withHtml({type: 'paragraph', children}, {hName: 'caption'}), ...content]
  }
}

/** A table of Markdown always has a header, so one without gets an empty row. Org needs none. */
const table: Handle = (state, node) => {
  const result = defaultHandlers.table(state, node)
  if (result.type !== 'table') return result
  const hasHeader = elementsIn(node).some(({tagName}) => tagName === 'th' || tagName === 'thead')
  const isAdded = result.children[0]?.children.every(({children}) => children.length === 0)
  return !hasHeader && isAdded
    ? withHtml({...result, children: result.children.slice(1)}, {hName: 'tbody'})
    : result
}

const image: Handle = (state, node) => {
  const {width, height} = node.properties
  return withHtml(defaultHandlers.img(state, node), {hProperties: {width, height}})
}

/** An anchor is no link, and neither is the sign that sites put beside a heading. */
const link: Handle = (state, node) => {
  if (node.properties.href === undefined) return state.all(node)
  const result = defaultHandlers.a(state, node)
  const isSign = /^(|[#¶§\u200b]|🔗)$/u.test(textOf(result).trim())
  const hasImage = elementsIn(node).some(({tagName}) => tagName === 'img')
  return result.url.startsWith('#') && isSign && !hasImage ? undefined : result
}

/** A formula is taken from the TeX that KaTeX, Temml and MediaWiki keep beside their MathML. */
const math: Handle = (state, node) => {
  const source = elementsIn(node).find(
    ({properties}) => properties.encoding === 'application/x-tex'
  )
  if (!source) return state.all(node)
  return {type: node.properties.display === 'block' ? 'math' : 'inlineMath', value: textIn(source)}
}

const HANDLERS: Record<string, Handle> = {
  ...defaultHandlers,
  a: link,
  center: centered(defaultHandlers.div),
  details: block,
  div: centered(defaultHandlers.div),
  dl: descriptions,
  figure: captioned(defaultHandlers.div, 'figcaption'),
  img: image,
  ins: inline,
  math,
  p: centered(defaultHandlers.p),
  // KaTeX draws each formula a second time.
  span: (state, node) =>
    String(node.properties.className) === 'katex-html' ? undefined : state.all(node),
  sub: inline,
  summary: block,
  sup: inline,
  table: captioned(table, 'caption'),
  u: inline
}

/** Where an element has an `id`, an anchor goes before what it becomes, or into its start. */
const anchored =
  (handle: Handle): Handle =>
  (state, node, parent) => {
    const result = [handle(state, node, parent) ?? []].flat()
    const id = node.properties.id ?? (node.tagName === 'a' ? node.properties.name : undefined)
    const [first] = result
    if (!id || first?.type === 'tableRow') return result
    if (first?.type === 'listItem' || first?.type === 'tableCell') {
      const [content = first] = first.type === 'listItem' ? first.children : []
      const into = content.type === 'paragraph' ? content : first
      into.children.unshift(anchor(String(id)) as never)
      return result
    }
    const place = anchor(String(id))
    if (!first || first.type === UNMERGED || isPhrasing(first)) return [place, ...result]
    return [{type: 'paragraph', children: [place as PhrasingContent]}, ...result]
  }

const handlers = Object.fromEntries(
  Object.entries(HANDLERS).map(([name, handle]) => [name, anchored(handle)])
)

export function convertHast(tree: HastRoot): RootContent[] {
  const root = toMdast(tree, {handlers})
  visit(root, (node) => {
    if (node.type === UNMERGED) node.type = 'emphasis'
  })
  return childrenOf(root)
}

function frontMatterOf(elements: Element[]): RootContent[] {
  const fields: Record<string, unknown> = {}
  for (const node of elements) {
    const {name, content, lang} = node.properties
    const key = String(name).toLowerCase()
    if (node.tagName === 'html' && lang) fields.language = lang
    else if (node.tagName === 'title') fields.title ??= textIn(node).trim()
    else if (node.tagName === 'meta' && /^(author|date|description|keywords)$/.test(key))
      fields[key] ??= content
  }
  const value = JSON.stringify(fields, ['title', ...Object.keys(fields)])
  return value === '{}' ? [] : [{type: 'yaml', value}]
}

/**
 * Read an HTML page as mdast, for `fromMdast`. Its title, author and language become front matter.
 * Scripts and styles are left out, and so are drawings, which `file` gets a message about.
 */
export function readHtml(html: string, {file}: {file?: VFile | undefined} = {}): Root {
  const tree = fromHtml(html)
  const elements = elementsIn(tree)
  const drawings = elements.filter(({tagName}) => /^(svg|canvas|embed|object)$/.test(tagName))
  const [first] = drawings
  if (first) {
    const reason = `Org has no \`<${first.tagName}>\`, so this and any later drawing is left out`
    report(file, {source: 'orga-from-mdast', ruleId: 'drawing', reason, place: first.position})
  }
  // A drawing may have a `title` of its own.
  const drawn = new Set(drawings.flatMap((drawing) => elementsIn(drawing)))
  const frontMatter = frontMatterOf(elements.filter((node) => !drawn.has(node)))
  return {type: 'root', children: [...frontMatter, ...convertHast(tree)]}
}
