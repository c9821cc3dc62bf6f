// A command's settings are those of the file that is found, then of --config, then of --init, and
// then of the flags.
import {existsSync, lstatSync, statSync} from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import {realTarget} from 'orga-files'
import {VFile} from 'vfile'
import {UsageError} from '../command.js'
import {load} from '../load.js'
import {reportFile} from '../terminal/report.js'
import type {Settings} from './types.js'

const NAME = '.orgarc.json'

/** Anyone can leave a file in a folder such as /tmp, and it must not apply to other users. */
function isStrangersFile(path: string): boolean {
  const [owner, user] = [lstatSync(path).uid, process.getuid?.()]
  const isOpen = (statSync(dirname(path)).mode & 0o1002) === 0o1002
  return isOpen && user !== undefined && owner !== user && owner !== 0
}

function findUpward(folder: string): string | undefined {
  const path = join(folder, NAME)
  if (existsSync(path) && !isStrangersFile(path)) return relative('.', path)
  return dirname(folder) === folder ? undefined : findUpward(dirname(folder))
}

const SYNTAX = ['todoKeywords', 'alphabeticalLists', 'inlinetasks', 'cjkEmphasis']

/** A later value replaces an earlier one, but plugins, rules, libraries and the patterns of flags add up. */
function merge(before: Settings, after: Settings): Settings {
  const syntax = Object.entries(after).filter(([key]) => SYNTAX.includes(key))
  return {
    ...before,
    ...after,
    syntax: {...before.syntax, ...Object.fromEntries(syntax), ...after.syntax},
    rules: {...before.rules, ...after.rules},
    plugins: [...(before.plugins ?? []), ...(after.plugins ?? [])],
    bibliography: [before.bibliography ?? [], after.bibliography ?? []].flat(),
    libraryFiles: [...(before.libraryFiles ?? []), ...(after.libraryFiles ?? [])],
    ignore: [...(after.ignoreFrom ? [] : (before.ignore ?? [])), ...(after.ignore ?? [])]
  }
}

/** Returns `undefined` if a file has an error, which has then been printed. */
export async function loadSettings(
  {config, init}: {config: string | undefined; init: string | undefined},
  isSearching: boolean,
  flags: Settings[]
): Promise<Settings | undefined> {
  const found = isSearching ? findUpward(resolve('.')) : undefined
  const isNamed = found && config && realTarget(found) === realTarget(config)
  const layers: Settings[] = [{ignoreFrom: '.'}]
  for (const path of [isNamed ? undefined : found, config]) {
    if (!path) continue
    const {readSettingsFile} = await import('./file.js')
    const file = new VFile({path})
    layers.push(await readSettingsFile(file, path === config))
    if (!reportFile(file)) return undefined
  }
  if (init !== undefined) {
    if (init === '') throw new UsageError('--init needs FILE')
    const {readInit} = await load<typeof import('./init.js')>('./settings/init.js')
    const file = new VFile({path: init})
    layers.push(readInit(file, [...layers, ...flags].reduce(merge)))
    if (!reportFile(file)) return undefined
  }
  return [...layers, ...flags].reduce(merge)
}
