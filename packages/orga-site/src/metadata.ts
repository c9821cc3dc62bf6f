// What a page says about itself.
import {posix} from 'node:path'
import {formatDate, type Headline, planningOf} from 'orga-ast'
import type {Metadata, Selection} from 'orga-export'
import {parseExportOptions} from 'orga-links'
import {readInstant} from './dates.js'
import {type Hugo, tagsOf} from './hugo.js'
import type {Page, PageMetadata, SiteOptions} from './types.js'

/**
 * Whether a setting was turned off explicitly. Both are off by default, so the value cannot tell.
 */
function isTurnedOff(name: 'toc' | 'email', selected: Selection, options: SiteOptions): boolean {
  if (selected.settings[name]) return false
  const lines = selected.keywords.flatMap(({key, value}) => (key === 'OPTIONS' ? value : []))
  const items = parseExportOptions(
    [...lines, selected.metadata.properties.EXPORT_OPTIONS].join(' ')
  )
  return (options.force?.[name] ?? options[name]) === false || items.some(([key]) => key === name)
}

export const showsOf = (selected: Selection, options: SiteOptions): Page['shows'] => ({
  title: selected.settings.title,
  date: selected.settings.date,
  toc: !isTurnedOff('toc', selected, options)
})

/** Removes a field and the lines that it came from, since a host may publish all metadata. */
function without(metadata: Metadata, field: 'author' | 'email' | 'date'): Metadata {
  const key = field.toUpperCase()
  const {[field]: _, ...rest} = metadata
  const {[key]: _lines, ...keywords} = metadata.keywords
  const {[`EXPORT_${key}`]: _property, ...properties} = metadata.properties
  return {...rest, keywords, properties}
}

function dateOf({date, properties}: Metadata, headline: Headline | undefined, hugo: Hugo) {
  const isClosedFirst = hugo.isPost || !properties.EXPORT_DATE
  const closed = headline && isClosedFirst && planningOf(headline).closed?.start
  return closed ? formatDate(closed) : (date ?? hugo.publishDate)
}

interface PageFacts {
  selected: Selection
  headline: Headline | undefined
  hugo: Hugo
  slug: string
  draft: boolean
}

export function metadataOf(
  {selected, headline, hugo, slug, draft}: PageFacts,
  options: SiteOptions
): PageMetadata {
  let {metadata} = selected
  if (!selected.settings.author) metadata = without(metadata, 'author')
  if (metadata.email && isTurnedOff('email', selected, options))
    metadata = without(metadata, 'email')
  // `\today` would be the day of each build, which says nothing about the page.
  if (/^\\today(\{\})?$/.test(metadata.date ?? '')) metadata = without(metadata, 'date')
  const date = dateOf(metadata, headline, hugo)
  const instant = date && readInstant(date, metadata.language)
  return Object.assign({}, metadata, {
    ...(date && {date}),
    ...(instant && {instant}),
    title: metadata.title ?? posix.basename(slug),
    tags: tagsOf(metadata.tags, hugo),
    draft
  })
}
