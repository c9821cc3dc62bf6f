// The places that links within the document lead to. Each of Pandoc's writers keeps the ids of some
// nodes only.
import type {State} from './state.js'
import {asArgument} from './texinfo.js'
import {attr, type Block, div, type Inline, rawBlock, rawInline, span, withLead} from './tree.js'

/** Texinfo and Typst allow few characters in a name. No two anchors get the same id. */
export function idOf({target}: State, anchor: string): string {
  if (target.name === 'pandoc') return anchor
  const spell = (character: string) => `_${character.codePointAt(0)?.toString(16)}_`
  return anchor.replace(/[^\p{L}\p{N}-]/gu, spell)
}

/** The id for a node that is about to be written with this anchor. Only its first use counts. */
export function claim(state: State, anchor: string | undefined): string {
  if (!anchor || state.anchors.has(anchor)) return ''
  state.anchors.add(anchor)
  return idOf(state, anchor)
}

export function anchoredInlines(state: State, anchor: string | undefined, inlines: Inline[]) {
  const id = claim(state, anchor)
  if (!id || state.target.isPlain) return inlines
  const {name} = state.target
  if (name === 'texinfo') return [rawInline(name, `@anchor{#${id}}`), ...inlines]
  // Typst gives a label to what stands before it, so each needs something of its own.
  if (name === 'typst') return [rawInline(name, `#metadata(none)#label("${id}");`), ...inlines]
  return [span(attr(id), inlines)]
}

/** Whether a node is one of the anchors that `anchoredInlines` writes for Texinfo and Typst. */
export const isRawAnchor = (node: Inline): boolean =>
  node.t === 'RawInline' && /^(?:@anchor\{|#metadata\(none\))/.test(node.c[1])

export function anchoredBlocks(state: State, anchor: string | undefined, blocks: Block[]): Block[] {
  const {name, isPlain} = state.target
  if (name === 'odt') return withLead(anchoredInlines(state, anchor, []), blocks)
  const id = claim(state, anchor)
  if (!id || isPlain) return blocks
  if (name === 'texinfo') return [rawBlock('texinfo', `@anchor{#${id}}\n`), ...blocks]
  return [div(attr(id), blocks)]
}

/** A link to an anchor of this document. */
export function linkTo(state: State, anchor: string, description: Inline[]): Inline[] {
  if (state.target.isPlain) return description
  const content = state.target.name === 'texinfo' ? asArgument(description) : description
  const link: Inline = {t: 'Link', c: [attr(), content, [`#${idOf(state, anchor)}`, '']]}
  state.links.set(link, anchor)
  return [link]
}

/** Typst and Texinfo refuse a link that leads nowhere, such as into a caption that is not shown. */
export function unlinkDangling({links, anchors}: State): void {
  for (const [link, anchor] of links)
    if (link.t === 'Link' && !anchors.has(anchor)) Object.assign(link, span(attr(), link.c[1]))
}
