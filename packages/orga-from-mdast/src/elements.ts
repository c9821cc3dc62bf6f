// Converts Markdown's blocks, such as paragraphs and lists, to Org's elements.
import type * as Md from 'mdast'
import type {Math as MdMath} from 'mdast-util-math'
import {build, type Item, type OrgElement, type OrgNode} from 'orga-ast'
import {fromRows, keepAsData} from 'orga-table'
import {attributesOf, toImage} from './links.js'
import {
  type Container,
  childrenOf,
  htmlDataOf,
  isPhrasing,
  visibleOf,
  type WikiLink
} from './mdast.js'
import {commentIn, keepRaw, lineOf, reportUnknown, targetFor, withLineFeeds} from './objects.js'
import {type Context, lose, within} from './state.js'

/** Put a blank line after each node but the last. */
export function spaced<Kind extends OrgNode>(nodes: Kind[]): Kind[] {
  for (const node of nodes.slice(0, -1)) node.raws = {...node.raws, blank: 1}
  return nodes
}

const comment = (text: string): OrgElement[] =>
  text ? [{type: 'comment', value: withLineFeeds(text)}] : []

/** An image that is a paragraph, also within a link, keeps its attributes. */
function figureIn(node: Md.Paragraph, context: Context) {
  node.children = node.children.map(
    (child: Md.Node) =>
      (child.type === 'wikiLink' && toImage(context, child as WikiLink)) || (child as Md.Text)
  )
  const [only, more] = visibleOf(node.children)
  const [inner, other] = only?.type.startsWith('link') ? visibleOf(childrenOf(only)) : [only]
  const isImage = inner?.type === 'image' || inner?.type === 'imageReference'
  return isImage && !more && !other ? inner : undefined
}

/** `$$x$$` on a line of its own is displayed, though remark-math takes it for inline math. */
function isDisplayed({value, position}: Md.Literal): boolean {
  return (position?.end.offset ?? 0) - (position?.start.offset ?? 0) >= value.length + 4
}

function paragraph(node: Md.Paragraph, context: Context): OrgElement[] {
  const [only, more] = node.children
  if (only?.type === 'inlineMath' && !more && isDisplayed(only)) return math(only)
  if (only && node.children.every((child) => child.type === 'html' && child.value))
    return html(
      {...only, type: 'html', value: (node.children as Md.Html[]).map(({value}) => value).join('')},
      context
    )
  const figure = figureIn(node, context)
  if (figure) context.figures.add(figure)
  const children = lineOf('paragraph', node.children, context)
  const attributes = figure && attributesOf(context, figure)
  const affiliated = attributes ? {affiliated: [build.keyword('ATTR_HTML', attributes)]} : {}
  return children.length > 0 ? [{type: 'paragraph', ...affiliated, children}] : []
}

function heading(node: Md.Heading, context: Context): OrgElement[] {
  lose(
    context,
    'nested-heading',
    'A list or a block cannot hold a headline, so it is bold text',
    node
  )
  return paragraph(
    {type: 'paragraph', children: [{type: 'strong', children: node.children}]},
    context
  )
}

/** A block ends at the first end line of its name, so it cannot be within another of that name. */
function block(names: string[], node: Md.Parent, context: Context): OrgElement[] {
  const name = names.find((each) => !context.around.includes(`#${each}`))
  if (!name) {
    const reason = `Org cannot nest \`${names[0]}\` blocks so deeply, so this one joins the one around it`
    lose(context, 'nested-block', reason, node)
    return context.elements(node.children)
  }
  const children = spaced(within(context, `#${name}`, () => context.elements(node.children)))
  if (name === 'quote' || name === 'center') return [{type: `${name}-block`, children}]
  return [{type: 'special-block', name, children}]
}

const QUOTES = ['quote', 'quotation']

function directive(node: Container, context: Context): OrgElement[] {
  const name = node.name.toLowerCase().replace(/[^\w-]/g, '-')
  if (name === 'quote') return block(QUOTES, node, context)
  // In a block with one of these names, Org would not read the content as elements.
  const isTaken = /^(|src|example|export|comment|verse)$/.test(name)
  return block([isTaken ? `${name}-box` : name], node, context)
}

function item(node: Md.ListItem, bullet: string, context: Context): Item {
  const [first, ...rest] = node.children
  const isTerm = first && htmlDataOf(first).hName === 'dt'
  const tag = isTerm ? lineOf('item-tag', childrenOf(first), context) : []
  const content = context.elements(isTerm ? rest : node.children)
  const checkbox =
    typeof node.checked === 'boolean' && ({checkbox: node.checked ? 'on' : 'off'} as const)
  const fields = {bullet, ...checkbox, ...(tag.length > 0 && {tag})}
  const result = build.item(fields)
  return {...result, children: [...result.children, ...(node.spread ? spaced(content) : content)]}
}

function list(node: Md.List, context: Context): OrgElement[] {
  const start = node.start ?? 1
  const children = node.children.map((child, index) =>
    item(child, node.ordered ? `${start + index}.` : '-', context)
  )
  const [first] = children
  if (!first) return []
  if (node.ordered && start !== 1) first.counter = start
  const isLoose = node.spread || node.children.some(({spread}) => spread)
  return [{...build.list(first), children: isLoose ? spaced(children) : children}]
}

