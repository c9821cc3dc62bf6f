// What every layout needs in `<head>`.

import {clip, element, lines, print, raw} from '../markup.js'
import type {Page} from '../types.js'
import type {View} from './layout.js'

export interface HeadOptions {
  /** The origin of the site's `url`, or the empty string if there is none. */
  origin: string
  /** The URL of the site's icon. */
  icon: string | undefined
  allowDangerousHtml: boolean | undefined
}

/** About as much as a search engine shows. */
const DESCRIPTION_LENGTH = 160

const named = (name: string, content: string | false | undefined) =>
  content && element('meta', {name, content})

const property = (name: string, content: string | false | undefined) =>
  content && element('meta', {property: name, content})

/** Returns the absolute URL of the first image that social sites can show. */
function imageOf({html}: Page, origin: string): string | undefined {
  const source = /<img src="((?:https:\/)?\/[^"&]+\.(?:png|jpe?g|webp|gif))"/i.exec(html)?.[1]
  return source?.startsWith('/') ? origin && origin + source : source
}

export function headOf(view: Omit<View, 'head'>, options: HeadOptions): string {
  const {title, site, page, variant} = view
  const {origin, icon} = options
  const {description: own, keywords = {}, author, instant} = page?.metadata ?? {}
  const description = own ?? clip(page?.text ?? '', DESCRIPTION_LENGTH)
  const isListed = variant !== 'not-found'
  const url = isListed && origin && origin + view.url
  const image = page && imageOf(page, origin)
  const hasMath = view.content.includes('<math') || page?.titleHtml.includes('<math')
  const stylesheets = ['parts', ...(hasMath ? ['math'] : []), 'style']
  const extras = [keywords.HTML_HEAD, keywords.HTML_HEAD_EXTRA].flatMap((each) => each ?? [])
  return print(
    lines([
      element('meta', {charset: 'utf-8'}),
      named('viewport', 'width=device-width, initial-scale=1'),
      element('title', {}, title === site.title ? title : `${title} · ${site.title}`),
      named('description', description),
      named('author', author),
      named('keywords', keywords.KEYWORDS?.join(' ')),
      named('robots', !isListed && 'noindex'),
      url && element('link', {rel: 'canonical', href: url}),
      property('og:title', title),
      property('og:site_name', site.title),
      property('og:type', page && view.url !== site.url ? 'article' : 'website'),
      property('og:description', description),
      property('og:url', url),
      property('og:image', image),
      property('article:published_time', page?.shows.date && instant),
      named('twitter:card', image ? 'summary_large_image' : 'summary'),
      icon && element('link', {rel: 'icon', href: icon}),
      ...stylesheets.map((name) =>
        element('link', {rel: 'stylesheet', href: `${site.url}_orga/${name}.css`})
      ),
      element('link', {
        rel: 'alternate',
        type: 'application/atom+xml',
        title: site.title,
        href: `${site.url}feed.xml`
      }),
      ...(options.allowDangerousHtml ? extras.map(raw) : [])
    ])
  )
}
