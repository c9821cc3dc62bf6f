// Runs the `init.org` of --init.
import {createReader, readOrg, recordError} from 'orga-files'
import {runInit} from 'orga-scheme'
import type {VFile} from 'vfile'
import {tellText} from '../terminal/print.js'
import type {Settings} from './types.js'

/** Returns what the file adds to `others`. What goes wrong becomes a message of `file`. */
export function readInit(file: VFile, others: Settings): Settings {
  const {encoding, limits, now, syntax} = others
  const printed: string[] = []
  try {
    // The user has asked for its code to run, so it may name any file.
    const read = createReader(false, {encoding})
    const {tree} = readOrg(file, {encoding, limits, ...syntax, read})
    const print = (text: string) => void printed.push(text)
    const {settings, filters, themes} = runInit(tree, {file, read, limits, now, print})
    const startup = [...(others.startup ?? []), ...(settings.startup ?? [])]
    return {...settings, startup, init: {path: file.path, filters, themes}}
  } catch (error) {
    recordError(file, error, 'orga-cli')
    return {}
  } finally {
    if (printed.length > 0) tellText(printed.join(''))
  }
}
