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
  const names = node.data?.properties?.[key]
  if (!names) return properties
  const className = classes(names)
  return className.length > 0 ? {...properties, className} : properties
}

function containerOf({options}: State, {data}: Headline): string {
  const name = data?.properties?.HTML_CONTAINER?.toLowerCase()
  const allowed = options.allowDangerousHtml ? /^[a-z][a-z\d-]*$/ : CONTAINERS
  return name && allowed.test(name) ? name : 'section'
}

export const headline: Handler<Headline> = (state, node) => {
  const title = node.children[0]
  const properties = withClasses({id: node.data?.anchor}, node, 'HTML_HEADLINE_CLASS')
  const heading = headingAt(
    state,
    node.data?.depth ?? node.level,
    properties,
    headingParts(state, node, state.one(title))
  )
  heading.position = title.position
  const children = onLines([heading, ...state.all(node.children.slice(1))])
  return element(containerOf(state, node), withClasses({}, node, 'HTML_CONTAINER_CLASS'), children)
}

export const inlinetask: Handler<Inlinetask> = (state, node) => {
  const [title, ...rest] = node.children
  const heading = element('p', {}, [
    element('strong', {}, headingParts(state, node, state.one(title)))
  ])
  return element('aside', {className: ['inlinetask']}, onLines([heading, ...state.all(rest)]))
}
