// The second phase keeps the part of a document that is exported, and nothing else.
import {
  contentsOf,
  type Headline,
  inheritedTags,
  type Keyword,
  keywords,
  type OrgNode,
  outlineWith,
  propertyDrawerOf,
  propertyOf,
  type Root,
  readSettings,
  type Settings,
  sectionOf,
  settingsFrom,
  subheadlines,
  walkElements
} from 'orga-ast'
import {
  type Footnotes,
  findFootnotes,
  plainTitleOf,
  readVisibility,
  SECRET_TAGS,
  type Visibility
} from 'orga-links'
import type {Selection} from './data.js'
import type {Expanding} from './expansion.js'
import type {Format} from './format.js'
import {nestImage} from './images.js'
import type {Context} from './options.js'
import {type ExportSettings, exportProperties, isListed, resolveSettings} from './settings.js'
import {copyTree, replaceNodes} from './tree.js'

/** What the stages of the second phase share. */
export interface Selecting extends Pick<Expanding, 'expandText'> {
  document: Selection
  /** The root or the headline that is exported. */
  owner: Root | Headline
  /** The keyword lines before the first headline, which also apply to a subtree. */
  opening: Keyword[]
  /** The footnotes of the whole document, unless it refers to none. */
  notes: Footnotes | undefined
  /** Removes from a node what is not exported. */
  prune(node: OrgNode): void
}

function isPruned(
  node: OrgNode,
  parent: OrgNode,
  settings: ExportSettings,
  {hidden, emptied}: Visibility
): boolean {
  const isEmptied =
    emptied.size > 0 &&
    (parent.type === 'headline' || parent.type === 'inlinetask') &&
    emptied.has(parent)
  if (isEmptied) return node.type !== 'title' && node.type !== 'section'
  switch (node.type) {
    case 'headline':
      return hidden.has(node) || isFootnoteSection(node)
    case 'inlinetask':
      return hidden.has(node) || !settings.inlinetasks
    case 'comment':
    case 'comment-block':
    case 'diary-sexp':
    case 'footnote-definition':
      return true
    case 'clock':
      return !settings.clocks
    case 'drawer':
      return !isListed(node.name, settings.drawers)
    case 'fixed-width':
      return !settings.fixedWidth
    case 'footnote-reference':
      return !settings.footnotes
    case 'latex-environment':
    case 'latex-fragment':
      return !settings.latex
    case 'planning':
      return !settings.planning
    case 'table':
    case 'table-el':
      return !settings.tables
    default:
      return false
  }
}

function isFootnoteSection({children: [title]}: Headline): boolean {
  const [only, more] = title.children
  return only?.type === 'text' && only.value === 'Footnotes' && !more
}

/** Keep only the settings and IDs of a section whose text is not exported. */
function emptySection(node: Root | Headline, {keywords: raw = []}: Format): void {
  const section = sectionOf(node)
  if (!section) return
  const isKept = (child: OrgNode) =>
    child.type === 'property-drawer' ||
    (node.type === 'root' &&
      child.type === 'keyword' &&
      child.key !== 'TOC' &&
      !raw.includes(child.key))
  section.children = section.children.filter(isKept)
}

function pruneNode(
  root: OrgNode,
  settings: ExportSettings,
  visibility: Visibility,
  format: Format
) {
  if (root.type === 'root' && visibility.emptied.has(root)) emptySection(root, format)
  replaceNodes(root, (node, parent) => {
    const {type} = node
    if (type === 'text') return undefined
    if (type === 'link') nestImage(node, format)
    else if (type === 'headline' && visibility.emptied.has(node)) emptySection(node, format)
    return isPruned(node, parent, settings, visibility) ? [] : undefined
  })
}

/** The headlines that are left out, with those below them. */
function omittedHeadlines(
  parent: Root | Headline,
  visibility: Visibility,
  isParentOmitted = false
): Headline[] {
  const {hidden, emptied} = visibility
  if (hidden.size + emptied.size === 0) return []
  const isEmptied = parent.type === 'headline' && emptied.has(parent)
  return subheadlines(parent).flatMap((node) => {
    const isOmitted = isParentOmitted || isEmptied || hidden.has(node)
    return [...(isOmitted ? [node] : []), ...omittedHeadlines(node, visibility, isOmitted)]
  })
}

