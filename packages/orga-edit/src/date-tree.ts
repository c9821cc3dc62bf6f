import {build, type DateTime, type Headline, propertyOf, subheadlines, toText} from 'orga-ast'
import {formatTimeString} from 'orga-elisp/time'
import {childEntry, findCachedHeading, type Located, locate} from './context.js'
import {attachAsChild} from './nesting.js'
import {parentOf} from './places.js'
import {findDateTrees} from './scan.js'

export type DateTree = 'day' | 'week' | 'month'

const KEY = /^\d{4}(?:-W?\d\d){0,2}(?!\S)/

function titlesOf(date: DateTime, kind: DateTree): string[] {
  const [year = '', month = '', day = ''] = ['%Y', '%Y-%m %B', '%Y-%m-%d %A'].map((format) =>
    formatTimeString(format, date)
  )
  if (kind !== 'week') return kind === 'month' ? [year, month] : [year, month, day]
  return [formatTimeString('%G', date), formatTimeString('%G-W%V', date), day]
}

const keyOf = (node: Headline) => KEY.exec(toText(node.children[0]))?.[0]

/** Returns `false` if a title cannot start with `text`. This is cheaper than serializing it. */
export function mayStartLike({children: [title]}: Headline, text: string): boolean {
  const [first] = title.children
  return first?.type !== 'text' || text.startsWith(first.value) || first.value.startsWith(text)
}

function datedChild(parent: Located, title: string): Located {
  const wanted = KEY.exec(title)?.[0] ?? title
  const {children} = parent.node
  const fits = (node: Headline) =>
    keyOf(node) === wanted && parentOf(parent.context, node) === parent.node
  const same = findCachedHeading(parent, wanted, fits, () => {
    const node = subheadlines(parent.node).find(
      (child) => mayStartLike(child, wanted) && keyOf(child) === wanted
    )
    return node && childEntry(parent, node)
  })
  if (same) return same
  const later = children.findIndex((node) => {
    const key = node.type === 'headline' ? keyOf(node) : undefined
    return key?.length === wanted.length && key > wanted
  })
  return attachAsChild(parent, build.headline(1, title), later < 0 ? undefined : later)
}

/** A file's date tree is below the first headline with the property for it, if there is one. */
function topOf(root: Located, kind: DateTree): Located {
  const {context} = root
  const key = kind === 'week' ? 'WEEK_TREE' : 'DATE_TREE'
  context.dateTrees ??= findDateTrees(context.tree)
  const top = context.dateTrees.find((node) => (propertyOf(node, key) ?? 'nil') !== 'nil')
  return top ? locate(context.tree, top, context) : root
}

/** Returns the entry for a date below `parent`. Missing headings are inserted in date order. */
export function dateEntry(parent: Located, date: DateTime, kind: DateTree): Located {
  let entry = parent.parent ? parent : topOf(parent, kind)
  for (const title of titlesOf(date, kind)) {
    entry = datedChild(entry, title)
  }
  return entry
}
