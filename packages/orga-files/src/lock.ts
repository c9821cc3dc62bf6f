// While a buffer has unsaved changes, Emacs keeps `.#name` beside its file. That is a symbolic link
// to `user@host.pid:boot`, or a file with those words where the system has no links.
import {lstatSync, readFileSync, readlinkSync} from 'node:fs'
import {hostname} from 'node:os'
import {basename, dirname, join} from 'node:path'
import {codeOf, FileError} from './errors.js'

function holderOf(lock: string): string | undefined {
  try {
    const stats = lstatSync(lock, {throwIfNoEntry: false})
    if (stats?.isSymbolicLink()) return readlinkSync(lock)
    return stats?.isFile() ? readFileSync(lock, 'utf8').slice(0, 200).trim() : undefined
  } catch (error) {
    if (codeOf(error) === 'ENAMETOOLONG') return undefined
    throw error
  }
}

/** Whether the process that holds a lock has ended. That can be known only on this machine. */
function hasEnded(holder: string): boolean {
  const [, host, pid] = /@([^@]*)\.(\d+)(?::\d+)?$/.exec(holder) ?? []
  if (host !== hostname()) return false
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(pid), 0)
    return false
  } catch (error) {
    return codeOf(error) === 'ESRCH'
  }
}

export function checkUnlocked(path: string): void {
  const name = `.#${basename(path)}`
  const holder = holderOf(join(dirname(path), name))
  if (holder === undefined || hasEnded(holder)) return
  throw new FileError(
    'locked',
    `it has unsaved changes in Emacs${holder && ` (${holder})`}; save it there, or delete the lock \`${name}\``
  )
}
