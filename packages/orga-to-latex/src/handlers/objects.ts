import type {Entity, LatexFragment, OrgNode, OrgParent, Text, Timestamp} from 'orga-ast'
import {toText} from 'orga-ast'
import {renameBibliographies} from '../bibliographies.js'
import {entityLatex} from '../entities.js'
import {escapeCode, escapeLatex} from '../escape.js'
import {guard, isTrusted, refuse} from '../guard.js'
import {labelCommand} from '../labels.js'
import {splitOverlay} from '../overlays.js'
import {type Handler, type State, within} from '../state.js'
import {objects} from '../write.js'

export const text: Handler<Text> = (state, {value, data}) => {
  const spelled = data && (data.latex ?? (state.lacksBabel ? undefined : data.babel))
  return spelled ?? escapeLatex(value)
}

/** `\command{…}` around a node's objects. */
export const wrapIn = (command: string) => (state: State, node: OrgParent) =>
  `\\${command}{${within(state, {isLine: true}, () => objects(state, node.children))}}`

export const bold: Handler<OrgParent> = (state, node) => {
  if (!state.isBeamer) return wrapIn('textbf')(state, node)
  const [overlay, rest] = splitOverlay(state, node.children)
  return `\\alert${overlay}{${objects(state, rest)}}`
}

/** `\uline` does not work in the table of contents. */
export const underline: Handler<OrgParent> = (state, node) =>
  wrapIn(state.around.isHeading ? 'underline' : 'uline')(state, node)

export const code = (_: State, {value}: {value: string}) => `\\texttt{${escapeCode(value)}}`

/** Without the braces, `\inodot{}nput` would become `\input`. */
export const entity: Handler<Entity> = (_, {name}) =>
  entityLatex(name)?.replace(/\\[a-zA-Z]+$/, '$&{}') ?? escapeLatex(`\\${name}`)

export const fragment: Handler<LatexFragment> = (state, node) => {
  const source = node.value.replace(/^\$([^$].*)\$$/s, '\\($1\\)')
  const latex = guard(state, node, source, 'This LaTeX is shown as text') ?? code(state, node)
  // The blank keeps `\i` from joining a word such as `nput`.
  return !isTrusted(state) && /^\\[a-zA-Z]+$/.test(latex) ? `${latex} ` : latex
}

export const timestamp = (_: State, node: Timestamp) => `\\textit{${escapeLatex(toText(node))}}`

export const radioTarget: Handler<OrgParent> = (state, node) => {
  const [overlay, rest] = splitOverlay(state, node.children)
  const label = labelCommand(state, node)
  return state.isBeamer && label
    ? `${label.replace('label', `hypertarget${overlay}`)}{${objects(state, rest)}}`
    : label + objects(state, rest)
}

/** An export block, a snippet or a keyword such as `#+LATEX`. */
export function raw(state: State, node: OrgNode): string | undefined {
  const latex = state.rawOf(node)
  const name = 'backend' in node ? node.backend : 'key' in node ? node.key : ''
  if (!latex || (!state.isBeamer && name?.toLowerCase() === 'beamer')) return undefined
  // A transform has made it, such as that for citations.
  if (node.data?.generated)
    return node.type === 'export-block' ? renameBibliographies(state, latex) : latex
  if (isTrusted(state)) return latex
  return refuse(state, node, 'Raw LaTeX is left out')
}
