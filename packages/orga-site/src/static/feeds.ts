// The Atom feed and the sitemap.
import type {Element} from 'xast'
import {toXml} from 'xast-util-to-xml'
import {x} from 'xastscript'
import type {Page} from '../types.js'

const FEED_ENTRIES = 20

const instantOf = ({metadata}: Page) => metadata.instant

function serialize(name: string, xmlns: string, children: Element[]): string {
  const lines = children.flatMap((child) => [child, '\n'])
  const declaration = 'version="1.0" encoding="utf-8"'
  const tree = x(null, [
    {type: 'instruction', name: 'xml', value: declaration},
    '\n',
    x(name, {xmlns}, '\n', lines),
    '\n'
  ])
  // XML has no way to write these two, and `toXml` leaves out only the control characters.
  return toXml(tree, {closeEmptyElements: true, tightClose: true}).replace(/[\ufffe\uffff]/g, '')
}

/** `pages` must have the newest first. Only those with a date become entries. */
export function atomFeed(
  pages: readonly Page[],
  title: string,
  origin: string,
  base: string
): string {
  const dated = pages.filter(instantOf).slice(0, FEED_ENTRIES)
  const about = (name: string, url: string) => [
    x('title', name),
    x('id', origin ? origin + url : `urn:orga:${url}`),
    x('link', {href: origin + url})
  ]
  const entries = dated.map((page) => {
    const {title, author, description} = page.metadata
    return x('entry', [
      ...about(title, page.url),
      x('updated', instantOf(page)),
      author ? x('author', [x('name', author)]) : undefined,
      description ? x('summary', description) : undefined,
      x('content', {type: 'html', 'xml:base': origin + page.url}, page.html)
    ])
  })
  return serialize('feed', 'http://www.w3.org/2005/Atom', [
    ...about(title, base),
    x('link', {rel: 'self', href: `${origin}${base}feed.xml`}),
    x('updated', dated[0] ? instantOf(dated[0]) : '1970-01-01T00:00:00Z'),
    x('author', [x('name', title)]),
    ...entries
  ])
}

export function sitemap(views: ReadonlyArray<{url: string; page?: Page}>, origin: string): string {
  const entries = views.map(({url, page}) => {
    const instant = page && instantOf(page)
    return x('url', [x('loc', origin + url), instant ? x('lastmod', instant) : undefined])
  })
  return serialize('urlset', 'http://www.sitemaps.org/schemas/sitemap/0.9', entries)
}
