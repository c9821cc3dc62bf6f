import {entityText, type OrgParent, type Text} from 'orga-ast'
import {citationText, silentHandlers} from 'orga-export'
import {element, text} from '../hast.js'
import type {Handler, Handlers} from '../state.js'
import * as blocks from './blocks.js'
import * as code from './code.js'
import {footnoteDefinition, footnoteReference} from './footnotes.js'
import {link, radioTarget, target} from './link.js'
import {item, plainList} from './list.js'
import {headline, inlinetask} from './outline.js'
import {keyword, raw} from './raw.js'
import {table, tableCell} from './table.js'
import * as time from './time.js'

/** Chinese and Japanese, which have no spaces between words. Korean does have them. */
const UNSPACED = '\\u2e80-\\u312f\\u3190-\\u9fff\\uf900-\\ufaff\\uff01-\\uff9f'
const CJK_LINE_END = new RegExp(`(?<=[${UNSPACED}])\\n(?=[${UNSPACED}])`, 'g')

const contents: Handler<OrgParent> = (state, node) => state.all(node.children)

const wrapIn =
  (tagName: string): Handler<OrgParent> =>
  (state, node) =>
    element(tagName, {}, state.all(node.children))

const plainText: Handler<Text> = (state, {value}) =>
  text(state.options.joinCjkLines ? value.replace(CJK_LINE_END, '') : value)

/** The built-in handler for each type of Org node. Your own handlers can call them. */
export const defaultHandlers: Readonly<Handlers> = {
  root: contents,
  section: contents,
  headline,
  inlinetask,
  title: contents,
  planning: time.planning,
  scheduled: time.planningEntry,
  deadline: time.planningEntry,
  closed: time.planningEntry,
  clock: time.clock,
  'property-drawer': (state, node) =>
    element('pre', {className: ['properties']}, state.all(node.children)),
  'node-property': (_, {key, value}) => text(`${key}:${value && ` ${value}`}\n`),

  paragraph: blocks.paragraph,
  'quote-block': blocks.quoteBlock,
  'center-block': blocks.centerBlock,
  'special-block': blocks.specialBlock,
  'verse-block': blocks.verseBlock,
  'dynamic-block': blocks.transparent,
  drawer: blocks.transparent,
  'horizontal-rule': blocks.horizontalRule,
  'src-block': code.codeBlock,
  'example-block': code.codeBlock,
  'fixed-width': code.fixedWidth,
  'latex-environment': code.latexEnvironment,
  'plain-list': plainList,
  item,
  'item-tag': contents,
  table,
  'table-el': table,
  'table-row': wrapIn('tr'),
  'table-cell': tableCell,
  'footnote-definition': footnoteDefinition,
  'export-block': raw,
  keyword,
  caption: contents,

  text: plainText,
  bold: wrapIn('strong'),
  italic: wrapIn('em'),
  underline: wrapIn('u'),
  'strike-through': wrapIn('del'),
  subscript: wrapIn('sub'),
  superscript: wrapIn('sup'),
  code: code.inlineCode,
  verbatim: code.inlineCode,
  'statistics-cookie': code.inlineCode,
  'inline-src-block': code.inlineSrcBlock,
  'latex-fragment': code.latexFragment,
  entity: (_, {name}) => text(entityText(name) ?? `\\${name}`),
  'line-break': () => [element('br'), text('\n')],
  timestamp: time.timestamp,
  link,
  target,
  'radio-target': radioTarget,
  'footnote-reference': footnoteReference,
  'export-snippet': raw,
  citation: (state, node) => element('cite', {}, state.all(citationText(node))),
  'citation-reference': (_, {key}) => text(key),
  'citation-prefix': contents,
  'citation-suffix': contents,

  ...silentHandlers
}
