import {describeError} from '../files/errors.js'
import {openFolder} from '../files/folder.js'
import {openOutput} from '../files/output.js'
import type {Site, SiteOptions} from '../types.js'

export interface HostOptions extends SiteOptions {
  /** The folder of Org files, from the project's root. */
  folder: string
}

export function warnAbout({problems}: Site, warn: (text: string) => void): void {
  for (const {path, messages} of problems) {
    for (const {line, reason} of messages) warn(`${path}${line ? `:${line}` : ''}: ${reason}`)
  }
}

/** Copy the assets of the published pages, and take away those that no page uses any more. */
export function copyAssets(
  {pages}: Site,
  from: string,
  to: string,
  warn: (text: string) => void
): void {
  const folder = openFolder(from)
  const output = openOutput(to, true)
  for (const asset of new Set(pages.flatMap(({assets}) => assets))) {
    try {
      output.copy(asset, folder)
    } catch (error) {
      warn(`${asset}: ${describeError(error)}`)
    }
  }
  output.finish()
}
