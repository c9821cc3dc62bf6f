import type {Element, ElementContent} from 'hast'
import type {Headline, Inlinetask} from 'orga-ast'
import {classes} from '../attributes.js'
import {element, onLines, span, text} from '../hast.js'
import type {Handler, State} from '../state.js'

const CONTAINERS = /^(article|aside|details|div|footer|header|main|nav|section)$/

/** A heading's keyword, priority and tags around its title. */
export function headingParts(
  state: State,
  node: Headline | Inlinetask,
  title: ElementContent[],
  inContents = false
): ElementContent[] {
  const {before, tags} = state.marksOf(node, inContents)
  if (before.length + tags.length === 0) return title
  return [
    ...before.flatMap((mark) => [span(mark.kind, mark.text), text(' ')]),
    ...title,
    ...tags.flatMap((tag) => [text(' '), span('tag', tag)])
  ]
}

export function headingAt(
  state: State,
  depth: number,
  properties: Element['properties'],
  children: ElementContent[]
): Element {
  const level = depth + (state.options.topHeadingLevel ?? 1) - 1
  return element(`h${Math.max(1, Math.min(6, level))}`, properties, children)
}

function withClasses(properties: Element['properties'], node: Headline, key: string) {
  const className = classes(node.data?.properties?.[key])
  return className.length > 0 ? {...properties, className} : properties
}

export const headline: Handler<Headline> = (state, node) => {
  const [title, ...rest] = node.children
  const properties = withClasses({id: node.data?.anchor}, node, 'HTML_HEADLINE_CLASS')
  const heading = headingAt(
    state,
    node.data?.depth ?? node.level,
    properties,
    headingParts(state, node, state.one(title))
  )
  heading.position = title.position
  const container = node.data?.properties?.HTML_CONTAINER?.toLowerCase() ?? ''
  const isAllowed =
    CONTAINERS.test(container) ||
    (state.options.allowDangerousHtml && /^[a-z][a-z\d-]*$/.test(container))
  const children = onLines([heading, ...state.all(rest)])
  return element(
    isAllowed ? container : 'section',
    withClasses({}, node, 'HTML_CONTAINER_CLASS'),
    children
  )
}

export const inlinetask: Handler<Inlinetask> = (state, node) => {
  const [title, ...rest] = node.children
  const heading = element('p', {}, [
    element('strong', {}, headingParts(state, node, state.one(title)))
  ])
  return element('aside', {className: ['inlinetask']}, onLines([heading, ...state.all(rest)]))
}
