// A whole static site: the counterpart of org-publish.
import {createHash} from 'node:crypto'
import {basename} from 'node:path'
import {FileError, isInside, realTarget, recordError} from 'orga-files'
import {VFile} from 'vfile'
import type {EnrichOptions} from '../enrich/index.js'
import {assetsOf, type OutputFile, openOutput} from '../output.js'
import type {Printer} from '../print/printer.js'
import {oneAtATime} from '../queue.js'
import {baseOf, routeOf} from '../routes.js'
import {createSite} from '../site.js'
import type {Page, SiteOptions} from '../types.js'
import {themeAssets} from './assets.js'
import {atomFeed, sitemap} from './feeds.js'
import {type HeadOptions, headOf} from './head.js'
import {defaultLayout, type Layout} from './layout.js'
import {findUrls, NOT_FOUND, type Plan, planSite} from './plan.js'
import {SEARCH_FOLDER, searchIndex} from './search-index.js'
import {staticFiles} from './static-folder.js'
import {type PlacedView, viewsOf} from './views.js'
import {type Words, wordsFor} from './words.js'

export interface BuildOptions extends SiteOptions, Omit<EnrichOptions, 'file'> {
  /** The site's name. Default: the title of `index.org`, or else the folder's name. */
  name?: string | undefined
  /** The site's public URL, for the feed and the sitemap. Its path is the default for `base`. */
  url?: string | undefined
  /** The text of a stylesheet that replaces the built-in one. */
  css?: string | undefined
  /** Returns the HTML document for each page. Default: `defaultLayout`. */
  layout?: Layout | undefined
  /**
   * The folder in the source whose files are copied to the site's root, or `false` for none.
   * Default: `'static'`.
   */
  staticFolder?: string | false | undefined
  /** Replacements for the site's own words, such as `{backlinks: 'Mentioned in'}`. */
  words?: Partial<Words> | undefined
}

export interface BuildResult {
  /** The pages that were made from Org files. Generated ones, such as tag pages, are not listed. */
  pages: Page[]
  /** The files that have messages. */
  problems: VFile[]
}

type Progress = (done: number, total: number) => void

export interface Builder {
  /**
   * Writes the site. A later call reads and writes only what has changed.
   *
   * @param progress Called now and then with the number of Org files done, and their total.
   * @throws If `highlight` is `'shiki'` and that package is not installed. Nothing is written then.
   */
  build(progress?: Progress): Promise<BuildResult>
}

const ICONS = ['favicon.svg', 'favicon.png', 'favicon.ico']

/** The share of a build's time that goes into writing, for reporting progress. */
const WRITING_SHARE = 0.2

const filesIn = (folder: string, files: Record<string, () => string>): OutputFile[] =>
  Object.entries(files).map(([name, contents]) => ({path: folder + name, contents}))

function fileOf({output, ...view}: PlacedView, layout: Layout, head: HeadOptions): OutputFile {
  const {page, content, ...around} = view
  const digest = createHash('sha1').update(JSON.stringify([around, head]))
  return {
    path: output,
    source: page?.source,
    version: [page ?? content, digest.digest('base64')],
    contents() {
      const whole = Object.assign({}, view, {content: page?.html ?? content})
      return layout(Object.assign(whole, {head: headOf(whole, head)}))
    }
  }
}

/**
 * Creates a builder for a complete static site, with lists, tags, search, a graph and a feed.
 *
 * @param source The folder of Org files.
 * @param out The folder to write to. It is created if it does not exist.
 * @throws If `source` is not a folder, if `out` contains it, or if `url` is not an HTTP(S) URL.
 */
