import type {Heading, Link, List, PhrasingContent} from 'mdast'
import type {Headline, Inlinetask} from 'orga-ast'
import type {Contents, ContentsEntry} from 'orga-export'
import {plainTitleOf, toAnchor, toFragment} from 'orga-links'
import {blocks, paragraph, phrasing, text} from '../mdast.js'
import type {Handler, State} from '../state.js'

function headingParts(
  state: State,
  node: Headline | Inlinetask,
  title: PhrasingContent[],
  inContents = false
): PhrasingContent[] {
  const {before, tags} = state.marksOf(node, inContents)
  return [
    ...before.map((mark) => text(`${mark.text} `)),
    ...title,
    ...tags.flatMap((value): PhrasingContent[] => [text(' '), {type: 'inlineCode', value}])
  ]
}

export const headline: Handler<Headline> = (state, node) => {
  const [title, ...rest] = node.children
  const level = (node.data?.depth ?? node.level) + (state.options.topHeadingLevel ?? 1) - 1
  const heading: Heading = {
    type: 'heading',
    depth: Math.max(1, Math.min(6, level)) as Heading['depth'],
    children: headingParts(state, node, phrasing(state, [title])),
    position: title.position
  }
  const isCustom =
    Boolean(node.data?.properties?.CUSTOM_ID) ||
    !node.data?.anchor?.startsWith(toAnchor(plainTitleOf(node)))
  const {index, linkedAnchors} = state.options
  const isNamed = isCustom || (index !== undefined && !linkedAnchors)
  state.headings.set(heading, {anchor: node.data?.anchor, isNamed})
  return [heading, ...state.all(rest)]
}

export const inlinetask: Handler<Inlinetask> = (state, node) => {
  const [title, ...rest] = node.children
  const heading = paragraph([
    {type: 'strong', children: headingParts(state, node, phrasing(state, [title]))}
  ])
  return {type: 'blockquote', children: [heading, ...blocks(state, rest)]}
}

function entryList(state: State, entries: readonly ContentsEntry[]): List {
  const items = entries.map(({node, title, children}): List['children'][number] => {
    const words = phrasing(state, title)
    const label =
      node.type === 'headline'
        ? headingParts(state, node, words, true)
        : [text(`${state.labelOf(node)?.text} `), ...words]
    const link: Link = {type: 'link', url: toFragment(node.data?.anchor), children: label}
    state.links.push(link)
    const below = children.length > 0 ? [entryList(state, children)] : []
    return {
      type: 'listItem',
      spread: false,
      children: [paragraph(link.url ? [link] : label), ...below]
    }
  })
  return {type: 'list', ordered: false, spread: false, children: items}
}

export function contentsTable(state: State, {kind, entries}: Contents) {
  const label = kind !== 'local' && state.document.labels[kind === 'headlines' ? 'contents' : kind]
  return [
    ...(label ? [paragraph([{type: 'strong', children: [text(label)]}])] : []),
    entryList(state, entries)
  ]
}
