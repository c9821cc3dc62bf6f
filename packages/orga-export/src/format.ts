// What the export needs to know about an output format.
import type {Link, OrgObject} from 'orga-ast'
import type {LinkParts, Resolution} from 'orga-links'
import type {Transforms} from './options.js'
import type {ExportSettings, SettingDefinition} from './settings.js'
import {type Typography, unicodeTypography} from './typography.js'

/**
 * The description of an output format. Without the optional fields, the export keeps what the
 * author typed. `Own` is the type of the settings that the format adds.
 */
export interface Format<Own = unknown> {
  /** Its name in `#+begin_export name` and `@@name:…@@`, in lower case. */
  name: string
  /** Other names whose export blocks and snippets it takes. */
  aliases?: readonly string[]
  /** The keywords whose value is raw output, such as `HTML`. */
  keywords?: readonly string[]
  /** The properties that its handlers read. Each heading has them in `data.properties`. */
  properties?: readonly string[]
  /** Its own settings, by the name that they have in `settings` and as options. */
  settings?: {[Name in keyof Own]: SettingDefinition<Own[Name]>}
  /** Its defaults for the settings that all formats have. */
  defaults?: Partial<ExportSettings>
  /** Whether a link without a description is shown as an image. Default: never. */
  isImage?(link: LinkParts): boolean
  /** How dashes, ellipses and quotation marks are written. Default: as they were typed. */
  typography?: Typography
  /** What `.org` becomes in a link to another Org file. Default: `.org`. */
  pageExtension?: string
  /** The description of a link that has none. Return nothing for the usual one. */
  describeLink?(link: Link, resolution: Resolution): OrgObject[] | undefined
  /** Its own transforms, which run before the caller's. */
  transforms?: Transforms
}

const WEB_IMAGE = /\.(?:jpe?g|png|gif|svg|webp|avif)(?![a-z\d])/i

/** The description of what HTML and Markdown have in common. It is the default format. */
export const webFormat: Readonly<Format> = {
  name: 'html',
  keywords: ['HTML', 'MARKDOWN', 'MD'],
  isImage: ({type, path}) => /^(file|attachment|https?)$/i.test(type) && WEB_IMAGE.test(path),
  typography: unicodeTypography,
  pageExtension: '.html'
}
