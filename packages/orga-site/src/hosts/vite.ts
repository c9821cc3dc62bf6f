import {createReadStream, readFileSync, realpathSync} from 'node:fs'
import {join, posix, resolve} from 'node:path'
import {pipeline} from 'node:stream'
import {lookup} from 'mrmime'
import {groupBy} from 'orga-elisp/sequences'
import {isInside} from 'orga-files'
import {encodePath} from 'orga-links'
import type {Plugin, ResolvedConfig} from 'vite'
import {attribute} from '../html-urls.js'
import {baseOf, outputOf} from '../routes.js'
import type {OpenSite} from '../site.js'
import type {Page} from '../types.js'
import {
  assetUrl,
  createHostedSite,
  delegateAssets,
  type HostOptions,
  hostUrls,
  importPath,
  isImportable,
  pathFrom,
  warnAbout
} from './shared.js'

const ORG = /\.org$/i

const NAMES = ['html', 'metadata', 'headings', 'backlinks', 'url', 'slug']

/**
 * Returns the JavaScript module for an Org file. A draft has no pages and is no error, so that glob
 * imports work. In the HTML, a number between null characters stands for the URL of an image.
 */
const moduleOf = (pages: Page[], images: string[]) => `
${images.map((path, index) => `import image${index} from ${JSON.stringify(`${path}?no-inline`)}`).join('\n')}
const images = [${images.map((_, index) => `image${index}`)}]
export const pages = JSON.parse(${JSON.stringify(JSON.stringify(pages))})
for (const page of pages) page.html = page.html.replace(/\\0(\\d+)\\0/g, (_, index) => images[index])
export default pages[0]
export const {${NAMES.join(', ')}} = pages[0] ?? {}
`

/**
 * Creates a Vite plugin with which modules can import the Org files of a folder.
 *
 * @param options `folder` holds the Org files. `base` is the pages' route, below Vite's own `base`.
 */
export default function orga(options: HostOptions): Plugin {
  let site: OpenSite
  let config: ResolvedConfig
  let base: string
  let bySource = new Map<string, Page[]>()
  const warn = (text: string) => config.logger.warn(text)
  const fileNameOf = (asset: string) =>
    posix.join('/', options.base ?? '', outputOf(asset)).slice(1)

  async function update(): Promise<boolean> {
    if (!(await site.update())) return false
    warnAbout(site, warn)
    bySource = groupBy(site.pages, ({source}) => source)
    return true
  }

  /** Images are imported, so that Vite hashes them. Other files keep their names, for downloading. */
  function bundle(source: string) {
    const images: string[] = []
    const files = new Set<string>()
    const pages = (bySource.get(source) ?? []).map((page) => {
      const {html, assets} = delegateAssets(page, base, ({asset, name, rest}) => {
        if (isImportable(asset) && !rest.startsWith('?')) {
          const path = importPath(source, asset)
          return attribute(name, `\0${images.push(path) - 1}\0${rest}`)
        }
        files.add(asset)
        return attribute(name, config.base + encodePath(fileNameOf(asset)) + rest)
      })
      for (const asset of assets) files.add(asset)
      return {...page, html}
    })
    return {code: moduleOf(pages, images), files}
  }

  return {
    name: 'orga',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved
      const home = posix.join('/', config.base.replace(/^(\w+:)?\/\/[^/]+/, ''))
      base = baseOf({base: posix.join(home, options.base ?? '')})
      const folder = resolve(config.root, options.folder)
      site = createHostedSite(
        {...options, folder, base},
        {findUrls: () => hostUrls(home, config.publicDir)}
      )
    },
    async buildStart() {
      await update()
      if (config.command !== 'build' || !this.meta.watchMode) return
      const {root} = site.folder
      for (const path of site.inputs()) this.addWatchFile(join(root, path))
      // A new note may add a backlink, so the folder is watched too. If it holds the output, each
      // build would start the next.
      if (!isInside(root, resolve(config.root, config.build.outDir))) this.addWatchFile(root)
    },
    load: {
      filter: {id: ORG},
      handler(id) {
        const [{root}, path] = [site.folder, realpathSync(id)]
        if (!isInside(root, path)) this.error(`${id} is outside \`${options.folder}\``)
        const {code, files} = bundle(pathFrom(root, path))
        for (const asset of config.command === 'build' ? files : []) {
          const source = readFileSync(join(root, asset))
          this.emitFile({type: 'asset', fileName: fileNameOf(asset), source})
        }
        return {code, moduleType: 'js'}
      }
    },
    configureServer(server) {
      const {root} = site.folder
      // Vite would compile a linked script, and refuse a file outside its root.
      server.middlewares.use((request, response, next) => {
        const isAsked = (asset: string) => assetUrl(base, asset) === request.url
        const asset = site.pages.flatMap(({assets}) => assets).find(isAsked)
        if (!asset || request.headers['sec-fetch-dest'] === 'script') return next()
        response.setHeader('content-type', lookup(asset) ?? 'application/octet-stream')
        pipeline(createReadStream(join(root, asset)), response, () => {})
      })
      server.watcher.add(root)
      server.watcher.on('all', async (_, path) => {
        if (!isInside(root, path) || !(await update().catch((error) => warn(String(error))))) return
        // Another file's backlinks, or the titles in its links, may have changed too.
        for (const {moduleGraph} of Object.values(server.environments)) moduleGraph.invalidateAll()
        server.ws.send({type: 'full-reload'})
      })
    }
  }
}
