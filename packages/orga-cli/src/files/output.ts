// Saves what a command has made.
import {existsSync, readFileSync, statSync, writeFileSync} from 'node:fs'
import {describeError, FileError, isOrgSource} from 'orga-files'
import {report} from 'orga-meter'
import type {VFile} from 'vfile'
import {UsageError} from '../command.js'
import {printDocument} from '../terminal/print.js'
import type {Ledger} from './ledger.js'

/** Reads the value of --out. Returns `undefined` for standard output. */
export function outPathOf(given: string | undefined): string | undefined {
  if (given === '') throw new UsageError('--out needs PATH')
  return given === '-' ? undefined : given
}

/** Returns whether --out names a folder. Throws if it must be one, but is a file. */
export function isOutFolder(out: string, isSeveral: boolean): boolean {
  if (!existsSync(out)) return isSeveral || /[\\/]$/.test(out)
  if (statSync(out).isDirectory()) return true
  if (isSeveral) throw new Error(`\`${out}\` is a file, but --out needs a folder for several files`)
  return false
}

/** Runs `write`, and reports a failure with the name of the output. */
export function tryWriting(file: VFile, name: string, write: () => void): void {
  try {
    write()
  } catch (error) {
    const ruleId = error instanceof FileError ? error.ruleId : 'cannot-write'
    const reason = `Cannot write \`${name}\`: ${describeError(error)}`
    report(file, {source: 'orga-cli', ruleId, reason, fatal: true})
  }
}

export function printResult(result: string | Uint8Array): void {
  printDocument(typeof result === 'string' ? result : new TextDecoder().decode(result), result)
}

export function saveResult(
  path: string,
  result: string | Uint8Array,
  ledger: Ledger,
  mark = ''
): void {
  const stats = statSync(path, {throwIfNoEntry: false})
  if (/^\/dev\/(stdout|fd\/1)$/.test(path)) printResult(result)
  // A pipe or a device has no contents to keep, and must not be replaced by a file.
  else if (stats && !stats.isFile() && !stats.isDirectory()) writeFileSync(path, result)
  else {
    ledger.checkNotInput(path)
    if (
      stats?.isFile() &&
      isOrgSource(path) &&
      !(mark && readFileSync(path, 'utf8').startsWith(mark))
    )
      throw new FileError('replaces-org', 'it is an Org file, which converted text never replaces')
    ledger.save(path, result, {mkdirp: true})
  }
}
