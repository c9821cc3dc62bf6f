// A complete page around the converted document.
import type {Element, ElementContent, Root as HastRoot} from 'hast'
import {formatDate, type OrgNode, toDateTime} from 'orga-ast'
import type {ExportDocument} from 'orga-export'
import {convert, createHtmlState, rootOf} from './convert.js'
import {element, onLines, text} from './hast.js'
import type {Options, State} from './state.js'
import {stylesheet} from './stylesheet.js'

/** The options of `toHastPage` and `toHtmlPage`. */
export interface PageOptions extends Options {
  /** The URL of a stylesheet to link to, instead of embedding one. */
  css?: string | undefined
  /** The CSS to embed in the page. Default: `stylesheet`. */
  style?: string | undefined
}

const meta = (name: string, content: string | undefined) =>
  content ? [element('meta', {name, content})] : []

/** The title, subtitle, author and date, if the settings show them. */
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

/**
 * Converts an Org tree to a complete page. The title is the `h1`, so headlines start at `h2`.
 *
 * @param tree A root, any other node, or a document that orga-export has prepared for `htmlFormat`.
 * @returns A hast root with a doctype and an `html` element.
 * @throws {TypeError} If `tree` is not a node.
 * @throws {LimitError} If the work exceeds the limits and there is no `file`.
 */
export function toHastPage(tree: OrgNode | ExportDocument, given: PageOptions = {}): HastRoot {
  const options = {...given, topHeadingLevel: given.topHeadingLevel ?? 2}
  const state = createHtmlState(tree, options)
  const blocks = convert(state)
  const head = element('head', {}, onLines(headOf(state, options)))
  const main = element('main', {}, onLines([...titleBlock(state), ...blocks]))
  const parts = onLines([head, element('body', {}, onLines([main]))])
  const page = element('html', {lang: state.document.metadata.language}, parts)
  return rootOf(state, [{type: 'doctype'}, text('\n'), page])
}
