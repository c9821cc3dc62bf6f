// Pandoc reads any file and fetches any URL that a tree names. Its own `--sandbox` would prevent
// that, but with it Debian's Pandoc cannot write an office file. So each name is taken out of the
// tree here, and Pandoc gets a copy of what `readBytes` allows.
import {resolvePath} from 'orga-elisp/file-names'
import {reasonOf, report} from 'orga-meter'
import type {Block, Inline, PandocDocument} from 'orga-to-pandoc'
import type {VFile} from 'vfile'
import type {Job} from './engine.js'

export interface ResourceOptions {
  /** Returns a file that the document names, or nothing if it is missing. It may throw to refuse. */
  readBytes?: ((path: string) => Uint8Array | undefined) | undefined
  /** A DOCX or ODT file to take the styles from, in place of the one that the document names. */
  referenceDoc?: Uint8Array | undefined
  /** Receives the messages; relative paths start from its `path`. */
  file?: VFile | undefined
}

type Place = Extract<Inline, {t: 'Math'}>['position']

export interface Packed extends Job {
  /** Where each formula came from, and each image by the name of its copy. */
  places: Map<string, Place>
}

export const source = 'orga-run'

/** The formats that hold their images. */
const BUNDLES = new Set(['docx', 'odt', 'epub'])

/** The fields of the metadata that name a file, each with the format and the option that it is for. */
const NAMED_FILES = [
  ['reference-doc', /docx|odt/, 'reference-doc'],
  ['cover-image', /epub/, 'epub-cover-image'],
  ['css', /epub/, 'css'],
  ['stylesheet', /epub/, 'css']
] as const

/** In an EPUB file, Pandoc fetches what these tags of raw HTML name. */
const MEDIA_TAG = /<\s*(?:img|video|audio|source)\b/i

class MissingFile extends Error {}

/** An office file is a ZIP archive. */
const isArchive = (bytes: Uint8Array | undefined) => bytes?.[0] === 0x50 && bytes[1] === 0x4b

const decode = (url: string) => url.replace(/%(?:25|3F|23|3A)/gi, decodeURIComponent)

export function pack(document: PandocDocument, to: string, options: ResourceOptions): Packed {
  const {readBytes, referenceDoc, file} = options
  const {settings, files, places}: Omit<Packed, 'input'> = {
    settings: {},
    files: new Map(),
    places: new Map()
  }
  const copies = new Map<string, string>()

  /** Returns the name of the file's copy. */
  function copy(name: string): string {
    if (/^[a-z][a-z\d+.-]*:\/\//i.test(name)) throw new Error('URLs are not fetched')
    if (!readBytes) throw new Error('there is no `readBytes` option')
    const path = resolvePath(file?.path, name)
    const known = copies.get(path)
    if (known) return known
    const bytes = readBytes(path)
    if (!bytes) throw new MissingFile('there is no such file')
    const own = `file${files.size + 1}${/\.\w{1,8}$/.exec(name)?.[0].toLowerCase() ?? ''}`
    files.set(own, bytes)
    copies.set(path, own)
    return own
  }

  function image({
    c: [attr, alt, [url, title]],
    position: place
  }: Extract<Inline, {t: 'Link' | 'Image'}>): Inline {
    try {
      const name = copy(decode(url))
      if (!places.has(name)) places.set(name, place)
      return {t: 'Image', c: [attr, alt, [name, title]]}
    } catch (error) {
      const reason = `The image \`${decode(url)}\` is left out: ${reasonOf(error)}`
      // A missing image is a warning, like a broken link. One that cannot be used is an error.
      const fatal = !(error instanceof MissingFile)
      report(file, {source, ruleId: 'missing-image', reason, place, fatal})
      return {t: 'Emph', c: alt}
    }
  }

  function replace(key: string, node: Block | Inline | null): unknown {
    if (key === 'position') return undefined
    if (node?.t === 'Math' && !places.has(node.c[1])) places.set(node.c[1], node.position)
    if (node?.t === 'Image' && BUNDLES.has(to)) return image(node)
    const isRaw = node?.t === 'RawBlock' || node?.t === 'RawInline'
    if (!isRaw || to !== 'epub' || !MEDIA_TAG.test(node.c[1])) return node
    const reason = 'Raw HTML that loads a file is left out; a link to an image embeds it'
    report(file, {source, ruleId: 'dropped-raw', reason, place: node.position})
    return {t: node.t, c: [node.c[0], '']}
  }

  const meta = {...document.meta}
  if (referenceDoc) {
    if (!isArchive(referenceDoc))
      throw new TypeError(`The reference document is no ${to.toUpperCase()} file`)
    delete meta['reference-doc']
    files.set(`reference.${to}`, referenceDoc)
    settings['reference-doc'] = `reference.${to}`
  }
  for (const [field, formats, option] of NAMED_FILES) {
    const value = meta[field]
    delete meta[field]
    if (value?.t !== 'MetaString' || !formats.test(to)) continue
    try {
      const name = copy(value.c)
      if (option === 'reference-doc' && !isArchive(files.get(name)))
        throw new Error(`it is no ${to.toUpperCase()} file`)
      settings[option] = option === 'css' ? [name] : name
    } catch (error) {
      const reason = `Cannot use \`${value.c}\`: ${reasonOf(error)}`
      report(file, {source, ruleId: 'missing-resource', reason, fatal: true})
    }
  }
  return {settings, files, places, input: JSON.stringify({...document, meta}, replace)}
}
