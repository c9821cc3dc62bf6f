// Which entries a calendar may show, and the text that it shows for them.
import {
  type Entry,
  type Headline,
  keywordValues,
  type Link,
  type OrgNode,
  propertyDrawerOf,
  propertyOf,
  toText,
  walk
} from 'orga-ast'
import {splitWords} from 'orga-elisp/strings'
import {createResolver, type Resolver, readVisibility} from 'orga-links'
import type {HeadlineEntry} from './entries.js'
import type {QueryContext} from './sources.js'

/**
 * Returns a function that removes the excluded inline tasks from an entry. It returns `undefined`
 * for an entry that is excluded itself.
 */
export function createPublicView(
  {tree}: QueryContext,
  secretTags?: readonly string[]
): (entry: HeadlineEntry) => HeadlineEntry | undefined {
  const excludeTags = keywordValues(tree, 'ICALENDAR_EXCLUDE_TAGS').flatMap(splitWords)
  const rules = {selectTags: [], excludeTags, archived: true, tasks: true}
  const hidden = new Set<object>(
    readVisibility(tree, secretTags ? {...rules, secretTags: [...secretTags]} : rules).hidden
  )
  const isHidden = ({node, parent}: Entry): boolean =>
    hidden.has(node) || Boolean(parent && isHidden(parent))
  return (entry) => {
    if (hidden.size === 0) return entry
    if (isHidden(entry)) return undefined
    return {...entry, elements: entry.elements.filter((element) => !hidden.has(element))}
  }
}

/** A property in which each `KEY+` starts a new line. */
export function textProperty(node: Headline, key: string): string | undefined {
  const lines = propertyDrawerOf(node)?.children ?? []
  const added = lines.filter((line) => line.key.toUpperCase() === `${key}+`)
  if (added.length === 0) return propertyOf(node, key)
  const first = lines.find((line) => line.key.toUpperCase() === key)
  return [first, ...added].flatMap((line) => line?.value || []).join('\n')
}

/** The entry's text, without drawers and lines that hold only a date. */
function textOf(elements: readonly OrgNode[]): string[] {
  return elements
    .flatMap((element) => toText(element).split('\n'))
    .filter((line) => line.trim() && !/^<[\d%][^<>]*>(--<[^<>]*>)?$/.test(line.trim()))
}

/** Returns a function that describes an entry by its text, followed by the URLs of its links. */
export function createDescriber({tree, meter}: QueryContext): (entry: HeadlineEntry) => string {
  let resolver: Resolver | undefined

  function urlLines(link: Link): string[] {
    if (link.format === 'radio') return []
    resolver ??= createResolver(tree, {limits: meter})
    const {href = ''} = resolver.resolve(link).resolved
    const text = toText(link)
    // A link to a file or an entry leads nowhere from a calendar.
    return /^(?!file:)[a-z][a-z\d+.-]*:/i.test(href) && href !== text ? [`${text}: ${href}`] : []
  }

  return ({node, heading, elements}) => {
    const given = textProperty(node, 'DESCRIPTION')
    if (given !== undefined) return given
    const shown = elements.filter(({type}) => type !== 'drawer')
    const urls = new Set<string>()
    for (const part of [heading.children[0], ...shown])
      walk(part, 'link', (link) => {
        for (const line of urlLines(link)) urls.add(line)
      })
    return [...textOf(shown), ...urls].join('\n')
  }
}
