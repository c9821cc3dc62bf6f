// Makes the view for each page of a site, apart from its `head`.

import {element, link, type Markup, print} from '../markup.js'
import {baseOf, type Route} from '../routes.js'
import type {Page, SiteOptions} from '../types.js'
import {degreeIn, edgesAmong, graphOf, neighbourhoodOf} from './graph.js'
import type {View} from './layout.js'
import {
  folderListing,
  graphListing,
  pageList,
  searchForm,
  tagList,
  wholeListing
} from './listings.js'
import {createNavigator} from './navigation.js'
import {NOT_FOUND, type Plan} from './plan.js'
import type {Words} from './words.js'

export type PlacedView = Omit<View, 'head'> & Route

export interface Naming {
  title: string
  words: Words
}

/** Returns the views, and the edges of the whole graph. */
export function viewsOf(
  plan: Plan<Page>,
  all: Page[],
  {title, words}: Naming,
  options: SiteOptions
) {
  const {pages, tags, directories, routes, language} = plan
  const base = baseOf(options)
  const assets = `${base}_orga/`
  const graph = graphOf(pages)
  const nodes = pages.toSorted((a, b) => degreeIn(graph, b) - degreeIn(graph, a))
  const edges = edgesAmong(graph, nodes)
  const root = directories.get('')
  const site: View['site'] = {
    title,
    url: base,
    navigation: [
      root?.page && {name: words.pages, url: routes.index.url},
      tags.size > 0 && {name: words.tags, url: routes.tags.url},
      edges.length > 0 && {name: words.graph, url: routes.graph.url},
      {name: words.search, url: routes.search.url}
    ].flatMap((entry) => entry || []),
    language,
    words,
    searchUrl: routes.search.url,
    feedUrl: pages[0]?.metadata.instant && `${base}feed.xml`
  }
  const navigate = createNavigator(directories, routes.index.url, words.more)
  const folders = [...directories.values()].filter(({parent}) => parent)
  const folderOfPage = new Map(folders.map((folder) => [folder.page, folder]))

  function pageView(page: Page): PlacedView {
    const {url, output, metadata} = page
    const own = new Set(metadata.tags.flatMap((name) => tags.get(name.toLowerCase()) ?? []))
    const folder = folderOfPage.get(page)
    return {
      kind: 'page',
      variant: output === NOT_FOUND ? 'not-found' : undefined,
      title: metadata.title,
      url,
      output,
      // A large site keeps its pages packed, so `page.html` is read only as the file is written.
      content: '',
      page,
      listing: folder && print(folderListing(folder)),
      tags: Array.from(own, (tag) => ({name: tag.name, url: tag.url})),
      graph: neighbourhoodOf(graph, page, routes.graph.url),
      site,
      ...navigate(url)
    }
  }

  const generated = (
    kind: View['kind'],
    {url, output}: Route,
    name: string,
    content: Markup,
    variant?: View['variant']
  ): PlacedView => ({
    kind,
    variant,
    title: name,
    url,
    output,
    content: print(content),
    tags: [],
    site,
    ...navigate(url)
  })

  const views = [
    ...all.map(pageView),
    ...Array.from(tags.values(), (tag) =>
      generated('tag', tag, `${words.tagged} ${tag.name}`, pageList(tag.pages))
    ),
    ...folders.map(
      (folder) =>
        !folder.page && generated('index', folder, folder.name, folderListing(folder), 'folder')
    ),
    root &&
      generated('index', routes.index, root.page ? words.pages : title, wholeListing(root, pages)),
    tags.size > 0 && generated('tags', routes.tags, words.tags, tagList(tags.values())),
    generated('search', routes.search, words.search, searchForm(assets, words)),
    generated(
      'index',
      routes.graph,
      words.graph,
      graphListing(graph, nodes, assets, words),
      'graph'
    ),
    all.length === pages.length &&
      generated(
        'index',
        {url: base + NOT_FOUND, output: NOT_FOUND},
        words.notFound,
        element(
          'p',
          {},
          link({name: title, url: base}),
          ' · ',
          link({name: words.search, url: routes.search.url})
        ),
        'not-found'
      )
  ].flatMap((view) => view || [])
  return {views, edges}
}
