// Decides where each converted file goes in the folder of --out, and adjusts its links to that.
import {statSync} from 'node:fs'
import {basename, dirname, extname, join, relative, resolve, sep} from 'node:path'
import {exists, isInside, isOrgSource, realTarget} from 'orga-files'
import type {Published} from 'orga-files/linked'
import {defaultUrl, isOrgFile, type UrlParts} from 'orga-links'
import {commonFolder} from '../files/folders.js'

type Page = Pick<Published, 'name' | 'root' | 'selection'>

/** The files that a document's links need beside it, by the URL of each link. */
export type Copies = Map<string, {source: string; place: string}>

export interface Layout {
  /** Maps the name of each document to the path of its output. */
  outputs: Map<string, string>
  /** A link's URL. A file that must be copied for it is added to `copies`. */
  toUrl(parts: UrlParts, copies: Copies): string
}

export interface LayoutOptions {
  out: string
  extension: string
  /** The folders that were given. */
  folders: string[]
  /** Whether a document's `EXPORT_FILE_NAME` names its output. */
  takesFileNames?: boolean
  attachmentFolder?: string | undefined
}

const withoutExtension = (path: string) => path.slice(0, path.length - extname(path).length)

/** Returns the name that a document asks for. It cannot choose the folder or the extension. */
function askedName({selection}: Page, extension: string): string | undefined {
  // A subtree's property stands for the keyword without its prefix.
  const {FILE_NAME, EXPORT_FILE_NAME} = selection.metadata.keywords
  const name = basename((FILE_NAME ?? EXPORT_FILE_NAME)?.at(-1) ?? '').replace(/^\.+/, '')
  return name ? name.replace(/\.[a-z]+$/i, '') + extension : undefined
}

/** A folder keeps its tree. Files that are named one by one go side by side, unless they clash. */
function placeOutputs(pages: Page[], {out, extension, folders, takesFileNames}: LayoutOptions) {
  const stems = new Set(pages.map(({name}) => withoutExtension(basename(name))))
  const isFlat = folders.length === 0 && stems.size === pages.length
  const top = commonFolder(
    [...folders, ...pages.map(({name}) => dirname(name))].map((path) => resolve(path))
  )
  const placeOf = (name: string) => (isFlat ? basename(name) : relative(top, name))
  return new Map(
    pages.map((page) => {
      const usual = join(out, withoutExtension(placeOf(page.name)) + extension)
      const asked = takesFileNames && askedName(page, extension)
      return [page.name, asked ? join(dirname(usual), asked) : usual]
    })
  )
}

/**
 * Org text is never copied, as it may have private parts. Nor are hidden files, except attachments.
 */
function mayCopy(name: string, {root}: Page, {attachmentFolder = '.attach'}: LayoutOptions) {
  const [folder, target] = [realTarget(root || dirname(name)), realTarget(name)]
  const isHidden = (part: string) => part.startsWith('.') && part !== basename(attachmentFolder)
  return (
    isInside(folder, target) &&
    !relative(folder, target)
      .split(sep)
      .some((part) => part === '.git' || isHidden(part)) &&
    statSync(target).isFile() &&
    !isOrgSource(target)
  )
}

export function createLayout(pages: Page[], options: LayoutOptions): Layout {
  const {out, extension} = options
  const outputs = placeOutputs(pages, options)
  const byName = new Map(pages.map((page) => [page.name, page]))
  /** Maps each path in the output to the source file that goes there. */
  const taken = new Map(Array.from(outputs, ([name, path]) => [resolve(path), name]))
  const made = new Set([...taken.keys()].map(dirname))
  const copied = new Set<string>()

  /** Returns the path that a link to an unconverted file should use: its copy, or the original. */
  function placeOf(file: string, page: Page, output: string) {
    const place = resolve(dirname(output), relative(dirname(page.name), file || '.'))
    if (made.has(place) || place === resolve(file)) return place
    const isFree = isInside(out, place) && (taken.get(place) ?? file) === file
    if (!isFree || !mayCopy(file, page, options)) return file
    taken.set(place, file)
    copied.add(place)
    return place
  }

  function toUrl(parts: UrlParts, copies: Copies): string {
    const {file, from, written = ''} = parts
    const [page, output] = [byName.get(from), outputs.get(from)]
    // Another call may convert an Org file that this one lacks, or make a file that is missing.
    const isOurs = outputs.has(file) || (!isOrgFile(file) && exists(file))
    if (!page || !output || !isOurs) return defaultUrl(parts, extension)
    const isFar = /^[/~]/.test(written) && !isInside(page.root || '.', file)
    const place = outputs.get(file) ?? (isFar ? undefined : placeOf(file, page, output))
    if (place === undefined) return defaultUrl(parts, extension)
    const way = relative(dirname(output), place || '.').replaceAll(sep, '/') || '.'
    const url = defaultUrl({...parts, written: way + (written.endsWith('/') ? '/' : '')}, extension)
    if (copied.has(place)) copies.set(url, {source: file, place: join(out, relative(out, place))})
    return url
  }

  return {outputs, toUrl}
}
