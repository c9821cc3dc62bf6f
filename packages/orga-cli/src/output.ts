import {mkdirSync, statSync, writeFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import type {VFile} from 'vfile'
import {UsageError} from './command.js'

export const OUT_FLAG = {
  out: {value: 'PATH', help: 'Write to this file or, for several files, into this folder'}
}

/** Gives a function that sends each document's result to standard output, or to `out`. */
export function createOutput(paths: readonly string[], out: string | undefined, extension: string) {
  const isFolder =
    paths.length > 1 ||
    out?.endsWith('/') ||
    (out && statSync(out, {throwIfNoEntry: false})?.isDirectory())
  const taken = new Set(paths.map((path) => resolve(path)))
  return (file: VFile, text: string): void => {
    if (out === undefined) {
      process.stdout.write(text)
      return
    }
    if (isFolder && !file.stem) throw new UsageError('standard input needs a file name for --out')
    const path = isFolder ? join(out, `${file.stem}${extension}`) : out
    if (taken.has(resolve(path)))
      throw new Error(`\`${path}\` is an input, or the output of another file`)
    taken.add(resolve(path))
    mkdirSync(dirname(path), {recursive: true})
    writeFileSync(path, text)
  }
}
