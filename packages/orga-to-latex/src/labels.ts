// Labels are the author's own names, so that raw LaTeX and other documents can refer to them.
import {affiliatedValues, nameOf, type OrgNode, toText, walk} from 'orga-ast'
import type {State} from './state.js'

function ownNameOf(node: OrgNode): string | undefined {
  if (node.type === 'target') return node.value
  if (node.type === 'radio-target') return toText(node)
  return node.data?.properties?.CUSTOM_ID ?? nameOf(node) ?? affiliatedValues(node, 'RESULTS')[0]
}

/** Makes a name safe for `\label` and for a list of options, with any engine. */
const toLabel = (name: string) =>
  name
    .trim()
    .replace(/\s+/g, '-')
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[^\w:.+/-]/gu, (character) => `+${character.codePointAt(0)?.toString(16)}`)

/** Fills `labels`, `linked` and `unnumbered`. */
export function assignLabels({document, labels, linked, unnumbered}: State): void {
  const wishes: Array<{anchor: string; label: string; isOwn: boolean}> = []
  const noted = new Set<string>()
  const visit = (node: OrgNode) => {
    if (!node.data) return
    const {anchor, target, number} = node.data
    if (target?.anchor && !target.file) linked.add(target.anchor)
    if (node.type === 'footnote-reference' && number) {
      if (noted.has(number)) linked.add(footnoteAnchor(number))
      else wishes.push({anchor: footnoteAnchor(number), label: `fn:${number}`, isOwn: false})
      noted.add(number)
    }
    if (!anchor) return
    if (node.type === 'headline' && !number) unnumbered.add(anchor)
    const own = ownNameOf(node)
    wishes.push({anchor, label: toLabel(own || `sec:${anchor}`), isOwn: Boolean(own)})
  }
  for (const part of [document.tree, ...document.footnotes]) walk(part, visit)

  const counts = new Map<string, number>()
  for (const {anchor, label: wanted} of wishes.sort((a, b) => Number(b.isOwn) - Number(a.isOwn))) {
    let count = counts.get(wanted) ?? 0
    let label = wanted
    while (counts.has(label)) label = `${wanted}-${++count}`
    counts.set(label, 0).set(wanted, count)
    labels.set(anchor, label)
  }
}

/** Footnotes have no anchor of their own. No other anchor starts with a line end. */
export const footnoteAnchor = (number: string): string => `\n${number}`

/** Returns a node's label the first time that it is asked for, to be written once. */
export function claimLabel(state: State, node: OrgNode): string | undefined {
  const anchor = node.data?.anchor
  if (!anchor || state.around.isCopy || state.labelled.has(node)) return undefined
  state.labelled.add(node)
  return state.labels.get(anchor)
}

/** The same as a `\label` command, or else an empty string. */
export function labelCommand(state: State, node: OrgNode): string {
  const label = claimLabel(state, node)
  return label ? `\\label{${label}}` : ''
}
