import type {Link} from 'orga-ast'
import {linkTo} from '../anchors.js'
import {referenceNumber} from '../fields.js'
import {type Handler, inlines, type State} from '../state.js'
import type {Numbered} from '../survey.js'
import {type Inline, words} from '../tree.js'
import {image} from './image.js'
import {linkAway} from './urls.js'

/** The number of a section, an equation, a figure, a table or a listing, in a reference to it. */
export function numberOf(state: State, {node, number}: Numbered): Inline[] {
  const label = node.type === 'headline' ? undefined : state.labelOf(node)
  return label ? referenceNumber(state, label.kind, number) : words(number)
}

/** Links cannot nest, so a link in a description, as for a remote image, is reduced to its text. */
const unlinked = (content: Inline[]) =>
  content.flatMap((each) => (each.t === 'Link' ? each.c[1] : each))

export const link: Handler<Link> = (state, node) => {
  const {resolved, target, generated} = node.data ?? {}
  const description = inlines(state, node.children)
  if (!resolved) return description
  const custom = state.linkTypes
    .get(resolved.type.toLowerCase())
    ?.render?.pandoc?.(resolved, description)
  if (custom) return custom
  const href = state.hrefOf(node)
  if (node.data?.image) return href ? image(state, node, href, resolved.path) : words(node.target)
  if (!href || resolved.broken) return description

  const content = unlinked(description)
  if (!href.startsWith('#')) return linkAway(state, node, href, content, generated)
  if (!target?.anchor) return description
  const numbered = generated && state.survey.byAnchor.get(target.anchor)
  return linkTo(state, target.anchor, numbered ? numberOf(state, numbered) : content)
}
