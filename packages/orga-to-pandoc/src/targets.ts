// The output formats. Pandoc's writers differ in what they can show, and how.
import {type Format, webFormat} from 'orga-export'

export type TargetName = 'docx' | 'odt' | 'epub' | 'texinfo' | 'man' | 'typst' | 'text'

export interface Target extends Format {
  /** The format of raw nodes that Pandoc's writer keeps. */
  raw?: string
  /** The deepest level of a heading. */
  depth: number
  /** Whether the text shows no pictures and has no links within itself. */
  isPlain?: boolean
  /** Whether the images are copied into the file. */
  holdsImages?: boolean
  /** Whether the notes of each chapter count from 1, so that a number does not name one. */
  restartsNotes?: boolean
}

const IMAGE = /\.(?:jpe?g|png|gif|svg|webp|avif|bmp|tiff?|[ew]mf)(?![a-z\d])/i

/** Whether a file is a PDF, which papers often use as a figure. */
export const isDrawing = (path: string): boolean => /\.pdf$/i.test(path)

const shared: Pick<Format, 'isImage' | 'typography' | 'properties'> = {
  isImage: ({type, path}) =>
    /^https?$/i.test(type)
      ? IMAGE.test(path) && !isDrawing(path)
      : /^(?:file|attachment)$/i.test(type) && (IMAGE.test(path) || isDrawing(path)),
  typography: webFormat.typography,
  properties: ['UNNUMBERED', 'INDEX']
}

const ANY: Target = {
  ...shared,
  name: 'pandoc',
  keywords: ['HTML', 'LATEX'],
  pageExtension: '.json',
  depth: Infinity
}

/** A keyword with the format's name is raw text for it. */
const target = (name: string, pageExtension: string, own: Omit<Target, 'name'>): Target => ({
  ...shared,
  name,
  keywords: [name, ...(own.aliases ?? [])].map((each) => each.toUpperCase()),
  pageExtension,
  ...own
})

const TARGETS: Record<TargetName, Target> = {
  docx: target('docx', '.docx', {
    aliases: ['openxml'],
    raw: 'openxml',
    depth: 9,
    holdsImages: true
  }),
  odt: target('odt', '.odt', {raw: 'opendocument', depth: 6, holdsImages: true}),
  epub: target('epub', '.epub', {
    aliases: ['html'],
    raw: 'html',
    depth: 6,
    holdsImages: true,
    restartsNotes: true
  }),
  texinfo: target('texinfo', '.texi', {raw: 'texinfo', depth: 4, restartsNotes: true}),
  man: target('man', '.man', {raw: 'man', depth: Infinity, isPlain: true}),
  typst: target('typst', '.typ', {raw: 'typst', depth: Infinity}),
  text: target('text', '.txt', {aliases: ['ascii'], raw: 'plain', depth: Infinity, isPlain: true})
}

export function targetOf(to: TargetName | undefined): Target {
  if (to === undefined) return ANY
  if (Object.hasOwn(TARGETS, to)) return TARGETS[to]
  throw new TypeError(
    `Expected one of ${Object.keys(TARGETS).join(', ')} for \`to\`, not \`${to}\``
  )
}

/** Returns the description with which orga-export prepares a document for this value of `to`. */
export const pandocFormat = (to?: TargetName): Readonly<Format> => targetOf(to)