function code(node: Md.Code): OrgElement[] {
  const value = withLineFeeds(node.value)
  // Such as `js{1,3}`, `rust,ignore` and `{r setup}`.
  const [, language, extra = ''] =
    /^\{?\.?([\p{L}\d][\p{L}\d_+#.-]*)?(.*)/su.exec(node.lang ?? '') ?? []
  if (language === 'math') return math(node)
  // As header arguments these could run the block, or write it to a file.
  const info =
    node.meta || /[^}]/.test(extra) ? [node.lang, node.meta].filter(Boolean).join(' ') : ''
  const affiliated = info ? {affiliated: [build.keyword('ATTR_MARKDOWN', `:info ${info}`)]} : {}
  // Org takes away the indentation that all lines have, unless it is told not to.
  const switches = /\S/.test(value) && !/^\S/m.test(value) ? {switches: '-i'} : {}
  const fields = {...affiliated, ...switches, value}
  return [language ? {type: 'src-block', language, ...fields} : {type: 'example-block', ...fields}]
}

const DISPLAYED =
  /^\\begin\{((?:equation|align|alignat|flalign|gather|multline|eqnarray)\*?)\}.*\\end\{\1\}$/s

function math({value}: Md.Literal): OrgElement[] {
  // A star at the start of a line would start a headline.
  const tex = withLineFeeds(value)
    .trim()
    .replace(/\n\s*\n/g, '\n')
    .replace(/^\*/gm, ' *')
  if (DISPLAYED.test(tex)) return [{type: 'latex-environment', value: tex}]
  if (tex.includes('\n'))
    return [{type: 'latex-environment', value: `\\begin{equation*}\n${tex}\n\\end{equation*}`}]
  return [build.paragraph({type: 'latex-fragment', value: `\\[ ${tex} \\]`})]
}

function table(node: Md.Table, context: Context): OrgElement[] {
  const rows = node.children.map((row) =>
    childrenOf(row).map((cell) => lineOf('table-cell', childrenOf(cell), context))
  )
  if (rows.every((row) => row.length === 0)) return []
  const header = htmlDataOf(node).hName !== 'tbody'
  const result = fromRows(rows, {header, limits: context.meter})
  keepAsData(result)
  if (node.align?.some((side) => side === 'center' || side === 'right')) {
    const cookies = result.children[0]?.children.map((_, index) => node.align?.[index]?.[0])
    result.children.unshift(build.tableRow(cookies?.map((side) => (side ? `<${side}>` : '')) ?? []))
  }
  return [result]
}

function html(node: Md.Html, context: Context): OrgElement[] {
  const text = commentIn(node.value)
  if (text !== undefined) return comment(text)
  keepRaw(node, context)
  return [{type: 'export-block', backend: 'html', value: withLineFeeds(node.value)}]
}

function footnote(node: Md.FootnoteDefinition, context: Context): OrgElement[] {
  const around = context.around.splice(0)
  const definition = build.footnoteDefinition(context.labelOf(node.identifier))
  context.footnotes.push(definition)
  definition.children = spaced(context.elements(node.children))
  context.around.push(...around)
  return []
}

/** A definition that no link uses shows nothing, and often is meant as a comment. */
function definition(node: Md.Definition, {destinations}: Context): OrgElement[] {
  if (destinations.has(node)) return []
  const isComment = /^(#|<>)?$/.test(node.url) && node.title
  return comment(
    isComment ||
      [`${node.label ?? node.identifier}:`, node.url, node.title].filter(Boolean).join(' ')
  )
}

const HANDLERS: Record<string, (node: never, context: Context) => OrgElement[]> = {
  paragraph,
  heading,
  blockquote: (node: Md.Blockquote, context) => block(QUOTES, node, context),
  containerDirective: directive,
  list,
  code,
  // What follows the opening `$$` on its line is a part of the formula.
  math: (node: MdMath) => math({...node, value: `${node.meta ?? ''}\n${node.value}`}),
  table,
  html,
  thematicBreak: () => [{type: 'horizontal-rule'}],
  footnoteDefinition: footnote,
  definition
}

function unknown(node: Md.RootContent, context: Context): OrgElement[] {
  reportUnknown(node, context)
  return 'value' in node
    ? code({type: 'code', value: node.value})
    : context.elements(childrenOf(node))
}

/** HTML may have text that is in no paragraph. */
function inParagraphs(nodes: readonly Md.RootContent[], context: Context): Md.RootContent[] {
  const blocks: Md.RootContent[] = []
  let open: Md.RootContent[] | undefined
  for (const node of nodes) {
    if (!isPhrasing(node) && !context.options.objects?.[node.type]) {
      open = undefined
      blocks.push(node)
    } else if (open) open.push(node)
    else {
      open = [node]
      blocks.push({
        type: 'paragraph',
        children: open as Md.PhrasingContent[],
        position: node.position
      })
    }
  }
  return blocks
}

const TAKES_CAPTION = /^(paragraph|table|(src|example|quote)-block|latex-environment)$/

export function toElements(nodes: readonly Md.RootContent[], context: Context): OrgElement[] {
  const elements: OrgElement[] = []
  let followsCaption = false
  for (const node of inParagraphs(nodes, context)) {
    const handle = context.options.elements?.[node.type] ?? HANDLERS[node.type] ?? unknown
    const target = targetFor(node, context)
    const made = handle(node as never, context)
    const [first] = made
    if (!first) continue
    const caption = elements.at(-1)
    if (followsCaption && caption?.type === 'paragraph' && TAKES_CAPTION.test(first.type)) {
      elements.pop()
      const children = caption.children.map((each) =>
        each.type === 'line-break' ? build.text(' ') : each
      )
      const own = 'affiliated' in first ? (first.affiliated ?? []) : []
      Object.assign(first, {affiliated: [{type: 'caption', children}, ...own]})
    }
    followsCaption = htmlDataOf(node).hName === 'caption'
    if (first.type === 'paragraph') first.children.unshift(...target)
    else if (target.length > 0) elements.push(build.paragraph(...target))
    // The writer's messages then name a line of the source.
    for (const element of made)
      elements.push(node.position ? {...element, position: node.position} : element)
  }
  return elements
}
