import {
  build,
  type DateTime,
  type Headline,
  inheritedProperty,
  inheritedTags,
  type OrgObject,
  planningOf,
  propertyOf,
  type Root,
  subheadlines,
  todoTypeOf
} from 'orga-ast'
import {stem} from 'orga-elisp/file-names'
import {isTag} from 'orga-parse'
import {type ArchiveLocation, categoryOf, parseArchiveLocation} from 'orga-query'
import {stringify} from 'orga-stringify'
import {
  batch,
  childEntry,
  findCachedHeading,
  type Located,
  locate,
  locateHeadline,
  settingLines
} from './context.js'
import {dateEntry, mayStartLike} from './date-tree.js'
import {attachAsChild, attachByLevel, detach, refuseCycle} from './nesting.js'
import {nowOf, stampText, type TimeOptions} from './options.js'
import {putProperty} from './properties.js'
import {refuse} from './refuse.js'
import {newHeadlines} from './structure.js'
import {refreshTaskCookies} from './tasks.js'

export interface ArchiveOptions extends TimeOptions {
  /**
   * The path of the tree's file. It fills in the `%s` of the archive location, and becomes the
   * ARCHIVE_FILE property.
   */
  path?: string | undefined
  /**
   * The tree of the archive file, or a function that takes the file's name and returns its tree. It
   * is required unless the entry is archived within its own file.
   */
  to?: Root | ((file: string) => Root | undefined) | undefined
}

/**
 * Returns where `archive` would move an entry, according to the ARCHIVE property or `#+ARCHIVE`.
 *
 * @returns The archive `file`, relative to the folder of the tree's file, and the `heading` in it.
 *   There is no `file` if the entry stays in its own file, and no `heading` for the top level.
 * @throws If the location has no `::`.
 */
export function archiveLocation(
  tree: Root,
  headline: Headline,
  {path}: Pick<ArchiveOptions, 'path'> = {}
): ArchiveLocation {
  return locationOf(locateHeadline(tree, headline), path)
}

function locationOf(entry: Located<Headline>, path = ''): ArchiveLocation {
  const location = inheritedProperty(entry, 'ARCHIVE') ?? settingLines(entry.context, 'ARCHIVE')[0]
  if (location !== undefined && !location.includes('::'))
    refuse(entry.node, `the archive location \`${location}\` has no \`::\``)
  return parseArchiveLocation(location, path)
}

/** ARCHIVE_OLPATH leaves out statistics cookies, and has only the visible text of a link. */
function inOutlinePath(node: OrgObject): OrgObject[] {
  if (node.type === 'statistics-cookie') return []
  if (node.type !== 'link' || node.format !== 'bracket') return [node]
  return node.children.length > 0 ? node.children : [build.text(node.target)]
}

function archiveProperties(entry: Located<Headline> & {parent: Located}, path = '') {
  const titles: string[] = []
  for (
    let above: Located | undefined = entry.parent;
    above?.node.type === 'headline';
    above = above.parent
  ) {
    const title = above.node.children[0]
    const children = title.children.flatMap(inOutlinePath)
    titles.unshift(stringify({...title, children}, {syntax: entry.context.tree.syntax}).trim())
  }
  return {
    FILE: path,
    OLPATH: titles.join('/'),
    CATEGORY: categoryOf(entry) ?? stem(path),
    TODO: entry.node.todoKeyword,
    ITAGS: inheritedTags(entry.parent)
      .filter((tag) => !entry.node.tags?.includes(tag))
      .join(' ')
  }
}

const titleOf = (node: Headline) => stringify(node.children[0])

const hasTitle = (node: Headline, title: string) =>
  mayStartLike(node, title) && titleOf(node) === title

/** The first headline with the level and title of `wanted`. */
function findHeading(root: Located, wanted: Headline): Located | undefined {
  const title = titleOf(wanted)
  const fits = (node: Headline) => node.level === wanted.level && hasTitle(node, title)
  const search = (entry: Located): Located<Headline> | undefined => {
    for (const child of entry.node.children) {
      if (child.type !== 'headline') continue
      if (fits(child)) return childEntry(entry, child)
      const deeper = child.level < wanted.level && search(childEntry(entry, child))
      if (deeper) return deeper
    }
    return undefined
  }
  return findCachedHeading(root, `${'*'.repeat(wanted.level)} ${title}`, fits, () => search(root))
}

