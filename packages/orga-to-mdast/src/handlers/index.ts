import type {TableCell} from 'mdast'
import {entityText, type Literal, type OrgParent, type PlanningEntry} from 'orga-ast'
import {
  citationText,
  fixedWidthText,
  mathOf,
  planningInOrder,
  silentHandlers,
  timestampText
} from 'orga-export'
import {anchor, blocks, html, paragraph, phrasing, text} from '../mdast.js'
import type {Handler, Handlers} from '../state.js'
import {codeBlock, displayMath, item, paragraphs, plainList, table, verseBlock} from './blocks.js'
import {link} from './link.js'
import {contentsTable, headline, inlinetask} from './outline.js'

const contents: Handler<OrgParent> = (state, node) => state.all(node.children)

const quote: Handler<OrgParent> = (state, node) => ({
  type: 'blockquote',
  children: blocks(state, node.children)
})

/** Markdown cannot nest a kind of emphasis in itself. */
const emphasis =
  (type: 'strong' | 'emphasis' | 'delete'): Handler<OrgParent> =>
  (state, node) => ({
    type,
    children: phrasing(state, node.children).flatMap((child) =>
      child.type === type ? child.children : child
    )
  })

/** The text is outside the HTML nodes, so it stays if a renderer drops HTML. */
const betweenTags =
  (name: string): Handler<OrgParent> =>
  (state, node) => [html(`<${name}>`), ...state.all(node.children), html(`</${name}>`)]

const inlineCode: Handler<Literal> = (_, {value}) => ({
  type: 'inlineCode',
  value: value.replaceAll('\n', ' ')
})

const planningEntry: Handler<PlanningEntry> = (state, node) => [
  text(`${node.type.toUpperCase()}: `),
  ...state.all(node.children)
]

const raw: Handler = (state, node) => {
  const value = state.rawOf(node)
  if (value === undefined) return undefined
  if (state.options.allowDangerousHtml) return html(value)
  state.warn(
    node,
    'Raw Markdown and HTML are left out; `allowDangerousHtml` (--allow-html) keeps them',
    'dropped-html'
  )
  return undefined
}

/** The built-in handler for each type of Org node. Your own handlers can call them. */
export const defaultHandlers: Readonly<Handlers> = {
  root: contents,
  section: contents,
  headline,
  inlinetask,
  title: contents,
  planning: (state, node) =>
    paragraph(
      planningInOrder(node).flatMap((entry, index) => [
        ...(index > 0 ? [text(' ')] : []),
        ...phrasing(state, [entry])
      ])
    ),
  scheduled: planningEntry,
  deadline: planningEntry,
  closed: planningEntry,
  clock: (state, {children, duration}) =>
    paragraph([
      text('CLOCK: '),
      ...phrasing(state, children),
      ...(duration ? [text(` (${duration})`)] : [])
    ]),
  'property-drawer': (state, node) => ({
    type: 'code',
    value: node.children
      .flatMap((property) => state.one(property))
      .map((line) => ('value' in line ? line.value : ''))
      .join('\n')
  }),
  'node-property': (_, {key, value}) => text(`${key}:${value && ` ${value}`}`),

  paragraph: paragraphs,
  'quote-block': quote,
  'center-block': contents,
  'special-block': (state, node) =>
    (node.name.toLowerCase() === 'quotation' ? quote : contents)(state, node),
  'verse-block': verseBlock,
  'dynamic-block': contents,
  drawer: contents,
  'horizontal-rule': () => ({type: 'thematicBreak'}),
  'src-block': codeBlock,
  'example-block': codeBlock,
  'fixed-width': (_, node) => ({type: 'code', value: fixedWidthText(node)}),
  'latex-environment': (_, {value}) => displayMath(value),
  'plain-list': plainList,
  item,
  'item-tag': contents,
  table,
  'table-el': table,
  'table-row': (state, node) => ({
    type: 'tableRow',
    children: state.all(node.children) as TableCell[]
  }),
  'table-cell': (state, node) => ({type: 'tableCell', children: phrasing(state, node.children)}),
  'footnote-definition': (state, {label, children}) => ({
    type: 'footnoteDefinition',
    identifier: label,
    label,
    children: blocks(state, children)
  }),
  'export-block': raw,
  keyword: (state, node) =>
    node.data?.contents ? contentsTable(state, node.data.contents) : raw(state, node),
  caption: contents,

  text: (_, {value}) => text(value),
  bold: emphasis('strong'),
  italic: emphasis('emphasis'),
  underline: betweenTags('ins'),
  'strike-through': emphasis('delete'),
  subscript: betweenTags('sub'),
  superscript: betweenTags('sup'),
  code: inlineCode,
  verbatim: inlineCode,
  'statistics-cookie': inlineCode,
  'inline-src-block': inlineCode,
  'latex-fragment': (_, node) => {
    const value = mathOf(node)?.value
    if (!value?.trim()) return text(node.value)
    return {
      type: 'inlineMath',
      value,
      data: {
        hName: 'code',
        hProperties: {className: ['language-math', 'math-inline']},
        hChildren: [text(value)]
      }
    }
  },
  entity: (_, {name}) => text(entityText(name) ?? `\\${name}`),
  'line-break': () => ({type: 'break'}),
  timestamp: (_, node) => text(timestampText(node)),
  link,
  target: (_, {data}) => anchor(data?.anchor ?? ''),
  'radio-target': (state, node) => [anchor(node.data?.anchor ?? ''), ...state.all(node.children)],
  'footnote-reference': (_, {label = ''}) => ({
    type: 'footnoteReference',
    identifier: label,
    label
  }),
  'export-snippet': raw,
  citation: (state, node) => state.all(citationText(node)),
  'citation-reference': (_, {key}) => text(key),
  'citation-prefix': contents,
  'citation-suffix': contents,

  ...silentHandlers
}
