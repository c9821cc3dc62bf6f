import type {Link, Paragraph} from 'orga-ast'
import {basename, isAbsolute, relativePath} from 'orga-elisp/file-names'
import {readAttributes} from 'orga-export'
import type {ImageAttributes, State} from '../state.js'
import {isDrawing} from '../targets.js'
import {texinfoImage} from '../texinfo.js'
import {attr, type Inline, words, writable} from '../tree.js'
import {linkAway} from './urls.js'

/** A length as Pandoc reads it, or an empty string. */
function lengthOf(value: string | undefined, format: string): string {
  const [, number = '', unit = ''] = /^"?(\d*(?:\.\d*)?) ?([a-z%\\]*)"?$/.exec(value ?? '') ?? []
  if (/^\\(?:text|line|column)width$/.test(unit)) return `${Math.round(Number(number || 1) * 100)}%`
  if (!Number(number) || !/^(?:%|px|pt|cm|mm|in|em|)$/.test(unit)) return ''
  return Number(number) + (unit || (format === 'odt' || format === 'docx' ? 'cm' : 'px'))
}

/** An image that was sized for the web or for LaTeX has that size unless the format has its own. */
export function noteImageAttributes(state: State, node: Paragraph): void {
  const first = node.children.find((child) => child.type === 'link')
  if (!first) return
  const attributes: ImageAttributes = {size: [], isFigure: Boolean(node.data?.number)}
  for (const format of ['latex', 'html', state.target.name]) {
    const own = readAttributes(node, format)
    const size = ['width', 'height'].flatMap((name): ImageAttributes['size'] => {
      const length = lengthOf(own.get(name), format)
      return length ? [[name, length]] : []
    })
    if (size.length > 0) attributes.size = size
    attributes.alt = own.get('alt') ?? attributes.alt
  }
  for (const link of [first, ...first.children]) state.imageAttributes.set(link, attributes)
}

/** Returns an image's path from the document's folder, which includes any attachment folder. */
function pathOf({options}: State, {data}: Link): string {
  const file = data?.target?.file ?? ''
  return isAbsolute(file) ? file : relativePath(options.file?.path ?? '', file)
}

/** Pandoc reads an image's path as a URL, so the characters that are special there are escaped. */
const toUrl = (path: string) => path.replace(/[%?#:]/g, encodeURIComponent)

export function image(state: State, node: Link, href: string, path: string): Inline[] {
  const {size = [], alt, isFigure} = state.imageAttributes.get(node) ?? {}
  const {name, isPlain, holdsImages} = state.target
  const description = alt ?? basename(path)
  const link = () => linkAway(state, node, href, words(alt || href), !alt)

  // Without a caption, a PDF file is more often a document than a drawing.
  if (isDrawing(path) && !isFigure) return link()
  if (/^https?:/i.test(href) && name !== 'pandoc') {
    const reason = `The image \`${href}\` is not fetched, so a link stands in its place`
    if (!isPlain) state.warn(node, reason, 'remote-image')
    return link()
  }
  if (isPlain) return words(`[${description}]`)
  if (isDrawing(path) && holdsImages) {
    state.warn(node, 'This format cannot show a PDF image; use a PNG file', 'unsupported-image')
    return name === 'epub' ? words(description) : link()
  }
  if (name === 'texinfo') return [texinfoImage(href, description)]
  const url = writable(holdsImages ? toUrl(pathOf(state, node)) : href)
  return [
    {t: 'Image', c: [attr('', [], size), words(description), [url, '']], position: node.position}
  ]
}
