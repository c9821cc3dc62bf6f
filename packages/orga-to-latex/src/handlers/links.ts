import {type Holder, type Link, toText} from 'orga-ast'
import {decodePath} from 'orga-links'
import {sizeOf} from 'orga-meter'
import {escapeLatex, escapeUrl} from '../escape.js'
import {splitOverlay} from '../overlays.js'
import {type Handler, type State, within} from '../state.js'
import {metered, objects} from '../write.js'
import {image} from './images.js'

/** The URL of a link, or the path of the file that it leads to. */
function addressOf(state: State, node: Link): string | undefined {
  const href = state.hrefOf(node)
  const {resolved, target} = node.data ?? {}
  if (!href || !resolved || !(target?.file || /^(?:file|attachment)/i.test(resolved.type)))
    return href
  const isAsTyped = /^file/i.test(resolved.type) && !state.options.toUrl
  const path = isAsTyped ? resolved.path : decodePath(href.replace(/#.*/s, ''))
  if (path.startsWith('/')) return node.data?.image ? path : `file://${path}`
  // To hyperref, `run:name` starts a program.
  return /^[a-z]{2,}:(?!\/\/)/i.test(path) ? `./${path}` : path
}

function linkText(state: State, node: Link): string {
  const {resolved, target, generated} = node.data ?? {}
  const [overlay, children] = splitOverlay(state, node.children)
  const description = () => within(state, {isLine: true}, () => objects(state, children))
  if (!resolved) return description()
  const render = state.linkTypes.get(resolved.type.toLowerCase())?.render?.latex
  const custom = render?.(resolved, description())
  if (custom !== undefined) return custom

  if (!target?.file && (target?.anchor || resolved.href?.startsWith('#'))) {
    const label = !resolved.broken && state.labels.get(target?.anchor ?? '')
    if (!label) return description()
    if (generated && !state.unnumbered.has(target?.anchor ?? '')) return `\\ref{${label}}`
    const command = state.isBeamer ? `\\hyperlink${overlay}{${label}}` : `\\hyperref[${label}]`
    return `${command}{${description()}}`
  }
  const address = addressOf(state, node)
  if (address && node.data?.image) return image(state, node, address)
  if (!address || resolved.broken) return description()
  const isBare = generated && resolved.type !== 'id' && resolved.type !== 'fuzzy'
  return isBare ? `\\url{${escapeUrl(address)}}` : `\\href{${escapeUrl(address)}}{${description()}}`
}

/** Links are metered, because each repeats a label, and each image its paragraph's attributes. */
export const link: Handler<Link> = (state, node) => {
  const {affiliated = []}: Holder = (node.data?.image && state.around.paragraph) || node
  const steps = affiliated.length > 0 ? sizeOf([...affiliated]) : 1
  return metered(state, node, steps, () => linkText(state, node)) ?? escapeLatex(toText(node))
}
