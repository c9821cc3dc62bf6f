// Where each converted file goes in the folder of --out, and how its links lead on from there.
import {statSync} from 'node:fs'
import {basename, dirname, extname, join, relative, resolve, sep} from 'node:path'
import {exists, isInside, isOrgSource, realTarget} from 'orga-files'
import type {Published} from 'orga-files/linked'
import {defaultUrl, isOrgFile, type UrlParts} from 'orga-links'
import {commonFolder} from './folders.js'

type Page = Pick<Published, 'name' | 'root'>

export interface Layout {
  /** By the name of each document, the path of its output. */
  outputs: Map<string, string>
  /** A link's URL. A file that must be copied for it is added to `copies`, by where it goes. */
  toUrl(parts: UrlParts, copies: Map<string, string>): string
}

export interface LayoutOptions {
  out: string
  extension: string
  /** The folders that were given. */
  folders: string[]
  attachmentFolder?: string | undefined
}

const withoutExtension = (path: string) => path.slice(0, path.length - extname(path).length)

/** A folder keeps its tree. Files that are named one by one go side by side, unless they clash. */
function placeOutputs(pages: Page[], {out, extension, folders}: LayoutOptions) {
  const stems = new Set(pages.map(({name}) => withoutExtension(basename(name))))
  const isFlat = folders.length === 0 && stems.size === pages.length
  const top = commonFolder(
    [...folders, ...pages.map(({name}) => dirname(name))].map((path) => resolve(path))
  )
  const placeOf = (name: string) => (isFlat ? basename(name) : relative(top, name))
  return new Map(
    pages.map(({name}) => [name, join(out, withoutExtension(placeOf(name)) + extension)])
  )
}

/** Org text may have private parts, and a hidden file is no attachment unless its folder says so. */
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
  /** By its place in the output: the file that has it. */
  const taken = new Map(Array.from(outputs, ([name, path]) => [resolve(path), name]))
  const made = new Set([...taken.keys()].map(dirname))

  /** Where a file that is not converted is found from the output: in a copy, or where it is. */
  function placeOf(file: string, page: Page, output: string, copies: Map<string, string>) {
    const place = resolve(dirname(output), relative(dirname(page.name), file || '.'))
    if (made.has(place) || place === resolve(file)) return place
    const isFree = isInside(out, place) && (taken.get(place) ?? file) === file
    if (!isFree || !mayCopy(file, page, options)) return file
    taken.set(place, file)
    copies.set(join(out, relative(out, place)), file)
    return place
  }

  function toUrl(parts: UrlParts, copies: Map<string, string>): string {
    const {file, from, written = ''} = parts
    const [page, output] = [byName.get(from), outputs.get(from)]
    // Another call may convert an Org file that this one lacks, or make a file that is missing.
    const isOurs = outputs.has(file) || (!isOrgFile(file) && exists(file))
    if (!page || !output || !isOurs) return defaultUrl(parts, extension)
    const isFar = /^[/~]/.test(written) && !isInside(page.root || '.', file)
    const place = outputs.get(file) ?? (isFar ? undefined : placeOf(file, page, output, copies))
    if (place === undefined) return defaultUrl(parts, extension)
    const way = relative(dirname(output), place || '.').replaceAll(sep, '/') || '.'
    return defaultUrl({...parts, written: way + (written.endsWith('/') ? '/' : '')}, extension)
  }

  return {outputs, toUrl}
}
