import {existsSync, statSync} from 'node:fs'
import {join, resolve as resolvePath} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Pluggable, PluggableList, Plugin} from 'unified'
import type {PluginEntry} from './types.js'

/** A name is looked up from the user's folder: as a file, or else as a package. */
async function importPlugin(name: string, from: string): Promise<Pluggable> {
  const {resolve} = await import('import-meta-resolve')
  const path = resolvePath(from, name)
  const isFile = existsSync(path) && statSync(path).isFile()
  const url = isFile ? pathToFileURL(path).href : resolve(name, pathToFileURL(join(from, '/')).href)
  const {default: plugin} = await import(url)
  if (typeof plugin !== 'function' && !plugin?.plugins && !plugin?.settings)
    throw new Error('its default export is no plugin or preset')
  return plugin
}

export async function loadPlugins(entries: readonly PluginEntry[] = []): Promise<PluggableList> {
  const list: PluggableList = []
  for (const {plugin, options, from} of entries) {
    try {
      const loaded = typeof plugin === 'string' ? await importPlugin(plugin, from) : plugin
      list.push(options.length > 0 ? [loaded as Plugin<unknown[]>, ...options] : loaded)
    } catch (error) {
      throw new Error(`cannot load the plugin \`${plugin}\``, {cause: error})
    }
  }
  return list
}
