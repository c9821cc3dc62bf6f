import type {Link, Paragraph} from 'orga-ast'
import {basename} from 'orga-elisp/file-names'
import {readAttributes} from 'orga-export'
import {linkTo} from '../anchors.js'
import {referenceNumber} from '../fields.js'
import {type Handler, inlines, type State} from '../state.js'
import type {Numbered} from '../survey.js'
import {type Attr, attr, type Inline, words, writable} from '../tree.js'

/** An image that was sized for the web or for LaTeX has that size unless the format has its own. */
export function noteImageAttributes(state: State, node: Paragraph): void {
  const first = node.children.find((child) => child.type === 'link')
  if (!first) return
  const attributes = new Map<string, string>()
  for (const format of new Set(['latex', 'html', state.target.name])) {
    const own = readAttributes(node, format)
    const sizes = ['width', 'height'].map(
      (name) => [name, lengthOf(own.get(name), format)] as const
    )
    if (sizes.some(([, length]) => length))
      for (const [name, length] of sizes) attributes.set(name, length)
    const alt = own.get('alt')
    if (alt !== undefined) attributes.set('alt', alt)
  }
  for (const link of [first, ...first.children]) state.imageAttributes.set(link, attributes)
}

/** A length as Pandoc reads it, or an empty string. */
function lengthOf(value: string | undefined, format: string): string {
  const [, number, unit] = /^"?(\d*\.?\d*) ?(\S*?)"?$/.exec(value ?? '') ?? []
  if (/^\\(?:text|line|column)width$/.test(unit ?? ''))
    return `${Math.round(Number(number || 1) * 100)}%`
  if (!Number(number) || !/^(?:%|px|pt|cm|mm|in|em|)$/.test(unit ?? '')) return ''
  return Number(number) + (unit || (format === 'odt' || format === 'docx' ? 'cm' : 'px'))
}

/** Pandoc takes the name of a file for a URL. */
const toUrl = (path: string) => path.replace(/[%?#:]/g, encodeURIComponent)

function image(state: State, node: Link, href: string, path: string): Inline[] {
  const attributes = state.imageAttributes.get(node)
  const {name, isPlain} = state.target
  const isRemote = /^https?:/i.test(href)
  if (isRemote && name !== 'pandoc') {
    const reason = `The image \`${href}\` is not fetched, so a link stands in its place`
    if (!isPlain) state.warn(node, reason, 'remote-image')
    return [{t: 'Link', c: [attr(), words(attributes?.get('alt') || href), [href, '']]}]
  }
  const size = [...(attributes ?? [])].filter(([key, value]) => key !== 'alt' && value) as Attr[2]
  // These files hold their images, so it does not matter where the output lies.
  const url = name === 'docx' || name === 'odt' || name === 'epub' ? toUrl(path) : href
  const alt = words(attributes?.get('alt') ?? basename(path))
  return [{t: 'Image', c: [attr('', [], size), alt, [writable(url), '']], position: node.position}]
}

/** The number of a section, an equation, a figure, a table or a listing, in a reference to it. */
export function numberOf(state: State, {node, number}: Numbered): Inline[] {
  const label = node.type === 'headline' ? undefined : state.labelOf(node)
  return label ? referenceNumber(state, label.kind, number) : words(number)
}

/** A link holds no other, such as the one that stands for an image on the web. */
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
  if (href.startsWith('#')) {
    if (!target?.anchor) return description
    const numbered = generated && state.survey.byAnchor.get(target.anchor)
    return linkTo(state, target.anchor, numbered ? numberOf(state, numbered) : content)
  }
  // Plain text would lose the address.
  if (state.target.name === 'text')
    return generated ? description : [...description, ...words(` <${href}>`)]
  return {t: 'Link', c: [attr(), content, [writable(href), '']]}
}
