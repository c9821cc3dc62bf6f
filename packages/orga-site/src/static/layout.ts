import type {Page} from '../types.js'
import {escapeText, link} from './markup.js'

/** What a layout is given. `content` and `head` are HTML; all else is plain text. */
export interface View {
  kind: 'page' | 'index' | 'tags' | 'tag' | 'search'
  title: string
  url: string
  content: string
  /** The elements that belong in `<head>`: the title, stylesheet, feed and so on. */
  head: string
  page?: Page
  /** The page's tags. */
  tags: Array<{name: string; url: string}>
  site: {title: string; url: string; navigation: Array<{name: string; url: string}>}
}

/** Gives a whole HTML document. */
export type Layout = (view: View) => string

function contents({headings, html}: Page): string {
  const top = headings.reduce((least, {depth}) => Math.min(least, depth), 6)
  const shown = headings.filter(({depth}) => depth <= top + 1)
  if (shown.length < 3 || html.includes('<nav class="toc"')) return ''
  const items = shown.map(
    ({depth, slug, text}) =>
      `<li${depth > top ? ' class="inner"' : ''}>${link(`#${encodeURIComponent(slug)}`, text)}</li>`
  )
  return `<nav class="toc outline" aria-label="Contents"><h2>Contents</h2><ul>${items.join('')}</ul></nav>`
}

function backlinks(page: Page): string {
  const items = page.backlinks.map(
    ({url, title, excerpt}) =>
      `<li>${link(url, title)}${excerpt && `<p>${escapeText(excerpt)}</p>`}</li>`
  )
  return items.length > 0
    ? `<section class="backlinks"><h2>Linked from</h2><ul>${items.join('\n')}</ul></section>`
    : ''
}

function byline({page, tags}: View): string {
  const {date, author, draft} = page?.metadata ?? {}
  const facts = [draft && 'Draft', date?.replace(/ \d\d:\d\d$/, ''), author]
    .filter(Boolean)
    .join(' · ')
  const parts = [
    escapeText(facts),
    ...tags.map(({name, url}) => link(url, name, ' class="tag"'))
  ].filter(Boolean)
  return parts.length > 0 ? `<p class="byline">${parts.join(' ')}</p>` : ''
}

export const defaultLayout: Layout = (view) => {
  const {site, page} = view
  const subtitle = page?.metadata.subtitle
  const navigation = site.navigation.map(({name, url}) =>
    link(url, name, url === view.url ? ' aria-current="page"' : '')
  )
  return `<!doctype html>
<html lang="${escapeText(page?.metadata.language ?? 'en')}">
<head>
${view.head}
</head>
<body>
<nav class="site" aria-label="Site">${link(site.url, site.title)}${navigation.join('')}</nav>
<main>
<header><h1>${escapeText(view.title)}</h1>${subtitle ? `<p class="subtitle">${escapeText(subtitle)}</p>` : ''}${byline(view)}</header>
${page ? contents(page) : ''}
${view.content}
${page ? backlinks(page) : ''}
</main>
</body>
</html>
`
}
