import type {Link} from 'orga-ast'
import {type Attributes, attributesOf, inBrackets} from '../attributes.js'
import {escapeCode} from '../escape.js'
import {isTrusted, refuse} from '../guard.js'
import {KEYS} from '../known.js'
import type {State} from '../state.js'
import {caption, environment, floatOf, hasCaption, lines, placementOf} from '../write.js'

const DRAWING = /\.(?:tikz|pgf)$/i
const SVG = /\.svg$/i

interface Picture {
  path: string
  attributes: Attributes
  /** The width if the attributes give no size. */
  usualWidth: string
  page: string | undefined
}

function sizeOf({attributes, usualWidth}: Picture) {
  const scale = attributes.length('scale')
  if (scale) return {scale}
  const height = attributes.length('height')
  return {width: attributes.length('width') ?? (height ? undefined : usualWidth), height}
}

/** A TikZ picture is LaTeX in a file of its own. */
function drawing(state: State, picture: Picture): string {
  state.needs.packages.add('tikz')
  const options = inBrackets(picture.attributes.latex('options'))
  const input = `\\input{${picture.path}}`
  const body = options ? environment('tikzpicture', options, input) : input
  const {scale, width = '!', height = '!'} = sizeOf(picture)
  return scale ? `\\scalebox{${scale}}{${body}}` : `\\resizebox{${width}}{${height}}{${body}}`
}

function graphics(state: State, picture: Picture): string {
  const {path, attributes, page} = picture
  const values = Object.entries({...sizeOf(picture), page})
  const options = [attributes.keys(KEYS.image), ...values.map(([key, is]) => is && `${key}=${is}`)]
  const list = `[${options.filter(Boolean).join(',')}]`
  // The backslash of `\%` would become part of the name.
  const name = path.replaceAll('%', '\\csname @percentchar\\endcsname ')
  if (!SVG.test(path)) return `\\includegraphics${list}{${name}}`
  state.needs.packages.add('svg')
  return `\\includesvg${list}{${name.slice(0, -4)}}`
}

/** Returns the name to write, or nothing if the image is left out. */
function nameFor(state: State, link: Link, path: string): string | undefined {
  if (DRAWING.test(path) && !isTrusted(state))
    return refuse(state, link, 'A TikZ picture is raw LaTeX, so it is left out')
  const {imageName} = state.options
  const name = imageName ? imageName(path, link) : path
  if (!name) return undefined
  // The svg package passes the name to a shell.
  const unusable = SVG.test(name) ? /[^\p{L}\p{N} ./_+-]/u : /[\\{}#"|\p{Cc}]|\^\^/u
  const [fault] = unusable.exec(name) ?? []
  if (!fault) return name
  const reason = `The image \`${path}\` is left out, because TeX cannot have \`${fault}\` in its name`
  state.warn(link, reason, 'unusable-name')
  return undefined
}

export function image(state: State, link: Link, address: string): string {
  const {paragraph = link, isLine} = state.around
  const attributes = attributesOf(state, paragraph)
  // Of several images in a paragraph, the first has the caption.
  const isFirst = !state.captioned.has(paragraph)
  const float = isLine
    ? undefined
    : floatOf(state, attributes, 'figure', isFirst && hasCaption(paragraph, attributes))
  const isWrapped = float === 'wrapfigure'

  const path = nameFor(state, link, address)
  const usualWidth = isWrapped ? '0.48\\textwidth' : '.9\\linewidth'
  const page = /^\d+$/.exec(link.data?.resolved?.search ?? '')?.[0]
  const write = DRAWING.test(address) ? drawing : graphics
  const shown = path
    ? write(state, {path, attributes, usualWidth, page})
    : `\\fbox{\\texttt{${escapeCode(address)}}}`
  const body = attributes.isOn('comment-include') ? `${shown.replace(/^/gm, '%')}\n` : shown
  if (isLine) return body

  state.captioned.add(paragraph)
  const text = isFirst && caption(state, paragraph, attributes, float ? undefined : 'figure')
  const isCentered = !attributes.isOff('center')
  const content = lines(body.trimEnd(), text)
  if (!float) return isCentered ? environment('center', '', content) : text ? content : body
  const usual = isWrapped ? '{l}{0.5\\textwidth}' : float === 'figure' ? '[htbp]' : ''
  const placement = float === 'sidewaysfigure' ? '' : placementOf(state, attributes, usual)
  return environment(float, placement, isCentered && '\\centering', content)
}
