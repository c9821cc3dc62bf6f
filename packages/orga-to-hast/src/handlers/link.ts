import type {ElementContent} from 'hast'
import type {Link, RadioTarget, Target} from 'orga-ast'
import {basename} from 'orga-elisp/file-names'
import {element, text} from '../hast.js'
import type {Handler} from '../state.js'

export const link: Handler<Link> = (state, node) => {
  const {resolved, image} = node.data ?? {}
  const description: ElementContent[] = state.all(node.children)
  const custom =
    resolved &&
    state.linkTypes.get(resolved.type.toLowerCase())?.render?.hast?.(resolved, description)
  if (custom) return custom

  const attributes = state.linkAttributes.get(node)
  const href = state.hrefOf(node)
  if (image)
    return href
      ? element('img', {src: href, alt: basename(resolved?.path ?? ''), ...attributes})
      : text(node.target)
  if (resolved?.broken && state.document.settings.brokenLinks === 'mark')
    return element('mark', {className: ['broken-link']}, description)
  return href && !resolved?.broken
    ? element('a', attributes ? {href, ...attributes} : {href}, description)
    : description
}

export const target: Handler<Target> = (_, node) => element('span', {id: node.data?.anchor})

export const radioTarget: Handler<RadioTarget> = (state, node) =>
  element('span', {id: node.data?.anchor}, state.all(node.children))
