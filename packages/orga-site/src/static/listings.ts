// The content of the pages that list other pages.
import {groupBy} from 'orga-elisp/sequences'
import {block, element, lines, link, type Markup, type NavLink} from '../markup.js'
import type {Page} from '../types.js'
import {fold} from './browser/terms.js'
import {degreeIn, type Graph} from './graph.js'
import type {Directory, Tag} from './plan.js'
import type {Words} from './words.js'

/** A list of more pages than this is grouped by year, and its undated pages by first letter. */
const LONG = 40

const dayOf = ({metadata, shows}: Page) => shows.date && metadata.instant?.slice(0, 10)

const list = (className: string, items: Markup[]) =>
  items.length > 0 && block('ul', {class: className}, items)

const counted = (destination: NavLink, count: number) =>
  element('li', {}, link(destination), ' ', element('small', {}, String(count)))

const titled = ({url, metadata}: Page): NavLink => ({url, name: metadata.title})

function entryOf(page: Page): Markup {
  const day = dayOf(page)
  return element('li', {}, link(titled(page)), day && [' ', element('time', {}, day)])
}

const initialOf = ({metadata}: Page) =>
  /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u.exec(fold(metadata.title))?.[0].toUpperCase() ?? '#'

/** `level` is the level of the group headings in a long list. */
export function pageList(pages: readonly Page[], level = 2): Markup {
  if (pages.length <= LONG) return list('pages', pages.map(entryOf))
  const parts = groupBy(pages, (page) => (dayOf(page) || '').slice(0, 4) || initialOf(page))
  return lines(
    Array.from(parts, ([name, part]) =>
      lines([
        element(`h${level}`, {class: 'part'}, name),
        list(name.length === 4 ? 'pages' : 'pages in-columns', part.map(entryOf))
      ])
    )
  )
}

const countIn = ({pages, directories}: Directory<Page>): number =>
  directories.reduce((sum, each) => sum + countIn(each) + (each.page ? 1 : 0), pages.length)

const folderList = ({directories}: Directory<Page>) =>
  list(
    'folders',
    directories.map((each) => counted(each, countIn(each)))
  )

export const folderListing = (directory: Directory<Page>): Markup =>
  lines([folderList(directory), pageList(directory.pages)])

/** Lists all pages, grouped by their top-level folder. */
export function wholeListing(root: Directory<Page>, pages: readonly Page[]): Markup {
  const tops = new Set(root.directories.map(({path}) => path))
  const byTop = groupBy(pages, ({slug}) => {
    const [top = ''] = slug.split('/')
    return slug !== top && tops.has(top) ? top : ''
  })
  return lines([
    pages.length > LONG && folderList(root),
    pageList(byTop.get('') ?? []),
    ...root.directories.flatMap((each) => [
      element('h2', {}, link(each)),
      pageList(byTop.get(each.path) ?? [], 3)
    ])
  ])
}

export const tagList = (tags: Iterable<Tag<Page>>): Markup =>
  list(
    'tags',
    Array.from(tags, (tag) => counted(tag, tag.pages.length))
  )

const script = (src: string) => element('script', {type: 'module', src})

/** `assets` is the URL of the folder of scripts. */
export const searchForm = (assets: string, words: Words): Markup =>
  lines([
    block(
      'search',
      {'data-found': words.found, 'data-more': words.more, 'data-failed': words.noSearch},
      [
        element('input', {
          type: 'search',
          name: 'q',
          'aria-label': words.search,
          placeholder: words.search,
          autocomplete: 'off',
          autofocus: true
        }),
        element('p', {role: 'status'}),
        element('ul', {class: 'results'})
      ]
    ),
    element('noscript', {}, element('p', {}, words.noSearch)),
    script(`${assets}search.js`)
  ])

/** The script reads the graph's nodes from the list, which also serves keyboard users. */
export function graphListing(graph: Graph, pages: Page[], assets: string, words: Words): Markup {
  const zoom = (value: string, label: string, sign: string) =>
    element('button', {value, 'aria-label': label}, sign)
  return lines([
    block('div', {class: 'whole-graph', hidden: true}, [
      element('canvas', {'aria-hidden': 'true'}),
      element('p', {}, zoom('1.5', words.zoomIn, '+'), zoom('0.667', words.zoomOut, '−'))
    ]),
    list(
      'pages in-columns nodes',
      pages.map((page) => counted(titled(page), degreeIn(graph, page)))
    ),
    script(`${assets}graph.js`)
  ])
}
