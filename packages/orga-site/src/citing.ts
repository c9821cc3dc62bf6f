// The citations of a site. All pages share a bibliography, which is read again only when it changes.
import {relative, resolve} from 'node:path'
import type {Expanded} from 'orga-export'
import {realTarget} from 'orga-files'
import {openCitations} from 'orga-files/linked'
import type {VFile} from 'vfile'
import type {Folder} from './folder.js'
import type {SiteOptions} from './types.js'

/**
 * Adds the citations to a document.
 *
 * @param versions Receives each file that is read, so that a change to it reloads the document.
 */
export type Citing = (expanded: Expanded, versions: Map<string, string>) => Promise<Expanded>

export function createCiting(folder: Folder, options: SiteOptions): Citing {
  // Paths in the options are relative to the working folder, but a site reads relative to its own.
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

/** Every page reports the errors of a shared bibliography. This filter keeps only the first. */
export function createRepeatFilter(): (message: VFile['messages'][number]) => boolean {
  const reported = new Set<string>()
  return ({ruleId, reason}) => {
    if (ruleId !== 'broken-entry' && ruleId !== 'missing-citeproc') return true
    return !reported.has(reason) && Boolean(reported.add(reason))
  }
}
