import type {LoaderContext} from './astro-loader.js'
import type {HostOptions} from './shared.js'

/**
 * Imports a module through Node. Astro runs a linked package in Vite, which rewrites each
 * `import()` and has shut down by the time that the loader starts.
 */
const importNatively = <Module>(name: string): Promise<Module> =>
  new Function('url', 'return import(url)')(import.meta.url.replace(/[^/]*$/, name))

/**
 * Creates a loader for an Astro content collection, with one entry for each page.
 *
 * @param options `folder` holds the Org files. `base` is the pages' route, below Astro's own
 *   `base`.
 */
export default function orga(options: HostOptions): {
  name: string
  /** `never` fits the Zod types of every version of Astro. */
  schema(): Promise<never>
  load(context: LoaderContext): Promise<void>
} {
  return {
    name: 'orga',
    async schema() {
      const module = await importNatively<typeof import('./astro-schema.js')>('astro-schema.js')
      return (await module.entrySchema()) as never
    },
    async load(context) {
      const module = await importNatively<typeof import('./astro-loader.js')>('astro-loader.js')
      await module.loadEntries(context, options)
    }
  }
}
