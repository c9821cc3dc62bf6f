import {formatDate, keywords, type OrgObject, placeAt, propertiesOf, toText} from 'orga-ast'
import {groupBy} from 'orga-elisp/sequences'
import {SECRET_TAGS} from 'orga-links'
import {parseObjects} from 'orga-parse'
import type {Metadata, Selection} from './data.js'
import type {Selecting} from './selection.js'
import {exportProperties} from './settings.js'
import {copyTree, objectSyntaxOf} from './tree.js'

const withoutNotes = (objects: OrgObject[]) =>
  objects.filter(({type}) => type !== 'footnote-reference').map((node) => copyTree(node))

export function readMetadata({document, owner, opening, expandText}: Selecting): void {
  // No positions are needed, because each node gets that of its keyword line.
  const syntax = {...objectSyntaxOf(document.tree), positions: false}
  const own = exportProperties(owner)
  const byKey = groupBy([...opening, ...keywords(document.tree)], ({key}) => key)
  for (const [key, all] of groupBy(own, ({key}) => key)) byKey.set(key, all)
  const objectsOf = (key: string) => {
    const all = byKey.get(key)
    const first = all?.[0]
    if (!first) return []
    const text = (key === 'DATE' || key === 'EMAIL' ? all.slice(-1) : all)
      .map(({value}) => value)
      .join(' ')
    return placeAt(parseObjects(expandText?.(text, first, owner) ?? text, syntax), first)
  }

  const hasOwnTitle = owner.type === 'root' || own.some(({key}) => key === 'TITLE')
  const title = hasOwnTitle ? objectsOf('TITLE') : owner.children[0].children
  const date = objectsOf('DATE')
  const subtitle = objectsOf('SUBTITLE')
  const author = objectsOf('AUTHOR')
  const stamp = date.length === 1 && date[0]?.type === 'timestamp' && date[0].start
  const fields = {
    title: toText(title),
    subtitle: toText(subtitle),
    author: toText(author),
    email: toText(objectsOf('EMAIL')),
    date: stamp ? formatDate(stamp) : toText(date),
    description: toText(objectsOf('DESCRIPTION'))
  }
  document.title = withoutNotes(title)
  document.front = {
    subtitle: withoutNotes(subtitle),
    author: withoutNotes(author),
    date: withoutNotes(date)
  }
  const given: Record<string, string> = {}
  for (const [key, value] of Object.entries(fields)) if (value.trim()) given[key] = value.trim()
  document.metadata = Object.assign(given, document.metadata, {
    keywords: Object.fromEntries(
      [...byKey].map(([key, all]) => [key, all.map(({value}) => value)])
    ),
    properties: Object.fromEntries(propertiesOf(owner))
  })
}

/**
 * Returns whether a document is marked as a draft, by `#+DRAFT`, `#+HUGO_DRAFT`, a `DRAFT` property
 * or the tag `draft`.
 */
export function isDraft({keywords, properties, tags}: Metadata): boolean {
  const marks = [keywords.DRAFT?.at(-1), keywords.HUGO_DRAFT?.at(-1), properties.DRAFT]
  return tags.includes('draft') || marks.some((mark) => mark && !/^(nil|false|no)$/i.test(mark))
}

/**
 * Returns whether a whole document or subtree is private, because it has one of the `excludeTags`
 * or `secretTags`, as with `#+FILETAGS: :noexport:`.
 */
export function isExcluded({
  metadata,
  settings
}: Pick<Selection, 'metadata' | 'settings'>): boolean {
  const {excludeTags, secretTags = SECRET_TAGS} = settings
  return metadata.tags.some((tag) => excludeTags.includes(tag) || secretTags.includes(tag))
}

/** Returns the `#+LATEX_HEADER` and `#+LATEX_HEADER_EXTRA` lines as one text. */
export function latexHeaderOf({keywords}: Metadata): string {
  const {LATEX_HEADER = [], LATEX_HEADER_EXTRA = []} = keywords
  return [...LATEX_HEADER, ...LATEX_HEADER_EXTRA].join('\n')
}
