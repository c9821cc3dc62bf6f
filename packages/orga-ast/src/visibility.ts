// Which headlines an export shows. Links need to know too, so this is not in orga-export.
import {parseOptions} from './export-options.js'
import {keywords} from './keywords.js'
import {readSettings} from './settings.js'
import type {Headline, Root} from './types/document.js'
import type {Heading} from './types/elements.js'
import {walkElements} from './walk.js'
import {splitWords} from './words.js'

export interface VisibilityRules {
  /** Where a headline has one of these tags, only such subtrees are exported. */
  selectTags: string[]
  /** Subtrees with one of these tags are not exported. */
  excludeTags: string[]
  /** Subtrees tagged `ARCHIVE`: whole, not at all, or only their headline. */
  archived: boolean | 'headline'
  /** Entries with a TODO keyword: all, none, those of one type, or those with these keywords. */
  tasks: boolean | 'todo' | 'done' | string[]
}

export const DEFAULT_VISIBILITY: VisibilityRules = {
  selectTags: ['export'],
  excludeTags: ['noexport'],
  archived: 'headline',
  tasks: true
}

/** The rules that some keyword lines set. */
export function visibilityRules(
  lines: ReadonlyArray<{key: string; value: string}>
): Partial<VisibilityRules> {
  const rules: Partial<VisibilityRules> = {}
  for (const {key, value} of lines) {
    const field = key === 'SELECT_TAGS' ? 'selectTags' : key === 'EXCLUDE_TAGS' && 'excludeTags'
    if (field) {
      const tags = rules[field] ?? []
      for (const tag of splitWords(value)) tags.push(tag)
      rules[field] = tags
    }
    for (const [name, setting] of key === 'OPTIONS' ? parseOptions(value) : []) {
      if (name === 'arch') rules.archived = setting === 'headline' ? setting : Boolean(setting)
      if (name !== 'tasks') continue
      rules.tasks =
        setting === 'todo' || setting === 'done' || Array.isArray(setting)
          ? setting
          : Boolean(setting)
    }
  }
  return rules
}

export interface Visibility {
  /** Headlines and inline tasks that are left out, with all below them. */
  hidden: Set<Heading>
  /** Where only the heading is shown; for the root, where the text before the first headline is not. */
  emptied: Set<Heading | Root>
}

/** The tags, and the members at any depth of those that name a group. */
export function expandGroups(tags: readonly string[], groups: Map<string, string[]>): Set<string> {
  const all = new Set(tags)
  for (const tag of all) for (const member of groups.get(tag) ?? []) all.add(member)
  return all
}

function taskTest(tasks: VisibilityRules['tasks']): (node: Heading) => boolean {
  const listed = new Set(Array.isArray(tasks) ? tasks : [])
  return ({todoKeyword, todoType}) =>
    !todoKeyword || tasks === true || tasks === todoType || listed.has(todoKeyword)
}

export function readVisibility(
  tree: Root,
  rules: VisibilityRules = {...DEFAULT_VISIBILITY, ...visibilityRules(keywords(tree))},
  {fileTags, tagGroups} = readSettings(tree)
): Visibility {
  const selecting = expandGroups(rules.selectTags, tagGroups)
  const excluding = expandGroups(rules.excludeTags, tagGroups)
  const has = (tags: readonly string[] | undefined, set: Set<string>) =>
    tags?.some((tag) => set.has(tag)) ?? false
  const isWantedTask = taskTest(rules.tasks)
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
