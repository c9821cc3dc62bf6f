import {
  type Headline,
  inheritedProperty,
  inheritedTags,
  planningOf,
  type Root,
  subheadlines
} from 'orga-ast'
import {basename} from 'orga-ast/internal'
import {stringify} from 'orga-stringify'
import {childEntry, type Located, locate, locateHeadline, settingLines} from './context.js'
import {dateEntry} from './date-tree.js'
import {addLog, loggingOf} from './log.js'
import {attachAsChild, detach, firstHeadlineIndex} from './nesting.js'
import {type LogOptions, nowOf, stampText, type TimeOptions} from './options.js'
import {putProperty} from './properties.js'
import {refuse} from './refuse.js'
import {newHeadlines} from './structure.js'
import {refreshTaskCookies} from './tasks.js'

export interface RefileOptions extends LogOptions {
  /** The tree that the target is in, if that is another one. */
  to?: Root | undefined
  /** Make it the first child, not the last. */
  prepend?: boolean | undefined
}

function refuseCycle(headline: Headline, target: Located | undefined): void {
  for (let entry = target; entry; entry = entry.parent) {
    if (entry.node === headline) refuse(headline, 'a subtree cannot move into itself')
  }
}

/** Move a subtree below a headline, or to the top level of a tree. */
export function refile(
  tree: Root,
  headline: Headline,
  target: Root | Headline,
  options: RefileOptions = {}
): void {
  const {parent} = locateHeadline(tree, headline)
  const destination = locate(target?.type === 'root' ? target : (options.to ?? tree), target)
  const now = nowOf(options)
  refuseCycle(headline, destination)
  detach(parent, headline)
  const entry = attachAsChild(
    destination,
    headline,
    options.prepend ? firstHeadlineIndex(target) : undefined
  )
  if (headline.todoKeyword) for (const changed of [parent, destination]) refreshTaskCookies(changed)
  const logging = loggingOf(entry, options)
  if (logging.events.has('refile') || options.note)
    addLog(entry, logging, `Refiled on ${stampText(now)}`, options.note)
}

export interface ArchiveOptions extends TimeOptions {
  /** The path of the tree's file. */
  path?: string | undefined
  /** The tree of the archive file, unless the entry is archived within its own. */
  to?: Root | undefined
}

/** Where `#+ARCHIVE` or the ARCHIVE property sends an entry. Without `file`, it stays in its own. */
export function archiveLocation(
  tree: Root,
  headline: Headline,
  {path = ''}: Pick<ArchiveOptions, 'path'> = {}
): {file?: string; heading?: string} {
  const entry = locateHeadline(tree, headline)
  const location =
    inheritedProperty(entry, 'ARCHIVE') ??
    settingLines(entry.context, 'ARCHIVE')[0] ??
    '%s_archive::'
  if (!location.includes('::'))
    refuse(headline, `the archive location \`${location}\` has no \`::\``)
  const [file, ...rest] = location.replaceAll('%s', () => basename(path)).split('::')
  const heading = rest.join('::').trim()
  return {...(file && {file}), ...(heading && {heading})}
}

function archiveProperties(entry: Located<Headline> & {parent: Located}, path = '') {
  const titles: string[] = []
  for (
    let above: Located | undefined = entry.parent;
    above?.node.type === 'headline';
    above = above.parent
  ) {
    const title = above.node.children[0]
    const children = title.children.filter(({type}) => type !== 'statistics-cookie')
    titles.unshift(stringify({...title, children}).trim())
  }
  return {
    FILE: path,
    OLPATH: titles.join('/'),
    CATEGORY:
      inheritedProperty(entry, 'CATEGORY') ??
      entry.settings.category ??
      basename(path).replace(/\.[^.]*$/, ''),
    TODO: entry.node.todoKeyword,
    ITAGS: inheritedTags(entry.parent)
      .filter((tag) => !entry.node.tags?.includes(tag))
      .join(' ')
  }
}

function findHeading(entry: Located, title: string, level: number): Located | undefined {
  for (const child of entry.node.children) {
    if (child.type !== 'headline' || child.level > level) continue
    const found = childEntry(entry, child)
    const deeper = child.level < level ? findHeading(found, title, level) : undefined
    if (deeper) return deeper
    if (child.level === level && stringify(child.children[0]) === title) return found
  }
  return undefined
}

/** The headings that earlier entries went to: they stand last, behind all that is yet to go. */
const lastHeadings = new WeakMap<Root, Headline>()

function archiveHeading(root: Located<Root>, heading: string, headline: Headline): Located {
  const [fresh] = newHeadlines(root.context, heading.startsWith('*') ? heading : `* ${heading}`)
  if (!fresh) refuse(headline, `\`${heading}\` is no heading`)
  const title = stringify(fresh.children[0])
  const last = lastHeadings.get(root.node)
  const isKnown =
    last && stringify(last.children[0]) === title && root.node.children.lastIndexOf(last) >= 0
  const found = isKnown ? childEntry(root, last) : findHeading(root, title, fresh.level)
  refuseCycle(headline, found)
  const entry = found ?? attachAsChild(root, fresh)
  if (entry.node.type === 'headline') lastHeadings.set(root.node, entry.node)
  return entry
}

/** Move a subtree to its archive, with properties that say where it came from. */
export function archive(tree: Root, headline: Headline, options: ArchiveOptions = {}): void {
  const entry = locateHeadline(tree, headline)
  const now = nowOf(options)
  const {file, heading = ''} = archiveLocation(tree, headline, options)
  if (file && !options.to)
    refuse(headline, `its archive is the file \`${file}\`: pass that file's tree as \`to\``)
  const properties = {TIME: stampText(now).slice(1, -1), ...archiveProperties(entry, options.path)}

  const target = (file && options.to) || tree
  const root = locate(target, target)
  const [, dated, title] = /^(datetree\/)?(.*)$/s.exec(heading) ?? []
  const day = dated ? dateEntry(root, planningOf(headline).closed?.start ?? now, 'day') : undefined
  refuseCycle(headline, day)
  let parent = day ?? (title ? archiveHeading(root, title, headline) : root)
  if (day && title) {
    const name = title.replace(/^\*+ +/, '')
    const present = subheadlines(day.node).find(({children}) => stringify(children[0]) === name)
    const [fresh] = newHeadlines(root.context, `* ${name}`)
    if (present) parent = childEntry(day, present)
    else if (fresh) parent = attachAsChild(day, fresh)
  }
  detach(entry.parent, headline)
  attachAsChild(parent, headline)
  for (const [key, value] of Object.entries(properties))
    if (value) putProperty(headline, `ARCHIVE_${key}`, value)
  if (headline.todoKeyword) refreshTaskCookies(entry.parent)
}
