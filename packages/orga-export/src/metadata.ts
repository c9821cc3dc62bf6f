import {
  formatDate,
  type Headline,
  type Keyword,
  type OrgObject,
  propertiesOf,
  type Root,
  toText
} from 'orga-ast'
import {group} from 'orga-ast/internal'
import {parseObjects} from 'orga-parse/internal'
import type {Macros} from './macros.js'
import type {ExportSettings} from './settings.js'
import {placeAt} from './tree.js'

/** What a document says about itself, as plain text with macros expanded. */
export interface Metadata {
  title?: string
  subtitle?: string
  author?: string
  email?: string
  /** `2026-06-01` or `2026-06-01 09:15` where it is a timestamp, and else as written. */
  date?: string
  description?: string
  language: string
  tags: string[]
  /** The values of every keyword, by key in upper case. */
  keywords: Record<string, string[]>
  /** The top property drawer, or that of the subtree, by key in upper case. */
  properties: Record<string, string>
}

/** A subtree's `EXPORT_` properties, as the keywords that they stand for. */
export function exportProperties(subtree: Headline | undefined): Keyword[] {
  return [...(subtree ? propertiesOf(subtree) : [])].flatMap(([key, value]) =>
    key.startsWith('EXPORT_')
      ? {type: 'keyword', key: key.slice(7), value, position: subtree?.children[0].position}
      : []
  )
}

export interface Front {
  metadata: Metadata
  /** The title with its markup. */
  title: OrgObject[]
}

export function readFront(
  lines: readonly Keyword[],
  owner: Root | Headline,
  tags: string[],
  macros: Macros,
  settings: ExportSettings
): Front {
  const own = exportProperties(owner.type === 'headline' ? owner : undefined)
  const byKey = new Map([...group(lines, ({key}) => key), ...group(own, ({key}) => key)])
  const objectsOf = (key: string) => {
    const all = byKey.get(key) ?? []
    const [first] = all
    const text = (key === 'DATE' || key === 'EMAIL' ? all.slice(-1) : all)
      .map(({value}) => value)
      .join(' ')
    return first
      ? placeAt(parseObjects(macros.inText(text, first, owner), macros.grammar), first)
      : []
  }

  const hasOwnTitle = owner.type === 'root' || own.some(({key}) => key === 'TITLE')
  const title = hasOwnTitle ? objectsOf('TITLE') : owner.children[0].children
  const date = objectsOf('DATE')
  const stamp = date.length === 1 && date[0]?.type === 'timestamp' && date[0].start
  const fields = {
    title: toText(title),
    subtitle: toText(objectsOf('SUBTITLE')),
    author: toText(objectsOf('AUTHOR')),
    email: toText(objectsOf('EMAIL')),
    date: stamp ? formatDate(stamp) : toText(date),
    description: toText(objectsOf('DESCRIPTION'))
  }
  const metadata = {
    ...Object.fromEntries(
      Object.entries(fields).flatMap(([key, value]) => (value.trim() ? [[key, value.trim()]] : []))
    ),
    language: settings.language,
    tags,
    keywords: Object.fromEntries(
      Array.from(byKey, ([key, all]) => [key, all.map(({value}) => value)])
    ),
    properties: Object.fromEntries(propertiesOf(owner))
  }
  return {metadata, title}
}
