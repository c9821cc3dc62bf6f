import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {atExit} from './at-exit.js'

/**
 * Calls `use` with the path of a new, private folder, and resolves to its result. The folder is
 * removed afterwards, also when `use` throws or the process is interrupted.
 */
export async function withScratchFolder<T>(use: (folder: string) => T | Promise<T>): Promise<T> {
  const {path, remove} = createScratchFolder()
  try {
    return await use(path)
  } finally {
    remove()
  }
}

/** A new, private folder for something that outlives one call. */
export function createScratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'orga-'))
  const cancel = atExit(remove)
  return {path, remove}

  function remove() {
    cancel()
    rmSync(path, {recursive: true, force: true, maxRetries: 3})
  }
}