const searchesFor = (node: Headline): string[] => [
  `*${plainTitleOf(node)}`,
  ...['ID', 'CUSTOM_ID'].flatMap((key) => propertyOf(node, key) ?? []).map((id) => `#${id}`)
]

const openingKeywords = (tree: Root) => keywords(sectionOf(tree) ?? {type: 'section', children: []})

/** The file tags that only a private subtree sets. They must not appear in the metadata. */
function hiddenFileTags(tree: Root, lines: Keyword[], file: Settings, context: Context) {
  const tags = new Set<string>()
  if (file.fileTags.length === 0) return tags
  const opening = new Set(openingKeywords(tree))
  if (lines.every((line) => line.key !== 'FILETAGS' || opening.has(line))) return tags
  const shown = copyTree(tree)
  const settings = resolveSettings(context, lines)
  pruneNode(shown, settings, readVisibility(shown, settings, file), context.format)
  for (const tag of file.fileTags) tags.add(tag)
  // A tag that keeps the file from being published applies wherever its line is.
  const {excludeTags, secretTags = SECRET_TAGS} = settings
  for (const tag of [...readSettings(shown).fileTags, ...excludeTags, ...secretTags, 'draft'])
    tags.delete(tag)
  return tags
}

/** Definitions in a private subtree can be used, unless it has one of the `secretTags`. */
function findUsableFootnotes(tree: Root, file: Settings, context: Context): Footnotes {
  const notes = findFootnotes(tree)
  if (notes.definitions.size === 0) return notes
  const {secretTags} = resolveSettings(context)
  const rules = {selectTags: [], excludeTags: [], secretTags, archived: true, tasks: true}
  const {hidden} = readVisibility(tree, rules, file)
  if (hidden.size === 0) return notes
  walkElements(tree, (secret) => {
    if (secret.type !== 'headline' || !hidden.has(secret) || secret.commented) return true
    for (const [label, node] of findFootnotes(secret).definitions)
      if (notes.definitions.get(label) === node) notes.definitions.delete(label)
    return false
  })
  return notes
}

/** Returns a function that starts to select a subtree, or the whole document. */
export function createSelector(
  {document: {tree: whole, keywords: lines}, settings: own, expandText, found}: Expanding,
  context: Context
): (subtree: Headline | undefined) => Selecting {
  const file = settingsFrom(lines, whole)
  // The `#+TODO` line of an included file adds to the document's keywords, and removes none.
  file.todo = [...own.todo, ...file.todo]
  const entries = outlineWith(whole, file)
  const opening = openingKeywords(whole)
  const hasNotes = found?.some(({node}) => node.type === 'footnote-reference') ?? true
  const notes = hasNotes ? findUsableFootnotes(whole, file, context) : undefined
  const hiddenTags = hiddenFileTags(whole, lines, file, context)

  return (subtree) => {
    const owner = subtree ?? whole
    const entry = entries.get(owner)
    const settings = resolveSettings(context, lines, exportProperties(owner))
    const tree = subtree ? copyTree({...whole, children: contentsOf(subtree).children}) : whole
    const visibility = readVisibility(tree, settings, file)
    const unseen = omittedHeadlines(tree, visibility)
    const tags = entry ? inheritedTags(entry).filter((tag) => !hiddenTags.has(tag)) : []
    return {
      document: {
        tree,
        footnotes: [],
        title: [],
        front: {subtitle: [], author: [], date: []},
        metadata: {language: settings.language, tags, keywords: {}, properties: {}},
        settings,
        keywords: lines,
        ...(unseen.length > 0 && {omitted: unseen.flatMap(searchesFor)})
      },
      owner,
      opening: subtree ? opening : [],
      notes,
      expandText,
      prune: (node) => pruneNode(node, settings, visibility, context.format)
    }
  }
}

export function pruneTree({document: {tree}, owner, prune}: Selecting): void {
  prune(tree)
  if (!sectionOf(tree)) tree.children.unshift({type: 'section', children: []})
  // A subtree's properties become those of the document.
  const drawer = owner.type === 'headline' && propertyDrawerOf(owner)
  if (drawer) sectionOf(tree)?.children.unshift(copyTree(drawer))
}
