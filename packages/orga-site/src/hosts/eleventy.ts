import {join, posix, resolve} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {groupBy} from 'orga-elisp/sequences'
import {isInside} from 'orga-files'
import {enrichStylesheet} from '../enrich/index.js'
import type {Page} from '../types.js'
import {
  copyAssets,
  createHostedSite,
  type HostOptions,
  hostUrls,
  pathFrom,
  warnAbout
} from './shared.js'

type Data = Record<string, unknown>

interface Events {
  'eleventy.ignores': string[]
  'eleventy.before': unknown
  'eleventy.contentMap': {inputPathToUrl: Record<string, unknown[]>}
  'eleventy.after': {results: unknown[]; outputMode: string}
}

/** The part of Eleventy's configuration object that is used; Eleventy has no types of its own. */
interface Config {
  directories: {input: string; output: string}
  addTemplateFormats(formats: string): void
  addExtension(format: string, extension: Data): void
  addGlobalData(name: string, value: unknown): void
  addWatchTarget(path: string): void
  on<Name extends keyof Events>(event: Name, listener: (value: Events[Name]) => unknown): void
}

/** What `isIncrementalMatch` is told of a template and of the file that has changed. */
interface Change {
  inputPath: string
  isFullTemplate: boolean
  isFileRelevantToInputPath: boolean
  doesFileHaveDependencies: boolean
}

/** Eleventy copies plain objects but not class instances, so such a page can be updated later. */
class LivePage {}

/**
 * Every template has this tag. In a paginated file it separates inherited tags from the pages' own.
 */
const ALL = 'all'

/** A field that a page lacks is left to the rest of the data cascade. */
function fieldsOf({metadata: {title, description, tags, instant}}: Page): Data {
  return {title, tags, ...(description && {description}), ...(instant && {date: new Date(instant)})}
}

/** Eleventy makes several pages of one file by pagination, so their fields have to be computed. */
function paginate(pages: Page[], permalink: (page: Page) => string): Data {
  type Given = {org?: Partial<Page>; tags?: string[]; page?: Data} & Data
  // Eleventy first calls each function with empty stand-ins, to learn what it reads.
  const own = ({org}: Given) => (org?.metadata?.title ? fieldsOf(org as Page) : {})
  const field = (name: string) => (data: Given) => own(data)[name] ?? data[name]
  const inherited = (tags: unknown) => (Array.isArray(tags) ? tags.slice(0, tags.indexOf(ALL)) : [])
  return {
    orgPages: pages,
    pagination: {data: 'orgPages', size: 1, alias: 'org', addAllPagesToCollections: true},
    permalink: ({org}: {org: Page}) => permalink(org),
    // Eleventy makes a collection only for the tags that the file has before any is computed.
    tags: [ALL, ...pages.flatMap(({metadata}) => metadata.tags)],
    eleventyComputed: {
      title: field('title'),
      description: field('description'),
      date(data: Given) {
        const {date} = own(data)
        // Collections are sorted by `page.date`, which is read too early and cannot be computed.
        if (date && data.page) data.page.date = date
        return date ?? data.date
      },
      tags: (data: Given) => [...new Set(inherited(data.tags).concat(own(data).tags ?? []))]
    }
  }
}

/**
 * An Eleventy plugin that makes `org` a template format. A template gets its page as `org`, along
 * with `title`, `date`, `tags` and `description`.
 *
 * @param options `folder` holds the Org files, and must be within Eleventy's input.
 */
export default function orga(config: Config, options: HostOptions): void {
  const folder = resolve(options.folder)
  const sourceOf = (inputPath: string) => pathFrom(folder, inputPath)
  const permalink = ({output}: Page) => posix.join('/', options.base ?? '', output)
  let ignoredPaths: string[] = []
  /** The files of which Eleventy makes no page, for whatever reason. */
  let skipped = new Set<string>()
  let bySource = new Map<string, Page[]>()
  let changed = new Set<string>()
  let isWriting = false
  const live = new Map<string, Page>()

  function ignores(source: string): boolean {
    const path = join(folder, source)
    const isIgnored = ignoredPaths.some((ignored) => isInside(ignored, path))
    return isIgnored || skipped.has(source) || !isInside(resolve(config.directories.input), path)
  }

  const site = createHostedSite(
    {...options, folder},
    {ignores, findUrls: () => hostUrls('/', resolve(config.directories.input))}
  )

  async function update(): Promise<void> {
    await site.update()
    for (const page of site.pages)
      live.set(page.output, Object.assign(live.get(page.output) ?? new LivePage(), page))
  }

  function dataOf(inputPath: string): Data {
    const own = bySource.get(sourceOf(inputPath)) ?? []
    const pages = own.flatMap(({output}) => live.get(output) ?? [])
    const [page, second] = pages
    if (!page) return {permalink: false, eleventyExcludeFromCollections: true}
    if (second) return paginate(pages, permalink)
    return {org: page, ...fieldsOf(page), permalink: permalink(page)}
  }

  config.addTemplateFormats('org')
  config.addWatchTarget(folder)
  config.addGlobalData('orgStylesheet', () => enrichStylesheet(options))
  config.addExtension('org', {
    read: false,
    getData: dataOf,
    compile:
      () =>
      ({org}: {org?: Page}) =>
        org?.html,
    compileOptions: {cache: false, permalink: 'raw'},
    isIncrementalMatch(this: Change) {
      const isShared = !this.doesFileHaveDependencies && !this.isFullTemplate
      return changed.has(sourceOf(this.inputPath)) || this.isFileRelevantToInputPath || isShared
    }
  })

  // This handles only plain paths. Files that a glob ignores end up in `skipped` later.
  config.on('eleventy.ignores', (globs) => {
    ignoredPaths = globs.map((glob) => resolve(glob.replace(/\/\*\*$/, '')))
  })
  config.on('eleventy.before', async () => {
    const {input} = config.directories
    if (!isInside(resolve(input), folder) && !isInside(folder, resolve(input)))
      throw new Error(`orga: \`${options.folder}\` is outside Eleventy's input \`${input}\``)
    skipped = new Set()
    await update()
    const before = bySource
    bySource = groupBy(site.pages, ({source}) => source)
    const sources = [...before.keys(), ...bySource.keys()]
    changed = new Set(
      sources.filter((key) => !isDeepStrictEqual(before.get(key), bySource.get(key)))
    )
  })
  // Only now is it known which notes get a page. Nothing has been rendered yet.
  config.on('eleventy.contentMap', async ({inputPathToUrl}) => {
    const served = Object.entries(inputPathToUrl).filter(([, urls]) => urls.some(Boolean))
    const sources = new Set(served.map(([path]) => sourceOf(path)))
    skipped = new Set([...bySource.keys()].filter((source) => !sources.has(source)))
    if (skipped.size > 0) await update()
    warnAbout(site, console.warn)
  })
  config.on('eleventy.after', ({results, outputMode}) => {
    if (outputMode !== 'fs') return
    // A dry run has no results. Neither has a rebuild for a changed image, but that one comes after
    // a build that had some.
    isWriting ||= results.length > 0
    if (isWriting)
      copyAssets(
        site.pages,
        folder,
        join(config.directories.output, options.base ?? ''),
        console.warn
      )
  })
}
