// A complete page around the converted document.
import type {Element, ElementContent, Root as HastRoot} from 'hast'
import {formatDate, type OrgNode, toDateTime} from 'orga-ast'
import type {ExportDocument} from 'orga-export'
import {convert, rootOf, start} from './convert.js'
import {element, onLines, text} from './hast.js'
import type {Options, State} from './state.js'
import {stylesheet} from './stylesheet.js'

export interface PageOptions extends Options {
  /** The URL of a stylesheet to link, in place of the built-in one. */
  css?: string | undefined
  /** The text of a stylesheet to put in the page, in place of the built-in one. */
  style?: string | undefined
}

const meta = (name: string, content: string | undefined) =>
  content ? [element('meta', {name, content})] : []

/** The title, subtitle, author and date, as far as the settings show them. */
function titleBlock(state: State): Element[] {
  const {title, metadata, settings} = state.document
  const byline = [
    settings.author && metadata.author,
    settings.email && metadata.email,
    settings.date && metadata.date
  ].filter(Boolean)
  const line = (className: string, value: string | undefined) =>
    value ? [element('p', {className: [className]}, [text(value)])] : []
  const titles =
    settings.title && metadata.title
      ? [element('h1', {}, state.all(title)), ...line('subtitle', metadata.subtitle)]
      : []
  const children = [...titles, ...line('byline', byline.join(' · '))]
  return children.length > 0 ? [element('header', {}, onLines(children))] : []
}

function headOf(state: State, {css, style = stylesheet}: PageOptions): ElementContent[] {
  const {metadata, settings} = state.document
  const extras = ['HTML_HEAD', 'HTML_HEAD_EXTRA'].flatMap((key) => metadata.keywords[key] ?? [])
  const created = settings.creationTime
    ? formatDate(toDateTime(state.options.now ?? new Date()))
    : undefined
  return [
    element('meta', {charSet: 'utf-8'}),
    ...meta('viewport', 'width=device-width, initial-scale=1'),
    element('title', {}, [text(metadata.title ?? state.options.file?.stem ?? 'Untitled')]),
    ...meta('author', settings.author ? metadata.author : undefined),
    ...meta('description', metadata.description),
    ...meta('keywords', metadata.keywords.KEYWORDS?.join(' ')),
    ...meta('created', created),
    css
      ? element('link', {rel: ['stylesheet'], href: css})
      : // Nothing in a `style` element is escaped, and its end tag would end it early.
        element('style', {}, [text(style.replace(/<(?=\/style)/gi, '\\3c '))]),
    ...state.all(extras.map((value) => ({type: 'keyword', key: 'HTML', value})))
  ]
}

/** Convert an Org tree to a complete page. Its title is the `h1`, so headlines start at `h2`. */
export function toHastPage(tree: OrgNode | ExportDocument, given: PageOptions = {}): HastRoot {
  const options = {...given, topHeadingLevel: given.topHeadingLevel ?? 2}
  const state = start(tree, options)
  const blocks = convert(state)
  const head = element('head', {}, onLines(headOf(state, options)))
  const main = element('main', {}, onLines([...titleBlock(state), ...blocks]))
  const parts = onLines([head, element('body', {}, onLines([main]))])
  const page = element('html', {lang: state.document.metadata.language}, parts)
  return rootOf(state, [{type: 'doctype'}, text('\n'), page])
}
