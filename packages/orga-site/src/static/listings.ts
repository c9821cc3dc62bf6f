// The pages and files that are about all pages.
import {group} from 'orga-ast/internal'
import type {Page} from '../types.js'
import {escapeText, link} from './markup.js'

const FEED_ENTRIES = 20

/** `2026-06-01T09:15:00Z`. Org's dates have no time zone, so they are given as UTC. */
function instantOf({metadata}: Page): string {
  const [, day, time = '00:00'] =
    /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d))?/.exec(metadata.date ?? '') ?? []
  return day ? `${day}T${time}:00Z` : ''
}

const collator = new Intl.Collator('en')

/** The newest first, and then those without a date by title. */
export function inOrder(pages: readonly Page[]): Page[] {
  return pages
    .map((page) => ({page, instant: instantOf(page)}))
    .sort(
      (a, b) =>
        collator.compare(b.instant, a.instant) ||
        collator.compare(a.page.metadata.title, b.page.metadata.title)
    )
    .map(({page}) => page)
}

export function pageList(pages: readonly Page[]): string {
  const items = pages.map((page) => {
    const day = instantOf(page).slice(0, 10)
    return `<li>${link(page.url, page.metadata.title)}${day && ` <time>${day}</time>`}</li>`
  })
  return `<ul class="pages">\n${items.join('\n')}\n</ul>`
}

export function pagesByFolder(pages: readonly Page[]): string {
  const folders = [...group(pages, ({slug}) => /^[^/]*(?=\/)/.exec(slug)?.[0] ?? '')]
  return folders
    .sort(([a], [b]) => collator.compare(a, b))
    .map(([folder, list]) => (folder && `<h2>${escapeText(folder)}</h2>\n`) + pageList(list))
    .join('\n')
}

const tag = (name: string, text: string | undefined) =>
  text ? `<${name}>${escapeText(text)}</${name}>` : ''

const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>'

/** `pages` are in order; those with a date are entries. */
export function atomFeed(
  pages: readonly Page[],
  title: string,
  origin: string,
  base: string
): string {
  const dated = pages.filter(instantOf).slice(0, FEED_ENTRIES)
  const id = (url: string) => tag('id', origin ? origin + url : `urn:orga:${url}`)
  const entries = dated.map((page) => {
    const url = escapeText(origin + page.url)
    const {title, author, description} = page.metadata
    const about = `${tag('title', title)}${id(page.url)}<link href="${url}"/>${tag('updated', instantOf(page))}`
    const by = author ? `<author>${tag('name', author)}</author>` : ''
    return `<entry>${about}${by}${tag('summary', description)}<content type="html" xml:base="${url}">${escapeText(page.html)}</content></entry>`
  })
  const home = escapeText(origin + base)
  return `${DECLARATION}
<feed xmlns="http://www.w3.org/2005/Atom">
${tag('title', title)}${id(base)}<link href="${home}"/><link rel="self" href="${home}feed.xml"/>
${tag('updated', dated[0] ? instantOf(dated[0]) : '1970-01-01T00:00:00Z')}<author>${tag('name', title)}</author>
${entries.join('\n')}
</feed>
`
}

export function sitemap(urls: readonly string[], origin: string): string {
  const entries = urls.map((url) => `<url>${tag('loc', origin + url)}</url>`)
  return `${DECLARATION}\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</urlset>\n`
}

export const searchData = (pages: readonly Page[]): string =>
  JSON.stringify(
    pages.map(({url, text, metadata: {title, tags}}) => ({
      id: url,
      title,
      tags: tags.join(' '),
      text
    }))
  )

export const searchForm = (script: string): string =>
  `<input type="search" name="q" aria-label="Search" placeholder="Search all pages" autocomplete="off" autofocus>
<p role="status"></p>
<ul class="results"></ul>
<script type="module" src="${escapeText(script)}"></script>`
