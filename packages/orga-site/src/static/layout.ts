import {block, element, link, type Markup, type NavLink, print, raw} from '../markup.js'
import type {Page} from '../types.js'
import {drawNeighbourhood, type Neighbourhood} from './graph.js'
import type {Branch, Navigation} from './navigation.js'
import {isRightToLeft, ownLanguage, type Words, wordsFor} from './words.js'

/** What a layout gets. `content`, `head` and `listing` are HTML. Other strings must be escaped. */
export interface View extends Partial<Navigation> {
  /** `page` is made from an Org file. The others are generated. */
  kind: 'page' | 'index' | 'tags' | 'tag' | 'search'
  /** Marks a folder's generated list, the whole graph, and the 404 page. */
  variant?: 'folder' | 'graph' | 'not-found' | undefined
  title: string
  url: string
  /** The main content as HTML, without the title. */
  content: string
  /** The elements that belong in `<head>`: the title, stylesheet, feed and so on. */
  head: string
  /** The page, if `kind` is `page`. */
  page?: Page
  /** On a folder's `index.org`: the list of what the folder holds, as HTML. */
  listing?: string | undefined
  /** The page's tags. */
  tags: NavLink[]
  /** The pages that link to this one or are linked from it, if there are any. */
  graph?: Neighbourhood | undefined
  site: {
    title: string
    url: string
    /** The entries of the menu. */
    navigation: NavLink[]
    language?: string
    words?: Words
    searchUrl?: string
    /** Present only if the feed has entries. */
    feedUrl?: string | undefined
  }
}

/** Returns a whole HTML document. */
export type Layout = (view: View) => string

const item = (...parts: Markup[]) => element('li', {}, ...parts)

function contents({headings, html, shows}: Page, words: Words): Markup {
  const top = headings.reduce((least, {depth}) => Math.min(least, depth), 6)
  const shown = headings.filter(({depth}) => depth <= top + 1)
  if (shows?.toc === false || shown.length < 3 || html.includes('<nav class="toc"'))
    return undefined
  const items = shown.map(({depth, slug, text}) =>
    element(
      'li',
      {class: depth > top ? 'inner' : undefined},
      link({url: `#${encodeURIComponent(slug)}`, name: text})
    )
  )
  const heading = element('h2', {}, words.onThisPage)
  return element(
    'nav',
    {class: 'toc outline', 'aria-label': words.onThisPage},
    heading,
    element('ul', {}, items)
  )
}

function backlinks(page: Page, words: Words): Markup {
  if (page.backlinks.length === 0) return undefined
  const items = page.backlinks.map(({url, title, excerpt}) =>
    item(link({url, name: title}), excerpt && element('p', {}, excerpt))
  )
  return element(
    'section',
    {class: 'backlinks'},
    element('h2', {}, words.backlinks),
    block('ul', {}, items)
  )
}

function header({title, page, tags}: View, words: Words): Markup {
  const {subtitle, date, instant, author, draft} = page?.metadata ?? {}
  const day = page?.shows?.date !== false && date?.replace(/[ T]\d\d?:\d\d.*$/, '')
  const facts = [
    draft && words.draft,
    day && (instant ? element('time', {datetime: instant}, day) : day),
    author
  ].filter(Boolean)
  const byline: Markup[] = [
    ...facts.map((fact, index) => [index > 0 && ' · ', fact]),
    ...tags.map(({name, url}) => [' ', element('a', {href: url, class: 'tag'}, name)])
  ]
  const heading = page?.shows?.title !== false && [
    element('h1', {}, page?.titleHtml ? raw(page.titleHtml) : title),
    subtitle && element('p', {class: 'subtitle'}, subtitle)
  ]
  return element(
    'header',
    {},
    heading,
    byline.length > 0 && element('p', {class: 'byline'}, byline)
  )
}

function breadcrumbs({breadcrumbs: above = [], site}: View, words: Words): Markup {
  if (above.length === 0) return undefined
  const items = [{name: site.title, url: site.url}, ...above].map((each) => item(link(each)))
  return element(
    'nav',
    {class: 'breadcrumbs', 'aria-label': words.breadcrumbs},
    element('ol', {}, items)
  )
}

function tree(branches: Branch[], current: string): Markup {
  const items = branches.map(({name, url, isFolder, children, omitted}) =>
    omitted
      ? element('li', {class: 'more'}, link({url, name: `${name} (${omitted})`}))
      : element(
          'li',
          {class: isFolder ? 'folder' : undefined},
          link({name, url}, current),
          children && tree(children, current)
        )
  )
  return element('ul', {}, items)
}

function siblings({previous, next}: View, words: Words): Markup {
  if (!previous && !next) return undefined
  const step = (rel: string, word: string, to: NavLink | undefined) =>
    to && element('a', {href: to.url, rel}, element('small', {}, word), ` ${to.name}`)
  const steps = [step('prev', words.previous, previous), step('next', words.next, next)]
  return element(
    'nav',
    {class: 'siblings', 'aria-label': `${words.previous}, ${words.next}`},
    steps
  )
}

function localGraph(graph: Neighbourhood, words: Words): Markup {
  const omitted = graph.count - graph.nodes.length
  const name = omitted > 0 ? `${words.graph} (+${omitted})` : words.graph
  return block('nav', {class: 'local-graph', 'aria-label': words.graph}, [
    element('h2', {}, link({url: graph.url, name})),
    drawNeighbourhood(graph)
  ])
}

function menu({site, url}: View, words: Words): Markup {
  const search = {
    'data-search': true,
    'data-close': words.close,
    'aria-keyshortcuts': '/ Control+K'
  }
  const entries = site.navigation.map((each) =>
    each.url === site.searchUrl && each.url !== url
      ? element('a', {href: each.url, ...search}, each.name)
      : link(each, url)
  )
  const theme = element('button', {
    class: 'theme',
    'aria-label': words.theme,
    title: words.theme,
    hidden: true
  })
  return element(
    'nav',
    {class: 'site', 'aria-label': site.title},
    link({name: site.title, url: site.url}),
    entries,
    theme
  )
}

/**
 * Returns the built-in HTML document for a view. A custom layout can call it with a changed view.
 */
export const defaultLayout: Layout = (view) => {
  const {site, page, explorer = [], graph, variant} = view
  const {language = page?.metadata.language ?? 'en', words = wordsFor(language)} = site
  const lang = (page && ownLanguage(page)) ?? language
  const head = block('head', {}, [
    raw(view.head),
    element('script', {src: `${site.url}_orga/theme.js`}),
    element('script', {type: 'module', src: `${site.url}_orga/page.js`})
  ])
  const main = block('main', {id: 'orga-content'}, [
    breadcrumbs(view, words),
    header(view, words),
    page && contents(page, words),
    raw(view.content),
    raw(view.listing ?? ''),
    page && backlinks(page, words),
    graph && localGraph(graph, words),
    siblings(view, words)
  ])
  const hasExplorer = variant !== 'graph' && (explorer.length > 1 || explorer[0]?.isFolder)
  const body = block('body', {}, [
    element('a', {class: 'skip', href: '#orga-content'}, words.skip),
    menu(view, words),
    main,
    hasExplorer &&
      element('nav', {class: 'explorer', 'aria-label': words.folders}, tree(explorer, view.url)),
    site.feedUrl && element('footer', {}, link({name: words.feed, url: site.feedUrl}))
  ])
  const html = block('html', {lang, dir: isRightToLeft(lang) ? 'rtl' : undefined}, [head, body])
  return `<!doctype html>\n${print(html)}\n`
}
