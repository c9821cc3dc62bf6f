import {build, type DateTime, type Headline, toText} from 'orga-ast'
import {formatTimeString, isoWeek, pad} from 'orga-ast/internal'
import {childEntry, type Located} from './context.js'
import {attachAsChild} from './nesting.js'

export type DateTree = 'day' | 'week' | 'month'

const KEY = /^\d{4}(?:-W?\d\d){0,2}(?!\S)/

function titlesOf(date: DateTime, kind: DateTree): string[] {
  const [year = '', month = '', day = ''] = ['%Y', '%Y-%m %B', '%Y-%m-%d %A'].map((format) =>
    formatTimeString(format, date)
  )
  if (kind !== 'week') return kind === 'month' ? [year, month] : [year, month, day]
  const iso = isoWeek(date)
  return [`${iso.year}`, `${iso.year}-W${pad(iso.week)}`, day]
}

const keyOf = (node: Headline) => KEY.exec(toText(node.children[0]))?.[0]

/** The date's entry below `parent`. What is missing is made, in the order of the dates. */
export function dateEntry(parent: Located, date: DateTime, kind: DateTree): Located {
  let entry = parent
  for (const title of titlesOf(date, kind)) {
    const wanted = KEY.exec(title)?.[0] ?? title
    const dated = entry.node.children.flatMap((node, index) => {
      const key = node.type === 'headline' ? keyOf(node) : undefined
      return node.type === 'headline' && key?.length === wanted.length ? {node, index, key} : []
    })
    const same = dated.find(({key}) => key === wanted)
    entry = same
      ? childEntry(entry, same.node)
      : attachAsChild(entry, build.headline(1, title), dated.find(({key}) => key > wanted)?.index)
  }
  return entry
}
