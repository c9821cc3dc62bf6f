// A complete page around the converted document.
import type {Element, ElementContent, Root} from 'hast'
import {formatDate, toDateTime} from 'orga-ast'
import {element, onLines, text} from './hast.js'
import type {State} from './state.js'

const meta = (name: string, content: string | undefined) =>
  content ? [element('meta', {name, content})] : []

/** The title, subtitle, author and date, as far as the settings show them. */
export function titleBlock(state: State): Element[] {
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

export function headOf(state: State, fallbackTitle: string): Element[] {
  const {metadata, settings} = state.document
  const created = settings.creationTime
    ? formatDate(toDateTime(state.options.now ?? new Date()))
    : undefined
  return [
    element('meta', {charSet: 'utf-8'}),
    ...meta('viewport', 'width=device-width, initial-scale=1'),
    element('title', {}, [text(metadata.title ?? fallbackTitle)]),
    ...meta('author', settings.author ? metadata.author : undefined),
    ...meta('description', metadata.description),
    ...meta('keywords', metadata.keywords.KEYWORDS?.join(' ')),
    ...meta('created', created)
  ]
}

export function pageOf(language: string, head: ElementContent[], body: ElementContent[]): Root {
  const parts = [element('head', {}, onLines(head)), element('body', {}, onLines(body))]
  return {
    type: 'root',
    children: [{type: 'doctype'}, text('\n'), element('html', {lang: language}, onLines(parts))]
  }
}
