import {citationText} from 'orga-export'
import {escapeLatex} from '../escape.js'
import {labelCommand} from '../labels.js'
import type {Handlers} from '../state.js'
import {environment, objects} from '../write.js'
import {slide, slides} from './beamer.js'
import * as blocks from './blocks.js'
import {exampleBlock, fixedWidth, inlineSrcBlock, srcBlock} from './code.js'
import {footnoteReference} from './footnotes.js'
import {link} from './links.js'
import {item, plainList} from './lists.js'
import * as inline from './objects.js'
import {inlinetask, outline, section} from './outline.js'
import {table, tableEl} from './tables.js'

/** The handlers by node type. Call one from your own to wrap its result. */
export const defaultHandlers = {
  root: (state, node) => (state.isBeamer ? slides : outline)(state, node),
  headline: (state, node) => (state.isBeamer ? slide(state, node) : section(state, node)),
  inlinetask,
  section: blocks.container,
  drawer: blocks.container,
  'dynamic-block': blocks.container,
  paragraph: blocks.paragraph,
  'plain-list': plainList,
  item,
  table,
  'table-el': tableEl,
  'center-block': (state, node) => environment('center', '', blocks.container(state, node)),
  'quote-block': blocks.quoteBlock,
  'special-block': blocks.specialBlock,
  'verse-block': blocks.verseBlock,
  'src-block': srcBlock,
  'example-block': exampleBlock,
  'fixed-width': fixedWidth,
  'export-block': inline.raw,
  'latex-environment': blocks.latexEnvironment,
  'horizontal-rule': blocks.horizontalRule,
  keyword: blocks.keyword,
  planning: blocks.planning,
  clock: blocks.clock,
  'property-drawer': blocks.propertyDrawer,

  text: inline.text,
  bold: inline.bold,
  italic: inline.wrapIn('emph'),
  underline: inline.underline,
  'strike-through': inline.wrapIn('sout'),
  subscript: inline.wrapIn('textsubscript'),
  superscript: inline.wrapIn('textsuperscript'),
  code: inline.code,
  verbatim: inline.code,
  'inline-src-block': inlineSrcBlock,
  entity: inline.entity,
  'latex-fragment': inline.fragment,
  'export-snippet': inline.raw,
  'line-break': () => '\\\\\n',
  'statistics-cookie': (_, {value}) => escapeLatex(value),
  timestamp: inline.timestamp,
  target: labelCommand,
  'radio-target': inline.radioTarget,
  link,
  'footnote-reference': footnoteReference,
  citation: (state, node) => objects(state, citationText(node))
} satisfies Partial<Handlers>
