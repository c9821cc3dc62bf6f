// Resolves the links of the exported tree, and gives those without one a description.
import {type Link, type OrgNode, type OrgObject, type Root, toText} from 'orga-ast'
import {walk} from 'orga-ast/internal'
import {
  anchorsOf,
  openDocument,
  type Page,
  type Resolution,
  reportLink,
  shortTitleOf
} from 'orga-links/internal'
import {isImage} from './images.js'
import {type Options, report} from './options.js'
import type {ExportSettings} from './settings.js'
import {annotate, copyTree, replaceNodes, text} from './tree.js'

export function resolveAll(
  tree: Root,
  options: Options,
  settings: ExportSettings
): {page: Page; resolutions: Map<Link, Resolution>} {
  const {linkTypes, abbreviations, toUrl, read, exists, attachmentFolder, index, file} = options
  const given = Object.entries({
    linkTypes,
    abbreviations,
    toUrl,
    read,
    exists,
    attachmentFolder,
    index,
    file
  })
  const linkOptions = {
    ...Object.fromEntries(given.filter(([, value]) => value)),
    strict: !settings.brokenLinks
  }
  const {page, resolve} = openDocument(tree, linkOptions)
  const resolutions = new Map<Link, Resolution>()
  for (const link of page.links.keys()) {
    const resolution = resolve(link)
    resolutions.set(link, resolution)
    reportLink(linkOptions, link, resolution)
    const {resolved} = resolution
    annotate(
      link,
      link.children.length === 0 && resolved.href && isImage(resolved)
        ? {resolved, image: true}
        : {resolved}
    )
  }
  for (const [node, anchor] of anchorsOf(page)) annotate(node, {anchor})
  return {page, resolutions}
}

/** A title's objects, fit to stand in a link: without links, targets and footnotes of its own. */
export function asDescription(objects: readonly OrgObject[]): OrgObject[] {
  const holder: OrgNode = copyTree({type: 'title', children: [...objects]})
  replaceNodes(holder, (node) => {
    if (node.type === 'link') return node.children.length > 0 ? node.children : [text(node.target)]
    if (node.type === 'radio-target') return node.children
    return node.type === 'target' || node.type === 'footnote-reference' ? [] : undefined
  })
  return holder.children
}

/** What a copy costs: one for each node, and for each 100 characters. */
export function weightOf(objects: readonly OrgObject[]): number {
  let weight = 0
  for (const object of objects)
    walk(object, (node) => {
      weight +=
        1 +
        ('value' in node ? node.value.length : node.type === 'link' ? node.target.length : 0) / 100
    })
  return weight
}

/** Any number of links may repeat a light title. The heavier ones share an allowance. */
const LIGHT_TITLE = 20
const MAX_COPIED = 200_000

/** For each target, the number of the item, table, footnote or section that holds it. */
function numberTargets(tree: Root): Map<OrgNode, string> {
  const numbers = new Map<OrgNode, string>()
  const visit = (node: OrgNode, around: string | undefined, items: string) => {
    if (node.type === 'target' && around) numbers.set(node, around)
    if (node.type === 'plain-list') {
      let count = 0
      for (const item of node.children) {
        count = item.counter ?? count + 1
        const number = items ? `${items}.${count}` : String(count)
        visit(item, number, number)
      }
    } else if ('children' in node) {
      const counts =
        node.type === 'headline' || node.type === 'table' || node.type === 'footnote-definition'
      for (const child of node.children) visit(child, counts ? node.data?.number : around, items)
    }
  }
  visit(tree, undefined, '')
  return numbers
}

function describeAway({resolved, type, target, page, found}: Resolution): string {
  const title = page && found && resolved.type !== 'file' && shortTitleOf(page, found.scope.node)
  // A lone percent sign has been escaped for the browser's sake only.
  const shown = target.includes('%25') ? resolved.href : resolved.href?.replaceAll('%25', '%')
  return type?.description?.(resolved.path) || title || (!resolved.broken && shown) || target
}

export function describeLinks(
  tree: Root,
  resolutions: Map<Link, Resolution>,
  coderefs: Map<string, string>,
  title: OrgObject[],
  options: Options
): void {
  let targets: Map<OrgNode, string> | undefined
  const descriptions = new Map<Link, OrgObject[]>()
  const weights = new Map<OrgObject[], number>()
  const hasTitle = toText(title) !== ''
  let copied = 0

  function copyTitle(link: Link, objects: OrgObject[]): OrgObject[] {
    const weight = weights.get(objects) ?? weightOf(objects)
    weights.set(objects, weight)
    if (weight > LIGHT_TITLE) copied += weight
    if (weight <= LIGHT_TITLE || copied <= MAX_COPIED) return asDescription(objects)
    report(options, link, 'Too many links repeat a long title', 'description-limit')
    return [{...text(link.target), data: {literal: true}}]
  }

  for (const [link, resolution] of resolutions) {
    const {found, page, resolved} = resolution
    const label = found?.coderef && coderefs.get(found.coderef)
    if (label) {
      walk(link, (node) => {
        if (node.type === 'text')
          node.value = node.value.replaceAll(`(${found.coderef})`, () => label)
      })
    }
    if (link.children.length > 0 || link.data?.image) continue
    const node = page?.tree === tree && !resolved.broken ? found?.node : undefined
    if (node?.type === 'target') targets ??= numberTargets(tree)
    const number = label ?? node?.data?.number ?? (node && targets?.get(node))
    if (number) descriptions.set(link, [text(number)])
    else if (node?.type === 'headline')
      descriptions.set(link, copyTitle(link, node.children[0].children))
    else if (node?.type === 'root' && hasTitle) descriptions.set(link, copyTitle(link, title))
    else
      descriptions.set(link, [
        {...text(node ? link.target : describeAway(resolution)), data: {literal: true}}
      ])
  }
  for (const [link, children] of descriptions) link.children = children
}