export function createBuilder(source: string, out: string, given: BuildOptions = {}): Builder {
  if (given.url && !/^https?:\/\/[^/]/.test(given.url))
    throw new Error(`expected a URL such as https://example.org/notes/, not \`${given.url}\``)
  const {origin = '', pathname} = given.url ? new URL(given.url) : {}
  const options = {...given, base: given.base ?? pathname}
  const {layout = defaultLayout, staticFolder = 'static', allowDangerousHtml} = options
  const base = baseOf(options)
  let copied: OutputFile[] = []
  const site = createSite(source, options, {
    enriching: given,
    route: (slug, style) => routeOf(slug, slug === '404' ? {...style, urlStyle: 'html'} : style),
    findUrls(outlines) {
      const files = ['feed.xml', 'sitemap.xml', NOT_FOUND, ...copied.map(({path}) => path)]
      return findUrls(planSite(outlines, options), files, options)
    }
  })
  const {folder} = site
  if (isInside(realTarget(out), folder.root))
    throw new Error(`the site cannot go into \`${out}\`, which holds its source`)
  const write = openOutput(out)

  /**
   * If two files have the same path, the first wins. An `optional` file is skipped without an error
   * if somebody else's file is in its place.
   */
  function listFiles(plan: Plan<Page>): Record<'files' | 'assets' | 'optional', OutputFile[]> {
    const home = plan.directories.get('')?.page?.metadata
    const title =
      options.name ?? (home && home.title !== 'index' ? home.title : basename(folder.root))
    const words = wordsFor(plan.language, options.words)
    const {views, edges} = viewsOf(plan, site.pages, {title, words}, options)
    const icon = ICONS.find((name) => copied.some(({path}) => path === name))
    const head = {origin, icon: icon && base + icon, allowDangerousHtml}
    const filesOf = (fits: (view: PlacedView) => unknown) =>
      views.filter(fits).map((view) => fileOf(view, layout, head))
    const listed = views.filter(({variant}) => variant !== 'not-found')
    return {
      files: [
        ...filesOf(({page}) => page),
        ...copied,
        ...filesOf(({page, variant}) => !page && !variant),
        {path: 'feed.xml', contents: () => atomFeed(plan.pages, title, origin, base)},
        {path: 'sitemap.xml', contents: () => sitemap(listed, origin)},
        {path: '_orga/graph.json', contents: () => JSON.stringify(edges)},
        ...filesIn('_orga/', themeAssets(options.css))
      ],
      assets: assetsOf(site.pages, folder),
      optional: [
        ...filesOf(({page, variant}) => !page && variant),
        // Without it, GitHub Pages leaves out the folders whose names start with `_`.
        {path: '.nojekyll', contents: () => ''}
      ]
    }
  }

  /** `progress` is called with the share of the files that is done. */
  async function writeSite(printer: Printer, progress: (share: number) => void) {
    const plan = planSite(site.pages, options)
    const indexing = printer.index(plan.pages)
    const problems = [...site.problems]
    function fail(path: string, error: unknown): void {
      const file = new VFile({path, cwd: folder.root})
      recordError(file, error, 'orga-site')
      problems.push(file)
    }
    const outputs = new Set(site.pages.map(({output}) => output))
    for (const {path, source = path} of copied.filter((file) => outputs.has(file.path)))
      fail(source, new FileError('duplicate-page', `a page is written to \`${path}\` too`))

    const {files, assets, optional} = listFiles(plan)
    const optionalPaths = new Set(optional.map(({path}) => path))
    const all = [...files, ...assets, ...optional].map((file, index, {length}) => ({
      ...file,
      contents() {
        progress((index + 1) / length)
        return file.contents()
      }
    }))
    function onError(path: string, error: unknown): void {
      const isTaken = error instanceof FileError && error.ruleId === 'file-exists'
      if (!isTaken || !optionalPaths.has(path)) fail(path, error)
    }
    // The search index comes last, because the second thread makes it in the meantime.
    const isSearch = (path: string) => path.startsWith(SEARCH_FOLDER)
    write(all, onError, (path) => !isSearch(path))
    const search = filesIn(SEARCH_FOLDER, searchIndex(plan.pages, await indexing))
    write([...files, ...search, ...assets, ...optional], onError, isSearch)
    return {pages: site.pages, problems}
  }

  async function build(progress?: Progress): Promise<BuildResult> {
    // Without its package, every page with code would fail and be removed from the output.
    if (options.highlight === 'shiki') await import('../enrich/shiki.js')
    copied = staticFolder ? staticFiles(folder, staticFolder, realTarget(out), options) : []
    let total = 0
    const onWritten = (share: number) =>
      progress?.(Math.round(total * (1 - WRITING_SHARE + WRITING_SHARE * share)), total)
    return site.updateAnd(
      (printer) => writeSite(printer, onWritten),
      (done, all) => {
        total = all
        progress?.(Math.floor(done * (1 - WRITING_SHARE)), all)
      }
    )
  }

  return {build: oneAtATime(build)}
}
