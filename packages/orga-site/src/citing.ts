// The citations of a site. All pages share a bibliography, which is read again only when it changes.
import {relative, resolve} from 'node:path'
import type {Expanded} from 'orga-export'
import {realTarget} from 'orga-files'
import {openCitations} from 'orga-files/linked'
import type {VFile} from 'vfile'
import type {Folder} from './folder.js'
import type {SiteOptions} from './types.js'

/** @param versions Gets each file that is read, so that a change to it renews the document. */
export type Citing = (expanded: Expanded, versions: Map<string, string>) => Promise<Expanded>

export function createCiting(folder: Folder, options: SiteOptions): Citing {
  // The options have paths from the working folder, and the site reads by paths from its own.
  const inSite = (path: string) =>
    relative(folder.root, realTarget(resolve(path))).replaceAll('\\', '/') || '.'
  const {bibliography, cslFolder} = options
  const addCitations = openCitations({
    ...options,
    bibliography:
      bibliography &&
      [bibliography].flat().map((each) => (typeof each === 'string' ? inSite(each) : each)),
    cslFolder: cslFolder && inSite(cslFolder)
  })
  const known = new Map<string, {version: string; text: string | undefined}>()
  return (expanded, versions) =>
    addCitations(expanded, (path) => {
      const version = folder.version(path)
      versions.set(path, version)
      if (known.get(path)?.version !== version) known.set(path, {version, text: folder.read(path)})
      return known.get(path)?.text
    })
}

/** Returns a test that passes a fault of the bibliography once, although every page reports it. */
export function createRepeatFilter(): (message: VFile['messages'][number]) => boolean {
  const said = new Set<string>()
  return ({ruleId, reason}) => {
    if (ruleId !== 'broken-entry' && ruleId !== 'missing-citeproc') return true
    return !said.has(reason) && Boolean(said.add(reason))
  }
}
