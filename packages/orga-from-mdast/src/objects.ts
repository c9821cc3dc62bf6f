// Converts Markdown's phrasing content, such as text and emphasis, to Org's objects.
import type * as Md from 'mdast'
import {build, type OrgObject, toText} from 'orga-ast'
import {image, link, unbracket, wikiLink} from './links.js'
import {childrenOf, htmlDataOf, isAnchor, isPhrasing} from './mdast.js'
import {type Context, lose, within} from './state.js'

type Markup = 'bold' | 'italic' | 'strike-through' | 'underline' | 'subscript' | 'superscript'

const BY_TAG = new Map<string | undefined, Markup>([
  ['sub', 'subscript'],
  ['sup', 'superscript'],
  ['u', 'underline'],
  ['ins', 'underline']
])

const SCRIPT = /^su(b|per)script$/

const ONE_LINE = /^(title|table-cell|item-tag|caption|link)$/

const isOneLine = ({around}: Context) => around.some((type) => ONE_LINE.test(type))

export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n')

export const commentIn = (html: string): string | undefined =>
  /^<!--((?:(?!-->).)*)-->$/s.exec(html.trim())?.[1]?.trim()

function text({value}: Md.Text, context: Context): OrgObject[] {
  if (/\S[_^]\S/.test(value)) context.exportOptions.add('^:{}')
  if (value.includes('--')) context.exportOptions.add('-:nil')
  const lines = withLineFeeds(value)
  return [build.text(isOneLine(context) ? lines.replaceAll('\n', ' ') : lines)]
}

function markup(type: Markup, node: Md.Parent, context: Context): OrgObject[] {
  if (context.around.includes(type)) return context.objects(node.children)
  const children = within(context, type, () => context.objects(node.children))
  const isEmpty = children.every((child) => child.type === 'text' && !child.value.trim())
  if (isEmpty) return children
  if (!SCRIPT.test(type) || !/[{}]/.test(toText(children))) return [{type, children}]
  lose(context, 'script', 'A subscript or a superscript cannot hold a brace, so it is text', node)
  return children
}

function code(node: Md.InlineCode | Md.Code, context: Context): OrgObject[] {
  let value = node.value.replace(/\r\n?|\n/g, ' ')
  if (!value.trim()) return [build.text(value)]
  if (value.includes('|') && context.around.includes('table-cell')) {
    lose(context, 'bar-in-code', 'Code in a cell cannot hold `|`, so it has the similar `∣`', node)
    value = value.replaceAll('|', '∣')
  }
  return [{type: value.includes('~') && !value.includes('=') ? 'verbatim' : 'code', value}]
}

function math({value}: {value: string}, {around}: Context): OrgObject[] {
  const line = value.trim().replace(/\s+/g, ' ')
  const tex = around.includes('table-cell')
    ? line.replaceAll('\\|', '\\Vert{}').replaceAll('|', '\\vert{}')
    : line
  return [{type: 'latex-fragment', value: `\\(${tex}\\)`}]
}

function snippet(backend: string, raw: string, {around}: Context): OrgObject {
  const line = raw
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replaceAll('@', (sign, index, all) =>
      all[index + 1] === '@' || index === all.length - 1 ? '&#64;' : sign
    )
  const value = around.includes('table-cell') ? line.replaceAll('|', '&#124;') : line
  return {type: 'export-snippet', backend, value}
}

function html(node: Md.Html, context: Context): OrgObject[] {
  if (isAnchor(node)) return []
  const comment = commentIn(node.value)
  if (comment === undefined) keepRaw(node, context)
  return [snippet(comment === undefined ? 'html' : 'comment', comment ?? node.value, context)]
}

export function keepRaw(node: Md.Html, context: Context): void {
  lose(
    context,
    'raw-html',
    'Org has no form for this HTML, so only an export to HTML shows it',
    node
  )
}

function lineBreak(_: Md.Break, context: Context): OrgObject[] {
  if (context.around.at(-1) === 'table-cell')
    return [build.text(' '), snippet('html', '<br>', context)]
  return isOneLine(context) ? [build.text(' ')] : [{type: 'line-break'}]
}

