import type {Yaml} from 'mdast'
import {type ExportDocument, isDraft} from 'orga-export'
import {stringify} from 'yaml'

const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?(Z|[+-]\d\d:\d\d)?)?$/

/** Returns a YAML timestamp, where a time needs seconds, or nothing if the date is not valid. */
function timestampOf(date: string | undefined): string | undefined {
  const [, day, time, seconds = ':00', zone = ''] = DATE.exec(date ?? '') ?? []
  if (!day || !new Date(day).toJSON()?.startsWith(day)) return undefined
  return time ? `${day}T${time}${seconds}${zone}` : day
}

/** Jekyll, Hugo and PyYAML read YAML 1.1, where `no`, `12:30` and `=` are not text without quotes. */
const lineOf = (key: string, value: unknown) =>
  stringify({[key]: value}, {lineWidth: 0, compat: 'yaml-1.1'}).replace(
    /^(\w+: | +- )(=|<<)$/gm,
    '$1"$2"'
  )

export function frontMatter({metadata, settings}: ExportDocument): Yaml[] {
  const {title, subtitle, author, email, date, description, language, tags, keywords} = metadata
  const fields = {
    title,
    subtitle,
    author: settings.author && author,
    email: settings.email && email,
    date: settings.date && date,
    description,
    language: keywords.LANGUAGE && language,
    tags: tags.length > 0 && tags,
    draft: isDraft(metadata)
  }
  const timestamp = timestampOf(date)
  const lines = Object.entries(fields).map(([key, value]) => {
    if (!value) return ''
    return key === 'date' && timestamp ? `date: ${timestamp}\n` : lineOf(key, value)
  })
  const value = lines.join('').trimEnd()
  return value ? [{type: 'yaml', value}] : []
}
