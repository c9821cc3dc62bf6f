// Gives each headline, target and named element its anchor, which is its id in an export.
import {slug} from 'github-slugger'
import type {OrgNode} from 'orga-ast'
import {cached, isExported, type Label, type Page, type Place, titleIn} from './page.js'

/** The slugger's pattern for all of Unicode is slow to compile and to run, so ASCII does without. */
function slugOf(name: string): string {
  if (/[^ -~]/.test(name)) return slug(name)
  const words = name.replace(/[^\w -]+/g, '')
  return words.toLowerCase().replaceAll(' ', '-')
}

/** Returns the anchor for a title or a name, without the number that makes a duplicate unique. */
export const toAnchor = (text: string): string => slugOf(text.trim()) || 'section'

/** Returns the anchor of the line of code that has this label. */
export const coderefAnchor = (label: string): string => `coderef-${label.replaceAll(' ', '-')}`

function assignAnchors(page: Page): Map<OrgNode, string> {
  const anchors = new Map<OrgNode, string>()
  // The last number added to each anchor. These two are reserved for parts that an export adds.
  const taken = new Map([
    ['footnote-label', 0],
    ['table-of-contents', 0]
  ])
  const assign = (node: OrgNode, wanted: string) => {
    if (anchors.has(node)) return
    let anchor = wanted
    let count = taken.get(wanted) ?? 0
    while (taken.has(anchor)) anchor = `${wanted}-${++count}`
    if (count > 0) taken.set(wanted, count)
    taken.set(anchor, 0)
    anchors.set(node, anchor)
  }
  const labelled = (...kinds: Array<Label['kind']>) =>
    page.labels.filter(({kind, node}) => kinds.includes(kind) && node.type !== 'root')
  const candidates: Array<[Place, string]> = [
    ...labelled('custom-id').map((label): [Place, string] => [label, label.text]),
    ...page.headlines.map((place): [Place, string] => [place, toAnchor(titleIn(page, place.node))]),
    ...labelled('name', 'target', 'radio', 'results').map((label): [Place, string] => [
      label,
      toAnchor(label.text)
    ])
  ]
  // Private entries come last, so that they have no effect on the anchors of exported ones.
  for (const [place, wanted] of candidates) {
    if (isExported(page, place, place.node.type === 'headline')) assign(place.node, wanted)
  }
  if (anchors.size < candidates.length)
    for (const [place, wanted] of candidates) assign(place.node, wanted)
  return anchors
}

export const anchorsOf = cached(assignAnchors)
