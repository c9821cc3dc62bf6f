// The folder whose files go to the site's root as they are: CNAME, robots.txt, an icon.
import {existsSync, realpathSync, statSync} from 'node:fs'
import {join, relative, sep} from 'node:path'
import {FileError, isInside, isOrgSource, listOrgFiles} from 'orga-files'
import type {Folder} from '../folder.js'
import type {OutputFile} from '../output.js'
import type {SiteOptions} from '../types.js'

/** The hidden names that servers read. Any other may be private, as `.env` and `.git` are. */
const FOR_SERVERS = ['.well-known', '.htaccess', '.domains']

/** `out` is the real path of the output folder, which is skipped if it is inside the static one. */
export function staticFiles(
  folder: Folder,
  name: string,
  out: string,
  {ignore, ignoreFrom}: SiteOptions
): OutputFile[] {
  const {root} = folder
  const top = join(root, name)
  if (!isInside(root, top)) throw new Error(`the static folder \`${name}\` is outside the site's`)
  if (!statSync(top, {throwIfNoEntry: false})?.isDirectory()) return []
  const starts = [top, ...FOR_SERVERS.map((each) => join(top, each)).filter(existsSync)]
  const from = ignoreFrom ? realpathSync.native(ignoreFrom) : root
  const {paths} = listOrgFiles(starts, {all: true, root, ignore, ignoreFrom: from})
  const nameIn = (above: string, path: string) => relative(above, path).replaceAll(sep, '/')

  function placeOf(path: string): string {
    const place = realpathSync.native(path)
    const isHidden = (part: string) => part.startsWith('.') && !FOR_SERVERS.includes(part)
    if (!isInside(root, place))
      throw new FileError('outside-site', "it is outside the site's folder")
    if (nameIn(root, place).split('/').some(isHidden))
      throw new FileError('hidden-file', 'it is a hidden file')
    return place
  }

  // An Org file may have parts that are not to be exported.
  return paths
    .filter((path) => !isInside(out, path) && !isOrgSource(path))
    .map((path) => ({
      path: nameIn(top, path),
      source: nameIn(root, path),
      version: [folder.version(nameIn(root, path))],
      contents: () => ({copyOf: placeOf(path)})
    }))
}
