// Loads the pages of a folder, and updates them when its files change.
import {isDeepStrictEqual} from 'node:util'
import {type PluggableList, type Processor, unified} from 'unified'
import {VFile} from 'vfile'
import {createRepeatFilter} from './citing.js'
import {type Collection, createCollection} from './collection.js'
import {shorten} from './excerpts.js'
import {type Folder, openFolder} from './folder.js'
import {createLinker} from './links.js'
import {makePage, type PageResult, type PendingPage} from './make-page.js'
import {withBacklinks} from './packing.js'
import {createPrinter, type Printer} from './print/printer.js'
import {oneAtATime} from './queue.js'
import type {Renderer} from './render.js'
import {assignRoutes} from './routes.js'
import type {PageSelection} from './select.js'
import type {PageStub, Source} from './source.js'
import {createTargets} from './targets.js'
import type {Backlink, Host, Site, SiteOptions} from './types.js'

type Step = () => void

/** A site, with the files that it was read from. */
export interface OpenSite extends Site {
  folder: Folder
  /** Returns the paths of the Org files, of the files that they read, and of the assets. */
  inputs(): string[]
  /** Like `update`, but then calls `finish`, which can use the second thread. Calls must not overlap. */
  updateAnd<Result>(
    finish: (printer: Printer, isChanged: boolean) => Promise<Result>,
    progress?: Parameters<Site['update']>[0]
  ): Promise<Result>
}

/** Plugins get the site's options as `data('settings')`, which override those of presets. */
function processorOf(plugins: PluggableList | undefined, options: object): Processor {
  const processor = unified().use(plugins ?? [])
  return processor.data('settings', {...processor.data('settings'), ...options}).freeze()
}

/** Leaves out setup files: files without content that another file reads. */
function publishedStubs(sources: Source[]): Set<PageStub> {
  const dependencies = new Set(sources.flatMap(({versions}) => [...versions.keys()].slice(1)))
  return new Set(
    sources.flatMap(({file, stubs}) =>
      stubs.filter(({isBlank}) => !isBlank || !dependencies.has(file.path))
    )
  )
}

function withheldIn({sources, index}: Collection): (id: string) => boolean {
  const ids = new Set([...sources.values()].flatMap((source) => source.ids))
  return (id) => ids.has(id) && !index.findId(id)
}

/** The most files that may wait for the printer. Each holds its HTML trees in memory. */
const BACKLOG = 300

/** A page whose backlinks change is replaced with a new object, so that callers notice. */
function addBacklinks(results: PageResult[]): void {
  const byUrl = new Map<string, Backlink[]>()
  for (const {page, outgoing} of results) {
    if (!page) continue
    for (const {to, anchor, excerpt} of outgoing) {
      const backlink = {title: shorten(page.metadata.title), url: page.url + anchor, excerpt}
      if (!byUrl.get(to)?.push(backlink)) byUrl.set(to, [backlink])
    }
  }
  for (const result of results) {
    const backlinks = byUrl.get(result.page?.url ?? '') ?? []
    if (result.page && !isDeepStrictEqual(result.page.backlinks, backlinks))
      result.page = withBacklinks(result.page, backlinks)
  }
}

const describe = (problems: VFile[]) => problems.map(({path, messages}) => path + messages).join()

