import {randomUUID} from 'node:crypto'
import {
  chmodSync,
  closeSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import {basename, dirname, join} from 'node:path'

/**
 * Replace a file so that it is whole at every moment: the new bytes go to a file beside it, which
 * then takes its name. `check` is called at the last moment, and can throw to keep the old file.
 */
export function writeAtomically(
  path: string,
  bytes: Uint8Array | string,
  mode: number | undefined,
  check?: () => void
): void {
  const temporary = join(dirname(path), `.${basename(path).slice(0, 100)}.${randomUUID()}.tmp`)
  try {
    const descriptor = openSync(temporary, 'wx', mode === undefined ? 0o666 : 0o600)
    try {
      writeFileSync(descriptor, bytes)
      fsyncSync(descriptor)
    } finally {
      closeSync(descriptor)
    }
    if (mode !== undefined) chmodSync(temporary, mode)
    check?.()
    renameSync(temporary, path)
  } catch (error) {
    rmSync(temporary, {force: true})
    throw error
  }
}

/** Save an edited file, through a symbolic link too, unless another program has changed it. */
export function saveEdit(name: string, original: Buffer, edited: Uint8Array): void {
  const path = realpathSync(name)
  writeAtomically(path, edited, statSync(path).mode & 0o7777, () => {
    if (!readFileSync(path).equals(original))
      throw new Error('the file changed while it was being worked on, so it was not saved')
  })
}