function datedHeading(root: Located, date: DateTime, wanted: Headline | undefined): Located {
  const day = dateEntry(root, date, 'day')
  if (!wanted) return day
  const title = titleOf(wanted)
  const present = subheadlines(day.node).find((node) => hasTitle(node, title))
  return present ? childEntry(day, present) : attachAsChild(day, wanted)
}

/** Works out where an entry goes. This makes all the checks, and changes nothing. */
function planArchive(entry: Located<Headline>, {path, to}: ArchiveOptions) {
  const {node: headline, context} = entry
  const {file, heading = ''} = locationOf(entry, path)
  const target = file ? (typeof to === 'function' ? to(file) : to) : context.tree
  if (!target)
    refuse(headline, `its archive is the file \`${file}\`: pass that file's tree as \`to\``)
  const root = locate(target, target, context)
  const [, dated, title] = /^(datetree\/)?(.*)$/s.exec(heading) ?? []
  const [wanted] = title
    ? newHeadlines(root.context, title.startsWith('*') ? title : `* ${title}`)
    : []
  if (title && !wanted) refuse(headline, `\`${title}\` is not a heading`)
  const present = wanted && !dated ? findHeading(root, wanted) : undefined
  refuseCycle(headline, present)
  return {root, dated, wanted, present}
}

/**
 * Moves a subtree to its archive, and adds properties that say where it came from.
 *
 * @throws If the archive is another file and `options.to` does not provide its tree, or if the
 *   location is not valid.
 */
export function archive(tree: Root, headline: Headline, options: ArchiveOptions = {}): void {
  const entry = locateHeadline(tree, headline)
  const now = nowOf(options)
  const {root, dated, wanted, present} = planArchive(entry, options)
  const properties = {TIME: stampText(now).slice(1, -1), ...archiveProperties(entry, options.path)}
  // Within its own file, the entry keeps the tags that it inherited, so that a search finds it.
  const tags = root.node === tree ? inheritedTags(entry) : []
  if (tags.length > 0) headline.tags = tags.filter(isTag)

  // The entry is removed first, so that a new archive heading cannot end up inside it.
  detach(entry.parent, headline)
  const parent = dated
    ? datedHeading(root, planningOf(headline).closed?.start ?? now, wanted)
    : (present ?? (wanted ? attachByLevel(root, wanted) : root))
  attachAsChild(parent, headline)
  for (const [key, value] of Object.entries(properties))
    if (value) putProperty(headline, `ARCHIVE_${key}`, value)
  if (headline.todoKeyword) refreshTaskCookies(entry.parent)
}

/**
 * Returns the finished tasks below a node that have no open task below them. It leaves out those
 * that are inside another of the results, and those that were archived before.
 */
export function findDone(tree: Root, node: Root | Headline): Headline[] {
  const {settings} = locate(tree, node)
  const found: Headline[] = []
  /** Returns whether the subtree has an open task. */
  function visit(headline: Headline): boolean {
    const before = found.length
    const type = todoTypeOf(headline, settings)
    const isOpen = subheadlines(headline).map(visit).includes(true) || type === 'todo'
    const isArchived = propertyOf(headline, 'ARCHIVE_TIME') !== undefined
    const isDone = type === 'done' && !isOpen
    if (isArchived || isDone) found.length = before
    if (isDone && !isArchived) found.push(headline)
    return isOpen
  }
  subheadlines(node).forEach(visit)
  return found
}

/**
 * Archives the tasks that `findDone` returns.
 *
 * @returns The headlines that were archived.
 * @throws If one of them cannot be archived. Then none is.
 */
export function archiveDone(
  tree: Root,
  node: Root | Headline,
  options: ArchiveOptions = {}
): Headline[] {
  const {path, to, now = new Date()} = options
  return batch(tree, () => {
    const done = findDone(tree, node)
    const files = new Set(done.flatMap((each) => archiveLocation(tree, each, {path}).file ?? []))
    const trees = new Map(
      Array.from(files, (file) => [file, typeof to === 'function' ? to(file) : to])
    )
    const shared = {path, now, to: (file: string) => trees.get(file)}
    return batch(
      [...new Set(trees.values())].flatMap((each) => each ?? []),
      () => {
        for (const each of done) planArchive(locateHeadline(tree, each), shared)
        for (const each of done) archive(tree, each, shared)
        return done
      }
    )
  })
}
