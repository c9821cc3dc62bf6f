// Copies the images and other files that converted documents link to.
import {existsSync, lstatSync, readFileSync} from 'node:fs'
import {dirname, join, relative} from 'node:path'
import {FileError, isInside, realTarget, saveFile} from 'orga-files'
import type {Ledger} from './ledger.js'

/**
 * Lists the copies that a later run may replace. Documents choose the names, so others are kept.
 */
const LIST = '.orga-copies'

export interface Copier {
  copy(source: string, path: string, ledger: Ledger): void
  /** Saves the list, if a copy has been added to it. */
  close(): void
}

export function openCopier(out: string): Copier {
  const list = join(out, LIST)
  const isListed = existsSync(list) && lstatSync(list).isFile()
  const ours = new Set(isListed ? readFileSync(list, 'utf8').split('\n').filter(Boolean) : [])
  const known = ours.size
  const checkInside = (path: string) => {
    const isLink = lstatSync(path, {throwIfNoEntry: false})?.isSymbolicLink()
    if (isLink || !isInside(realTarget(out), realTarget(dirname(path))))
      throw new FileError('outside-root', `a symbolic link leads out of \`${out}\``)
  }
  return {
    copy(source, path, ledger) {
      const entry = encodeURI(relative(out, path))
      const contents = {copyOf: source}
      const isOurs = ours.has(entry)
      // A file that is the same already is not touched, whoever made it.
      const options = {mkdirp: true, expected: isOurs ? undefined : null, force: isOurs}
      if (!saveFile(path, contents, {...options, dryRun: true})) return
      checkInside(path)
      ledger.save(path, contents, options)
      ours.add(entry)
    },
    close() {
      if (ours.size === known) return
      checkInside(list)
      saveFile(list, `${[...ours].sort().join('\n')}\n`)
    }
  }
}
