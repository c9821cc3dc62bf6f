// Records which files a command has read and written, so that no output replaces one of them.
import {fstatSync, statSync} from 'node:fs'
import {type Contents, FileError, realTarget, type SaveOptions, saveFile} from 'orga-files'

export interface Ledger {
  /** Records a file that is read. Without a path, it is standard input. */
  addInput(path: string | undefined): void
  checkNotInput(path: string): void
  /** As `saveFile`, but never over an input or over another output. */
  save(path: string, contents: Contents, options: SaveOptions): boolean
}

/**
 * Returns a key that is the same for all names of one file, whatever their links or letter case.
 */
export function identityOf(path: string | undefined): string {
  const bigint = true
  const stats = path ? statSync(path, {bigint, throwIfNoEntry: false}) : fstatSync(0, {bigint})
  return stats?.ino ? `${stats.dev} ${stats.ino}` : realTarget(path ?? '')
}

export function createLedger(): Ledger {
  const [inputs, outputs] = [new Set<string>(), new Set<string>()]
  function checkNotInput(path: string): void {
    if (inputs.has(identityOf(path))) throw new FileError('replaces-input', 'it is an input')
  }
  return {
    addInput: (path) => void inputs.add(identityOf(path)),
    checkNotInput,
    save(path, contents, options) {
      checkNotInput(path)
      if (outputs.has(identityOf(path)) && saveFile(path, contents, {...options, dryRun: true}))
        throw new FileError('replaces-output', 'it is the output of another file')
      const hasChanged = saveFile(path, contents, options)
      outputs.add(identityOf(path))
      return hasChanged
    }
  }
}