function outsideLink(context: Context, object: OrgObject): OrgObject[] {
  if (!context.around.includes('link')) return [object]
  context.afterLink.push(object)
  return []
}

/** The `<<target>>` of a node that a link leads to, or that has an anchor for other pages. */
export function targetFor(node: Md.Node, context: Context): OrgObject[] {
  const value = context.page.names.get(node)
  return value === undefined ? [] : outsideLink(context, {type: 'target', value})
}

const HANDLERS: Record<string, (node: never, context: Context) => OrgObject[]> = {
  text,
  emphasis: (node: Md.Emphasis, context) =>
    markup(BY_TAG.get(htmlDataOf(node).hName) ?? 'italic', node, context),
  strong(node: Md.Strong, context) {
    if (htmlDataOf(node).hName === 'mark')
      lose(context, 'highlight', 'Org has no highlighting, so this text is bold', node)
    return markup('bold', node, context)
  },
  delete: (node: Md.Delete, context) => markup('strike-through', node, context),
  inlineCode: code,
  code,
  inlineMath: math,
  math,
  html,
  break: lineBreak,
  link,
  linkReference: link,
  image,
  imageReference: image,
  wikiLink,
  footnote: (node: Md.Parent, context) =>
    outsideLink(context, {type: 'footnote-reference', children: context.objects(node.children)}),
  footnoteReference: ({identifier}: Md.FootnoteReference, context) =>
    outsideLink(context, build.footnoteReference(context.labelOf(identifier)))
}

export function reportUnknown(node: Md.Node, context: Context): void {
  lose(
    context,
    'unknown-node',
    `A \`${node.type}\` node is not known, so only its text is kept`,
    node
  )
}

const BLOCKS = /^(paragraph|heading|blockquote|list|table|thematicBreak|containerDirective)/

/** HTML may have paragraphs and lists where Org has only a line of text. */
function flatten(node: Md.RootContent, context: Context): OrgObject[] {
  const content = 'value' in node ? [build.text(node.value)] : context.objects(childrenOf(node))
  if (!BLOCKS.test(node.type)) reportUnknown(node, context)
  else if (node.type !== 'paragraph')
    lose(context, 'block-in-text', 'Org has only text here, so this block becomes text', node)
  return isPhrasing(node) ? content : [build.text(' '), ...content, build.text(' ')]
}

export function toObjects(nodes: readonly Md.RootContent[], context: Context): OrgObject[] {
  const objects: OrgObject[] = []
  for (const node of nodes) {
    const handle = context.options.objects?.[node.type] ?? HANDLERS[node.type] ?? flatten
    for (const object of [...targetFor(node, context), ...handle(node as never, context)]) {
      const last = objects.at(-1)
      // Org has a subscript or a superscript only right after text, so it may need a word joiner.
      const followsText = last?.type === 'text' && /\S/.test(last.value.slice(-1))
      if (!followsText && SCRIPT.test(object.type)) objects.push(build.text('\u2060'))
      if (object.type !== 'text' || last?.type !== 'text') objects.push(object)
      else last.value += last.value.endsWith(' ') ? object.value.replace(/^ /, '') : object.value
    }
  }
  unbracket(objects)
  return objects
}

/** The objects of a paragraph, a title or a cell, without blanks or a line break at their ends. */
export function lineOf(
  type: string,
  nodes: readonly Md.RootContent[],
  context: Context
): OrgObject[] {
  const objects = within(context, type, () => context.objects(nodes))
  const isSeen = (node: OrgObject) =>
    node.type === 'text' ? /[^ \t\n]/.test(node.value) : node.type !== 'line-break'
  const kept = objects.slice(objects.findIndex(isSeen), objects.findLastIndex(isSeen) + 1)
  kept.forEach((node, index) => {
    if (node.type !== 'text') return
    if (index === 0 || kept[index - 1]?.type === 'line-break')
      node.value = node.value.replace(/^[ \t\n]+/, '')
    if (index === kept.length - 1) node.value = node.value.replace(/(?<![ \t\n])[ \t\n]+$/, '')
  })
  return kept.filter((node) => node.type !== 'text' || node.value)
}
