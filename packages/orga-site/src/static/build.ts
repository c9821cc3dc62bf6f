// A whole static site: the counterpart of org-publish.
import {existsSync, readFileSync, realpathSync} from 'node:fs'
import {createRequire} from 'node:module'
import {basename, join} from 'node:path'
import {group} from 'orga-ast/internal'
import {STYLESHEET} from 'orga-to-hast/internal'
import {VFile} from 'vfile'
import {recordError} from '../files/errors.js'
import {isInside, openFolder} from '../files/folder.js'
import {openOutput} from '../files/output.js'
import {oneAtATime} from '../queue.js'
import {baseOf, type Route, routeOf} from '../routes.js'
import {createSite} from '../site.js'
import type {Page, SiteOptions} from '../types.js'
import {enrich} from './enrich.js'
import {defaultLayout, type Layout, type View} from './layout.js'
import {
  atomFeed,
  inOrder,
  pageList,
  pagesByFolder,
  searchData,
  searchForm,
  sitemap
} from './listings.js'
import {escapeText, link} from './markup.js'

export interface BuildOptions extends SiteOptions {
  /** Default: the title of `index.org`, or the folder's name. */
  name?: string | undefined
  /** Where the site will be, for the feed and the sitemap. Its path is the default `base`. */
  url?: string | undefined
  /** A stylesheet's text, in place of the built-in one. */
  css?: string | undefined
  layout?: Layout | undefined
}

export interface BuildResult {
  pages: Page[]
  /** The files that have messages. */
  problems: VFile[]
}

export interface Builder {
  /** Call it again after a change: only what has changed is read and written. */
  build(progress?: (done: number, total: number) => void): Promise<BuildResult>
}

const theme = (name: string) =>
  readFileSync(new URL(`../../theme/${name}`, import.meta.url), 'utf8')

