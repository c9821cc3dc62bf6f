// Which pages one Org file publishes.
import {
  type Entry,
  type Headline,
  type OrgNode,
  outline,
  propertyOf,
  type Root,
  readSettings,
  subheadlines,
  todoTypeOf
} from 'orga-ast'
import {type Expanded, isDraft, type Selection} from 'orga-export'
import {readVisibility, readVisibilityRules, SECRET_TAGS} from 'orga-links'
import {report} from 'orga-meter'
import type {VFile} from 'vfile'
import {type Hugo, readHugo, slugOf} from './hugo.js'
import {metadataOf} from './metadata.js'
import type {PageMetadata, SiteOptions} from './types.js'

/** The part of a file that becomes one page. */
export interface PageSelection {
  selected: Selection
  /** The headline of a subtree's page. */
  headline: Headline | undefined
}

export interface Candidate extends PageSelection {
  slug: string
  metadata: PageMetadata
  hugo: Hugo
}

const DRAFT_PROPERTIES = ['DRAFT', 'EXPORT_DRAFT', 'EXPORT_HUGO_DRAFT']

const isYes = (value: string | undefined) =>
  Boolean(value) && !/^(nil|false|no)$/i.test(value ?? '')

const nameOf = (node: Root | Headline) =>
  (node.type === 'headline' && propertyOf(node, 'EXPORT_FILE_NAME')) || undefined

export const hasSubtreePages = (entry: Root | Headline): boolean =>
  subheadlines(entry).some((child) => nameOf(child) || hasSubtreePages(child))

/**
 * Subtrees of a draft are drafts. So are those of a page with an open TODO keyword, unless done.
 */
function findDrafts(entries: Entry[]): Set<OrgNode | undefined> {
  const marked = new Set<OrgNode | undefined>()
  const unfinished = new Set<OrgNode | undefined>()
  for (const {node, parent, settings} of entries) {
    if (marked.has(parent?.node) || DRAFT_PROPERTIES.some((key) => isYes(propertyOf(node, key))))
      marked.add(node)
    const todoType = node.type === 'headline' && todoTypeOf(node, settings)
    if (node.type === 'root' || todoType === 'done') continue
    if (unfinished.has(parent?.node) || (todoType && nameOf(node))) unfinished.add(node)
  }
  return new Set([...marked, ...unfinished])
}

/** Removes the subtree pages from the tree, and returns those that are not hidden. */
function detachPages({tree, keywords}: Expanded, entries: Entry[], options: SiteOptions): Entry[] {
  const {excludeTags = [], secretTags} = {...options, ...options.force}
  const own = readVisibilityRules(keywords)
  const rules = {...own, excludeTags: [...own.excludeTags, ...excludeTags], secretTags}
  if (!options.excludeTags) rules.excludeTags.push('noexport')
  const {hidden, emptied} = readVisibility(tree, rules)
  const unseen = new Set<OrgNode>()
  for (const {node, parent} of entries) {
    if (node.type === 'root' || !parent) continue
    if (hidden.has(node) || emptied.has(node) || unseen.has(parent.node)) unseen.add(node)
  }
  const pages = entries.filter(({node}) => nameOf(node))
  // No page may show the text of another, which might be a draft.
  for (const holder of new Set(pages.map(({parent}) => parent?.node))) {
    const kept = holder?.children.filter((child) => child.type !== 'headline' || !nameOf(child))
    if (holder) Object.assign(holder, {children: kept})
  }
  return pages.filter(({node}) => !unseen.has(node))
}

/** Returns whether the page can be made. */
function check({slug, headline, metadata, selected}: Candidate, file: VFile): boolean {
  const source = 'orga-site'
  if (/^$|(^|\/)\./.test(slug)) {
    const cause = /^\.\.(\/|$)/.test(slug) ? 'leads out of the site' : 'is that of a hidden file'
    const reason = `the page name \`${slug}\` ${cause}`
    const place = headline?.position
    report(file, {source, ruleId: 'invalid-page-name', reason, place, fatal: true})
    return false
  }
  if (metadata.date && !metadata.instant) {
    const reason = `Cannot read the date \`${metadata.date}\`, so the page is listed without one: write it as year-month-day`
    const line = headline ?? selected.keywords.findLast(({key}) => key === 'DATE')
    report(file, {source, ruleId: 'unreadable-date', reason, place: line?.position})
  }
  return true
}

/**
 * Returns the pages that a file publishes, and prunes the tree. A file with subtree pages is a page
 * itself only if it has an `#+EXPORT_FILE_NAME`.
 */
export function selectPages(expanded: Expanded, file: VFile, options: SiteOptions): Candidate[] {
  const isSplit = hasSubtreePages(expanded.tree)
  const entries = isSplit ? [...outline(expanded.tree).values()] : []
  const subtrees = isSplit ? detachPages(expanded, entries, options) : []
  const drafts = isSplit ? findDrafts(entries) : undefined
  const {fileTags} = readSettings(expanded.tree)

  const published = [...subtrees, undefined].flatMap((entry): Candidate[] => {
    const headline = entry?.node.type === 'headline' ? entry.node : undefined
    const selected = expanded.select(headline)
    const name = headline ? nameOf(headline) : selected.metadata.keywords.EXPORT_FILE_NAME?.[0]
    if (!name && isSplit) return []

    const hugo = readHugo(file.path, selected.metadata, entry)
    const {excludeTags, secretTags = SECRET_TAGS} = selected.settings
    const hiding = [...excludeTags, ...secretTags]
    if ([...fileTags, ...(hugo.tags ?? [])].some((tag) => hiding.includes(tag))) return []

    // No output's name can hold a line end, and Windows takes a backslash for a slash.
    const slug = slugOf(file.path, name || undefined, hugo).replace(/[\\\p{Cc}]/gu, '-')
    const tags = [...selected.metadata.tags, ...(hugo.tags ?? [])]
    const draft = drafts?.has(headline) || isDraft({...selected.metadata, tags})
    const metadata = metadataOf({selected, headline, hugo, slug, draft}, options)
    const isWanted = options.publishTags?.some((tag) => tags.concat(metadata.tags).includes(tag))
    if ((draft && !options.drafts) || isWanted === false) return []
    return [{selected, headline, slug, metadata, hugo}]
  })
  // Errors in a file that publishes nothing, such as a draft, are not reported.
  if (published.length === 0) file.messages = []
  return published.filter((candidate) => check(candidate, file))
}
