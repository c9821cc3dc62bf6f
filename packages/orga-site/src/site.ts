// Keeps the pages of a folder up with its files.
import {isDeepStrictEqual} from 'node:util'
import {type PluggableList, type Processor, unified} from 'unified'
import {VFile} from 'vfile'
import {createRepeatFilter} from './citing.js'
import {shorten} from './excerpts.js'
import {type Folder, openFolder} from './folder.js'
import {createLibrary, type Library} from './library.js'
import {createLinker} from './links.js'
import {type Made, makePage, type Pending} from './make-page.js'
import {withBacklinks} from './packing.js'
import {createPrinter, type Printer} from './print/printer.js'
import {oneAtATime} from './queue.js'
import type {Renderer} from './render.js'
import {assignRoutes} from './routes.js'
import type {Cut} from './select.js'
import type {Part, Source} from './source.js'
import {createTargets} from './targets.js'
import type {Backlink, Host, Site, SiteOptions} from './types.js'

type Step = () => void

/** A site, with the files that it was read from. */
export interface OpenSite extends Site {
  folder: Folder
  /** The Org files, those that they pull in, and the assets, from the folder. */
  inputs(): string[]
}

/** The plugins find the site's options as `data('settings')`, over those of their presets. */
function processorOf(plugins: PluggableList | undefined, options: object): Processor {
  const processor = unified().use(plugins ?? [])
  return processor.data('settings', {...processor.data('settings'), ...options}).freeze()
}

/** A file that only holds the settings of other files is no page. */
function publishedParts(sources: Source[]): Set<Part> {
  const pulled = new Set(sources.flatMap(({versions}) => [...versions.keys()].slice(1)))
  return new Set(
    sources.flatMap(({file, parts}) =>
      parts.filter(({isBlank}) => !isBlank || !pulled.has(file.path))
    )
  )
}

function withheldIn({sources, index}: Library): (id: string) => boolean {
  const ids = new Set([...sources.values()].flatMap((source) => source.ids))
  return (id) => ids.has(id) && !index.findId(id)
}

/** At most this many files wait to be printed, since each takes memory until then. */
const BACKLOG = 300

/** A page whose backlinks change becomes another object. */
function addBacklinks(all: Made[]): void {
  const byUrl = new Map<string, Backlink[]>()
  for (const {page, outgoing} of all) {
    if (!page) continue
    for (const {to, anchor, excerpt} of outgoing) {
      const backlink = {title: shorten(page.metadata.title), url: page.url + anchor, excerpt}
      if (!byUrl.get(to)?.push(backlink)) byUrl.set(to, [backlink])
    }
  }
  for (const made of all) {
    const backlinks = byUrl.get(made.page?.url ?? '') ?? []
    if (made.page && !isDeepStrictEqual(made.page.backlinks, backlinks))
      made.page = withBacklinks(made.page, backlinks)
  }
}

const describe = (problems: VFile[]) => problems.map(({path, messages}) => path + messages).join()

/** A site that is empty until its first `update`. */
export function createSite(name: string, given: SiteOptions, host: Host = {}): OpenSite {
  const folder = openFolder(name, given)
  const org = processorOf(given.orgPlugins, given)
  const rehype = processorOf(given.rehypePlugins, given)
  const linkTypes = [...(org.data('orgaLinkTypes') ?? []), ...(given.linkTypes ?? [])]
  const options = {...given, linkTypes}
  const library = createLibrary(folder, org, options)
  const {math, highlight, limits} = host.enriching ?? {}
  const enriching = host.enriching && {math, highlight, limits}
  let made = new Map<Part, Made>()
  let last: Renderer | undefined

  const answersOf = (part: Part, {path, questions}: Made, renderer: Renderer) =>
    questions && createLinker(part, path, renderer).answer(questions)

  async function renew(source: Source, parts: Set<Part>, renderer: Renderer) {
    const results: Array<[Part, Pending]> = []
    let cuts: Cut[] | undefined
    for (const [number, part] of source.parts.entries()) {
      if (!parts.has(part)) continue
      const known = made.get(part)
      const isCurrent = known?.answers && known.answers === answersOf(part, known, renderer)
      if (!isCurrent) cuts ??= source.cuts()
      const cut = cuts?.[number]
      if (isCurrent) results.push([part, {result: known}])
      else if (cut) results.push([part, await makePage(part, source.file.path, cut, renderer)])
    }
    return results
  }

  /** Returns what became of each part, and the files that have messages. */
  async function renewAll(listed: Source[], parts: Set<Part>, renderer: Renderer, step: Step) {
    const next = new Map<Part, Made>()
    const problems: VFile[] = []
    const isNews = createRepeatFilter()
    const backlog: Array<[Source, Array<[Part, Pending]>]> = []
    async function collect(keep: number): Promise<void> {
      for (const [{file}, results] of backlog.splice(0, backlog.length - keep)) {
        const messages = file.messages.filter(isNews)
        for (const [part, {result}] of results) {
          const done = await result
          next.set(part, done)
          for (const message of done.messages) messages.push(message)
        }
        if (messages.length > 0)
          problems.push(new VFile({cwd: folder.root, path: file.path, messages}))
        step()
      }
    }
    for (const source of listed) {
      backlog.push([source, await renew(source, parts, renderer)])
      await collect(BACKLOG)
    }
    await collect(0)
    return {next, problems}
  }

  async function update(progress?: (done: number, total: number) => void): Promise<boolean> {
    // The index and the view of the disk are still those that the pages were made with.
    if (last) for (const [part, each] of made) each.answers ??= answersOf(part, each, last)

    const listing = folder.list()
    const paths = listing.paths.filter((path) => !host.ignores?.(path))
    let done = 0
    const step = () => progress?.(Math.floor(++done / 2), paths.length)
    progress?.(0, paths.length)
    const printer = createPrinter(enriching ? paths.length - library.sources.size : 0)
    try {
      await library.update(paths, step)
      return await render(paths, listing.problems, printer, step)
    } finally {
      printer.close()
    }
  }

  async function render(paths: string[], unlisted: VFile[], printer: Printer, step: Step) {
    const {sources} = library
    const listed = paths.flatMap((path) => sources.get(path) ?? [])
    const parts = publishedParts(listed)
    const routes = assignRoutes([...parts], options, host.route)
    const targets = createTargets({folder, sources, routes, options, host})
    const isWithheld = withheldIn(library)
    const renderer = {folder, library, targets, options, rehype, enriching, printer, isWithheld}
    const {next, problems} = await renewAll(listed, parts, renderer, step)
    addBacklinks([...next.values()])
    problems.push(...unlisted)

    const pages = [...next.values()].flatMap(({page}) => page ?? [])
    const isSame =
      pages.length === site.pages.length &&
      pages.every((page, index) => page === site.pages[index]) &&
      describe(problems) === describe(site.problems) &&
      isDeepStrictEqual(targets.assets, last?.targets.assets ?? targets.assets)
    made = next
    last = renderer
    if (!isSame) Object.assign(site, {pages, problems})
    return !isSame
  }

  function inputs(): string[] {
    const read = [...library.sources.values()].flatMap(({versions}) => [...versions.keys()])
    return [...new Set([...read, ...(last?.targets.assets.keys() ?? [])])]
  }

  const site: OpenSite = {pages: [], problems: [], update: oneAtATime(update), folder, inputs}
  return site
}

/** Read every Org file below a folder, and make the pages that they publish. */
export async function loadSite(folder: string, options: SiteOptions = {}): Promise<Site> {
  const site = createSite(folder, options)
  await site.update()
  return site
}
