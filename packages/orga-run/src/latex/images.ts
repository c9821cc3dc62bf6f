// TeX gets a copy of each image that `readBytes` allows, under a name of our own.
import {extname} from 'node:path'
import {resolvePath} from 'orga-elisp/file-names'
import {reasonOf, report} from 'orga-meter'
import type {Options} from 'orga-to-latex'
import type {VFile} from 'vfile'

export interface ImageOptions {
  /** Returns a file that the document names, or nothing if it is missing. It may throw to refuse. */
  readBytes?: ((path: string) => Uint8Array | undefined) | undefined
  file?: VFile | undefined
}

export const source = 'orga-run'

const SIGNATURES = {'.png': '\x89PNG', '.jpg': '\xff\xd8', '.pdf': '%PDF'}

/** TeX takes an image's format from its extension, and fails if the contents differ. */
function extensionFor(path: string, bytes: Uint8Array): string {
  const own = extname(path).toLowerCase()
  if (own === '.tikz' || own === '.pgf') return own
  const start = String.fromCharCode(...bytes.subarray(0, 4))
  const [found] = Object.entries(SIGNATURES).find(([, mark]) => start.startsWith(mark)) ?? []
  if (found) return found
  if (!/^\.(?:svg|e?ps)$/.test(own)) throw new Error('it is no PDF, PNG or JPEG file')
  throw new Error('TeX would need shell escape to convert it; link to a PDF, PNG or JPEG file')
}

export function collectImages({readBytes, file}: ImageOptions) {
  const images = new Map<string, Uint8Array>()
  const names = new Map<string, string>()

  const imageName: Options['imageName'] = (given, {position: place}) => {
    const path = resolvePath(file?.path, given)
    const known = names.get(path)
    if (known) return known
    const leaveOut = (cause: string, fatal = false) => {
      const reason = `The image \`${given}\` is left out: ${cause}`
      return report(file, {source, ruleId: 'missing-image', reason, place, fatal})
    }
    if (!readBytes) return leaveOut('there is no `readBytes` option')
    try {
      const bytes = readBytes(path)
      if (!bytes) return leaveOut('there is no such file')
      const name = `orga-image-${images.size + 1}${extensionFor(path, bytes)}`
      images.set(name, bytes)
      names.set(path, name)
      return name
    } catch (error) {
      return leaveOut(reasonOf(error), true)
    }
  }
  return {images, imageName}
}