/** Creates a site that is empty until its first `update`. */
export function createSite(name: string, given: SiteOptions, host: Host = {}): OpenSite {
  const folder = openFolder(name, given)
  const org = processorOf(given.orgPlugins, given)
  const rehype = processorOf(given.rehypePlugins, given)
  const linkTypes = [...(org.data('orgaLinkTypes') ?? []), ...(given.linkTypes ?? [])]
  const options = {...given, linkTypes}
  const collection = createCollection(folder, org, options)
  const {math, highlight, limits} = host.enriching ?? {}
  const enriching = host.enriching && {math, highlight, limits}
  let lastResults = new Map<PageStub, PageResult>()
  let lastRenderer: Renderer | undefined

  const fingerprintOf = (stub: PageStub, {path, dependencies}: PageResult, renderer: Renderer) =>
    dependencies && createLinker(stub, path, renderer).fingerprint(dependencies)

  async function refreshPages(source: Source, stubs: Set<PageStub>, renderer: Renderer) {
    const results: Array<[PageStub, PendingPage]> = []
    let selections: PageSelection[] | undefined
    for (const [number, stub] of source.stubs.entries()) {
      if (!stubs.has(stub)) continue
      const known = lastResults.get(stub)
      const isCurrent =
        known?.fingerprint && known.fingerprint === fingerprintOf(stub, known, renderer)
      if (!isCurrent) selections ??= source.selections()
      const selection = selections?.[number]
      if (isCurrent) results.push([stub, {result: known}])
      else if (selection)
        results.push([stub, await makePage(stub, source.file.path, selection, renderer)])
    }
    return results
  }

  /** Returns the result for each page, and the files that have messages. */
  async function refreshAll(
    listed: Source[],
    stubs: Set<PageStub>,
    renderer: Renderer,
    step: Step
  ) {
    const next = new Map<PageStub, PageResult>()
    const problems: VFile[] = []
    const isFirstReport = createRepeatFilter()
    const backlog: Array<[Source, Array<[PageStub, PendingPage]>]> = []
    async function collect(keep: number): Promise<void> {
      for (const [{file}, results] of backlog.splice(0, backlog.length - keep)) {
        const messages = file.messages.filter(isFirstReport)
        for (const [stub, {result}] of results) {
          const done = await result
          next.set(stub, done)
          for (const message of done.messages) messages.push(message)
        }
        if (messages.length > 0)
          problems.push(new VFile({cwd: folder.root, path: file.path, messages}))
        step()
      }
    }
    for (const source of listed) {
      backlog.push([source, await refreshPages(source, stubs, renderer)])
      await collect(BACKLOG)
    }
    await renderer.printer.help()
    await collect(0)
    return {next, problems}
  }

  const updateAnd: OpenSite['updateAnd'] = async (finish, progress) => {
    // Take the fingerprints now, while the index is still the one that the pages were made with.
    if (lastRenderer)
      for (const [stub, each] of lastResults)
        each.fingerprint ??= fingerprintOf(stub, each, lastRenderer)

    const listing = folder.list()
    const paths = listing.paths.filter((path) => !host.ignores?.(path))
    let done = 0
    const step = () => progress?.(Math.floor(++done / 2), paths.length)
    progress?.(0, paths.length)
    const printer = createPrinter(paths.length - collection.sources.size, enriching)
    try {
      await collection.update(paths, step, printer.expect)
      return await finish(printer, await render(paths, listing.problems, printer, step))
    } finally {
      printer.close()
    }
  }

  async function render(paths: string[], unlisted: VFile[], printer: Printer, step: Step) {
    const {sources} = collection
    const listed = paths.flatMap((path) => sources.get(path) ?? [])
    const stubs = publishedStubs(listed)
    const routes = assignRoutes([...stubs], options, host.route)
    const targets = createTargets({folder, sources, routes, options, host})
    const isWithheld = withheldIn(collection)
    const renderer = {folder, collection, targets, options, rehype, enriching, printer, isWithheld}
    const {next, problems} = await refreshAll(listed, stubs, renderer, step)
    addBacklinks([...next.values()])
    problems.push(...unlisted)

    const pages = [...next.values()].flatMap(({page}) => page ?? [])
    const isSame =
      pages.length === site.pages.length &&
      pages.every((page, index) => page === site.pages[index]) &&
      describe(problems) === describe(site.problems) &&
      isDeepStrictEqual(targets.assets, lastRenderer?.targets.assets ?? targets.assets)
    lastResults = next
    lastRenderer = renderer
    if (!isSame) Object.assign(site, {pages, problems})
    return !isSame
  }

  function inputs(): string[] {
    const read = [...collection.sources.values()].flatMap(({versions}) => [...versions.keys()])
    return [...new Set([...read, ...(lastRenderer?.targets.assets.keys() ?? [])])]
  }

  const update: Site['update'] = (progress) =>
    updateAnd(async (_, isChanged) => isChanged, progress)
  const site: OpenSite = {
    pages: [],
    problems: [],
    update: oneAtATime(update),
    updateAnd,
    folder,
    inputs
  }
  return site
}

/**
 * Reads every Org file below a folder, and renders the pages that they publish. It writes nothing.
 *
 * @param folder The site's folder. No file outside it is read.
 * @returns The site. A file that fails is listed in its `problems`, and does not stop the others.
 * @throws If `folder` is not a folder.
 */
export async function loadSite(folder: string, options: SiteOptions = {}): Promise<Site> {
  const site = createSite(folder, options)
  await site.update()
  return site
}