function searchLibrary(): string {
  const path = join(createRequire(import.meta.url).resolve('minisearch'), '../../es/index.js')
  return readFileSync(path, 'utf8').replace(/^\/\/# sourceMappingURL.*/m, '')
}

function headOf(title: string, siteTitle: string, base: string, page: Page | undefined): string {
  const description = page?.metadata.description
  return [
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeText(title === siteTitle ? title : `${title} · ${siteTitle}`)}</title>`,
    ...(description ? [`<meta name="description" content="${escapeText(description)}">`] : []),
    `<link rel="stylesheet" href="${escapeText(base)}_orga/style.css">`,
    `<link rel="alternate" type="application/atom+xml" href="${escapeText(base)}feed.xml">`
  ].join('\n')
}

/** Gives routes for generated pages. The author's own pages keep theirs. */
function createRouter(pages: readonly Page[], options: SiteOptions): (slug: string) => Route {
  const taken = new Set(pages.map(({output}) => output.toLowerCase()))
  return (slug) => {
    let route = routeOf(slug, options)
    for (let count = 2; taken.has(route.output.toLowerCase()); count++)
      route = routeOf(`${slug}-${count}`, options)
    taken.add(route.output.toLowerCase())
    return route
  }
}

type Plan = Array<Route & Pick<View, 'kind' | 'title' | 'content' | 'page'>>

function planSite(pages: Page[], title: string, options: SiteOptions) {
  const route = createRouter(pages, options)
  const hasHome = pages.some(({slug}) => slug === 'index')
  const pairs = pages.flatMap((page) => page.metadata.tags.map((name) => ({name, page})))
  const tags = [...group(pairs, ({name}) => name)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, list]) => ({
      name,
      pages: list.map(({page}) => page),
      ...route(`tags/${name.replace(/[^\p{L}\p{N}_@-]/gu, '-')}`)
    }))
  const cloud = tags.map(
    ({name, url, pages}) => `<li>${link(url, name)} <small>${pages.length}</small></li>`
  )
  const menu: Plan = [
    {
      kind: 'index',
      title: hasHome ? 'Pages' : title,
      content: pagesByFolder(pages),
      ...route(hasHome ? 'pages' : 'index')
    },
    {
      kind: 'tags',
      title: 'Tags',
      content: `<ul class="tags">${cloud.join('\n')}</ul>`,
      ...route('tags')
    },
    {
      kind: 'search',
      title: 'Search',
      content: searchForm(`${baseOf(options)}_orga/search.js`),
      ...route('search')
    }
  ]
  const shown = menu.filter(({kind}) => kind !== 'tags' || tags.length > 0)
  const plan: Plan = [
    ...pages.map((page) => ({
      kind: 'page' as const,
      title: page.metadata.title,
      content: page.html,
      page,
      url: page.url,
      output: page.output
    })),
    ...tags.map(({name, pages, url, output}) => ({
      kind: 'tag' as const,
      title: `Tagged ${name}`,
      content: pageList(pages),
      url,
      output
    })),
    ...shown
  ]
  const navigation = shown.slice(hasHome ? 0 : 1).map(({title, url}) => ({name: title, url}))
  return {plan, navigation, tagUrls: new Map(tags.map(({name, url}) => [name, url]))}
}

export function createBuilder(source: string, out: string, given: BuildOptions = {}): Builder {
  if (given.url && !/^https?:\/\/[^/]/.test(given.url))
    throw new Error(`expected a URL such as https://example.org/notes/, not \`${given.url}\``)
  const {origin = '', pathname} = given.url ? new URL(given.url) : {}
  const options = {
    ...given,
    base: given.base ?? pathname,
    rehypePlugins: [...(given.rehypePlugins ?? []), enrich]
  }
  const {layout = defaultLayout} = options
  const base = baseOf(options)
  const folder = openFolder(source)
  if (existsSync(out) && isInside(realpathSync(out), folder.root))
    throw new Error(`the site cannot go into \`${out}\`, which holds its source`)
  const site = createSite(source, options)
  const output = openOutput(out)
  /** What each page was laid out with, so that it need not be again. */
  const written = new WeakMap<Page, string>()

  async function build(progress?: (done: number, total: number) => void): Promise<BuildResult> {
    await site.update(progress)
    const pages = inOrder(site.pages)
    const home = pages.find(({slug}) => slug === 'index')?.metadata
    const title = options.name ?? (home?.keywords.TITLE ? home.title : basename(folder.root))
    const {plan, navigation, tagUrls} = planSite(pages, title, options)
    const problems = [...site.problems]
    const attempt = (path: string, work: () => void) => {
      try {
        work()
      } catch (error) {
        const file = new VFile({path, cwd: folder.root})
        recordError(file, error)
        problems.push(file)
      }
    }

    for (const {output: path, ...view} of plan) {
      const {page} = view
      const tags = page?.metadata.tags.map((name) => ({name, url: tagUrls.get(name) ?? base})) ?? []
      const around = {tags, site: {title, url: base, navigation}}
      const signature = JSON.stringify(around)
      attempt(page?.source ?? path, () => {
        if (page && written.get(page) === signature) output.keep(path)
        else
          output.write(
            path,
            layout({...view, ...around, head: headOf(view.title, title, base, page)})
          )
        if (page) written.set(page, signature)
      })
    }
    output.write('feed.xml', atomFeed(pages, title, origin, base))
    output.write(
      'sitemap.xml',
      sitemap(
        plan.map(({url}) => url),
        origin
      )
    )
    output.write('_orga/style.css', options.css ?? STYLESHEET + theme('site.css'))
    output.write('_orga/search.js', theme('search.js'))
    output.write('_orga/minisearch.js', searchLibrary())
    output.write('_orga/search.json', searchData(pages))
    for (const page of pages)
      for (const asset of page.assets) attempt(asset, () => output.copy(asset, folder))
    output.finish()
    return {pages: site.pages, problems}
  }

  return {build: oneAtATime(build)}
}
