import {
  entityText,
  type Literal,
  type NodeProperty,
  type OrgParent,
  type PlanningEntry
} from 'orga-ast'
import {
  citationText,
  fixedWidthText,
  planningInOrder,
  silentHandlers,
  timestampText
} from 'orga-export'
import {anchoredInlines} from '../anchors.js'
import {type Handler, type Handlers, inlines} from '../state.js'
import {code, type Markup, para, spaced, words} from '../tree.js'
import {centerBlock, paragraph, quoteBlock, specialBlock, verseBlock} from './blocks.js'
import {codeBlock, languageOf, verbatim} from './code.js'
import {footnoteReference} from './footnotes.js'
import {link} from './link.js'
import {item, plainList} from './list.js'
import {latexEnvironment, latexFragment} from './math.js'
import {headline, inlinetask} from './outline.js'
import {keyword, raw} from './raw.js'
import {table} from './table.js'

const contents: Handler<OrgParent> = (state, node) => state.all(node.children)

const markup =
  (t: Markup): Handler<OrgParent> =>
  (state, node) => ({t, c: inlines(state, node.children)})

const inlineCode: Handler<Literal> = (_, {value}) => code(value)

const planningEntry: Handler<PlanningEntry> = (state, node) => [
  ...words(`${node.type.toUpperCase()}: `),
  ...state.all(node.children)
]

const propertyText = ({key, value}: NodeProperty) => `${key}:${value && ` ${value}`}`

/** The handlers by node type. Call one from your own handler to wrap its result. */
export const defaultHandlers: Readonly<Handlers> = {
  root: contents,
  section: contents,
  headline,
  inlinetask,
  title: contents,
  planning: (state, node) =>
    para(spaced(planningInOrder(node).map((entry) => inlines(state, [entry])))),
  scheduled: planningEntry,
  deadline: planningEntry,
  closed: planningEntry,
  clock: (state, {children, duration}) =>
    para([
      ...words('CLOCK: '),
      ...inlines(state, children),
      ...words(duration ? ` (${duration})` : '')
    ]),
  'property-drawer': (state, {children}) => verbatim(state, children.map(propertyText).join('\n')),
  'node-property': (_, node) => words(propertyText(node)),

  paragraph,
  'quote-block': quoteBlock,
  'center-block': centerBlock,
  'special-block': specialBlock,
  'verse-block': verseBlock,
  'dynamic-block': contents,
  drawer: contents,
  'horizontal-rule': () => ({t: 'HorizontalRule'}),
  'src-block': codeBlock,
  'example-block': codeBlock,
  'fixed-width': (state, node) => verbatim(state, fixedWidthText(node)),
  'latex-environment': latexEnvironment,
  'plain-list': plainList,
  item,
  'item-tag': contents,
  table,
  'table-el': table,
  'table-row': contents,
  'table-cell': contents,
  'footnote-definition': contents,
  'export-block': raw,
  keyword,
  caption: contents,

  text: (_, {value}) => words(value),
  bold: markup('Strong'),
  italic: markup('Emph'),
  underline: markup('Underline'),
  'strike-through': markup('Strikeout'),
  subscript: markup('Subscript'),
  superscript: markup('Superscript'),
  code: inlineCode,
  verbatim: inlineCode,
  'statistics-cookie': inlineCode,
  'inline-src-block': (state, {value, language}) => code(value, languageOf(state, language)),
  'latex-fragment': latexFragment,
  entity: (_, {name}) => words(entityText(name) ?? `\\${name}`),
  'line-break': () => ({t: 'LineBreak'}),
  timestamp: (_, node) => words(timestampText(node)),
  link,
  target: (state, {data}) => anchoredInlines(state, data?.anchor, []),
  'radio-target': (state, node) =>
    anchoredInlines(state, node.data?.anchor, inlines(state, node.children)),
  'footnote-reference': footnoteReference,
  'export-snippet': raw,
  citation: (state, node) => state.all(citationText(node)),
  'citation-reference': (_, {key}) => words(key),
  'citation-prefix': contents,
  'citation-suffix': contents,

  ...silentHandlers
}
