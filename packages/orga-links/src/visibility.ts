// What a file keeps private. An export leaves it out, and backlinks and graphs do not reveal it.

import {
  expandGroups,
  type Heading,
  type Headline,
  keywords,
  type Root,
  readSettings,
  type Settings,
  todoTypeOf,
  walkElements
} from 'orga-ast'
import {splitWords} from 'orga-elisp/strings'
import {report} from 'orga-meter'
import type {VFile} from 'vfile'
import {parseExportOptions} from './export-options.js'

/** The settings that decide which entries are exported. */
export interface VisibilityRules {
  /** If any subtree has one of these tags, the others are left out. Default: `['export']`. */
  selectTags: string[]
  /** Subtrees with one of these tags are left out. Default: `['noexport']`. */
  excludeTags: string[]
  /** Like `excludeTags`, but no file can change it. Default: `SECRET_TAGS`. */
  secretTags?: string[]
  /** Show subtrees tagged `ARCHIVE`, or only their headlines. Default: `headline`. */
  archived: boolean | 'headline'
  /** Show tasks, or those of one type, or those with these keywords. Default: `true`. */
  tasks: boolean | 'todo' | 'done' | string[]
}

/**
 * The tags of entries that are never exported by default. org-crypt may have left one decrypted.
 */
export const SECRET_TAGS: readonly string[] = ['crypt']

const DEFAULT_RULES: VisibilityRules = {
  selectTags: ['export'],
  excludeTags: ['noexport'],
  archived: 'headline',
  tasks: true
}

/** Returns the rules that keyword lines set. The other rules come from `defaults`. */
export function readVisibilityRules(
  lines: ReadonlyArray<{key: string; value: string}>,
  defaults: VisibilityRules = DEFAULT_RULES
): VisibilityRules {
  const rules: Partial<VisibilityRules> = {}
  for (const {key, value} of lines) {
    const field = key === 'SELECT_TAGS' ? 'selectTags' : key === 'EXCLUDE_TAGS' && 'excludeTags'
    if (field) {
      const tags = rules[field] ?? []
      for (const tag of splitWords(value)) tags.push(tag)
      rules[field] = tags
    }
    for (const [name, setting] of key === 'OPTIONS' ? parseExportOptions(value) : []) {
      if (name === 'arch') rules.archived = setting === 'headline' ? setting : Boolean(setting)
      if (name !== 'tasks') continue
      rules.tasks =
        setting === 'todo' || setting === 'done' || Array.isArray(setting)
          ? setting
          : Boolean(setting)
    }
  }
  const {selectTags, excludeTags, secretTags, archived, tasks} = defaults
  return {
    selectTags: [...selectTags],
    excludeTags: [...excludeTags],
    ...(secretTags && {secretTags}),
    archived,
    tasks,
    ...rules
  }
}

/** The parts of a tree that are not exported. */
export interface Visibility {
  /** Headlines and inline tasks that are left out, with all below them. */
  hidden: Set<Heading>
  /**
   * Headings that are shown without their contents. For the root, the text before the first
   * headline is left out.
   */
  emptied: Set<Heading | Root>
}

function taskTest(tasks: VisibilityRules['tasks'], settings: Settings): (node: Heading) => boolean {
  const listed = new Set(Array.isArray(tasks) ? tasks : [])
  return ({todoKeyword = ''}) => {
    // A word that the file does not declare is part of the title.
    const type = todoTypeOf({todoKeyword}, settings)
    return !type || tasks === true || tasks === type || listed.has(todoKeyword)
  }
}

/**
 * Returns the parts of a tree that are not exported.
 *
 * @param rules Default: what the tree's keyword lines say.
 * @param settings The TODO keywords, file tags and tag groups. Default: those of the tree.
 */
export function readVisibility(
  tree: Root,
  rules: VisibilityRules = readVisibilityRules(keywords(tree)),
  settings: Settings = readSettings(tree)
): Visibility {
  const {fileTags, tagGroups} = settings
  const selecting = expandGroups(rules.selectTags, tagGroups)
  const {secretTags = SECRET_TAGS} = rules
  const excluding = expandGroups([...rules.excludeTags, ...secretTags], tagGroups)
  const has = (tags: readonly string[] | undefined, set: Set<string>) =>
    tags?.some((tag) => set.has(tag)) ?? false
  const isWantedTask = taskTest(rules.tasks, settings)
  const isFileExcluded = has(fileTags, excluding)
  const visibility: Visibility = {hidden: new Set(), emptied: new Set()}

  const unselected: Heading[] = []
  const isSelected = (node: Root | Headline): boolean => {
    if (node.type === 'headline' && has(node.tags, selecting)) return true
    let found = false
    for (const child of node.children) {
      if (child.type === 'headline' && isSelected(child)) found = true
      else if (child.type === 'headline') unselected.push(child)
    }
    return found
  }
  if (!has(fileTags, selecting) && isSelected(tree)) {
    visibility.hidden = new Set(unselected)
    visibility.emptied.add(tree)
  }

  walkElements(tree, (node) => {
    if (node.type !== 'headline' && node.type !== 'inlinetask') return
    const isArchived = node.tags?.includes('ARCHIVE')
    const isExcluded = isFileExcluded || node.commented || has(node.tags, excluding)
    if (isExcluded || !isWantedTask(node) || (isArchived && !rules.archived))
      visibility.hidden.add(node)
    else if (isArchived && rules.archived === 'headline') visibility.emptied.add(node)
  })
  return visibility
}

function hasTags(tree: Root): boolean {
  let found = readSettings(tree).fileTags.length > 0
  walkElements(tree, (node) => {
    found ||= 'tags' in node && Boolean(node.tags?.length)
  })
  return found
}

/**
 * Returns whether a document must not be published, because a setup file that could not be read may
 * say what is private. If so, it adds the error `held-back` to `file`.
 *
 * A setup file at a URL is never fetched and is usually a theme, so it only holds back a document
 * that has tags.
 *
 * @param file The file that has the parser's messages.
 */
export function holdBack(tree: Root, file: VFile): boolean {
  const failures = file.messages.filter(
    ({source, ruleId}) =>
      source === 'orga-parse' && /^(missing-setup-file|limit)$/.test(ruleId ?? '')
  )
  if (failures.length === 0) return false
  const setups = keywords(tree).filter(({key}) => key === 'SETUPFILE')
  const isRemote = ({reason}: {reason: string}) => /`[a-z]{2,}:\/\//i.test(reason)
  const lines = new Set(setups.map(({position}) => position?.start.line))
  const unread = failures.filter(({ruleId, line}) => ruleId !== 'limit' || lines.has(line))
  const cause = unread.find((each) => !isRemote(each)) ?? (hasTags(tree) ? unread[0] : undefined)
  if (!cause) return false
  const reason = 'Nothing of this file is exported, since its setup file may say what is private'
  report(file, {source: 'orga-links', ruleId: 'held-back', reason, place: cause.place, fatal: true})
  return true
}
