import {join, posix, relative, resolve, sep} from 'node:path'
import {createSite} from '../site.js'
import type {Page, Site} from '../types.js'
import {copyAssets, type HostOptions, warnAbout} from './shared.js'

type Data = Record<string, unknown>

/** The part of Eleventy's configuration object that is used; Eleventy has no types of its own. */
interface Config {
  directories: {output: string}
  addTemplateFormats(formats: string): void
  addExtension(format: string, extension: Data): void
  addWatchTarget(path: string): void
  on(event: string, listener: () => unknown): void
}

/** Makes `org` a template format. A template finds its page as `org`, beside `title`, `date` and `tags`. */
export default function orga(config: Config, options: HostOptions): void {
  const folder = resolve(options.folder)
  const site: Site = createSite(folder, options)
  const permalink = ({output}: Page) => posix.join('/', options.base ?? '', output)

  function dataOf(inputPath: string): Data {
    const source = relative(folder, inputPath).replaceAll(sep, '/')
    const pages = site.pages.filter((page) => page.source === source)
    const [page] = pages
    if (!page) return {permalink: false, eleventyExcludeFromCollections: true}
    if (pages.length === 1) {
      const {title, description, tags, date = ''} = page.metadata
      const day = /^\d{4}-\d\d-\d\d/.exec(date)?.[0]
      return {
        org: page,
        title,
        description,
        tags,
        ...(day && {date: day}),
        permalink: permalink(page)
      }
    }
    // Eleventy makes several pages of one file by pagination.
    return {
      orgPages: pages,
      pagination: {data: 'orgPages', size: 1, alias: 'org', addAllPagesToCollections: true},
      permalink: ({org}: {org: Page}) => permalink(org),
      eleventyComputed: {title: ({org}: {org?: Page}) => org?.metadata?.title}
    }
  }

  config.addTemplateFormats('org')
  config.addWatchTarget(folder)
  config.addExtension('org', {
    read: false,
    getData: dataOf,
    compile:
      () =>
      ({org}: {org?: Page}) =>
        org?.html,
    compileOptions: {cache: false, permalink: 'raw'}
  })
  config.on('eleventy.before', async () => {
    if (await site.update()) warnAbout(site, console.warn)
  })
  config.on('eleventy.after', () =>
    copyAssets(site, folder, join(config.directories.output, options.base ?? ''), console.warn)
  )
}
