import type {FootnoteDefinition, Keyword} from 'orga-ast'
import type {LimitOptions} from 'orga-meter'
import type {Read} from 'orga-parse'
import type {Position} from 'unist'

/** The parts of a link's target, after abbreviations are expanded. */
export interface LinkParts {
  /** A link type's name, or `fuzzy`, `custom-id`, `coderef` or `radio` within a file. */
  type: string
  path: string
  /** What follows `::` in a `file` link. */
  search?: string
}

/** What `resolveLinks` puts into a link's `data.resolved`. */
export interface ResolvedLink extends LinkParts {
  /** The URL, if there is one. It is not checked for safety. */
  href?: string
  /** Where the link leads. `file` is set if that is another file. */
  destination?: Position & {file?: string}
  broken?: true
}

/** A link type's own output, by format. Each converter adds a field. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by module augmentation
export interface LinkRenderers {}

/** A kind of link, such as `https` or `doi`. */
export interface LinkType {
  /** The part of a link before the colon. */
  name: string
  /** Returns the URL for a path. Without one, the link is never followed. */
  href?(path: string): string | undefined
  /** Returns the text that an export shows for a link without a description. */
  description?(path: string): string | undefined
  /** Returns what is wrong with a path, or nothing. A problem is reported as `broken-link`. */
  check?(path: string): string | undefined
  /** Functions that replace the usual output of a converter. */
  render?: LinkRenderers
}

/**
 * A replacement as on a `#+LINK` line, or a function that takes the text after the link's colon and
 * returns the whole target.
 */
export type Abbreviation = string | ((tag: string) => string)

/** What `toUrl` and `defaultUrl` are given. */
export interface UrlParts {
  /** The file that is linked to, as the index or `read` knows it. */
  file: string
  anchor?: string
  /** The file that holds the link. */
  from: string
  /** The path as the link has it, if it has one. It keeps a final slash, and may be absolute. */
  written?: string
}

/** What links need from the whole file, if a tree is only a part of it. */
export interface Excerpt {
  /** The keyword lines of the whole file, for their `#+LINK` abbreviations. */
  keywords: readonly Keyword[]
  /** The footnotes that the part refers to, whose links and targets count as its own. */
  footnotes: readonly FootnoteDefinition[]
  /** The entries that are not exported, each as `*title` and as `#id`. A message then says so. */
  omitted?: readonly string[] | undefined
}

export interface LogseqGraph {
  /** The graph's folder. Pages can only link by name to pages with the same one. */
  folder: string
  /** Its `:journal/page-title-format`. Default: `MMM do, yyyy`. */
  journalTitle?: string | undefined
}

/** The options that an index, the resolving functions and the converters share. */
export interface LinkOptions extends LimitOptions {
  /** More link types, or replacements for built-in ones. */
  linkTypes?: readonly LinkType[]
  /**
   * More abbreviations, by name. A file's `#+LINK` lines override them, and `%(name)` in such a
   * line calls a function here.
   */
  abbreviations?: Record<string, Abbreviation>
  /** Returns the URL of a linked file. Default: `defaultUrl`, with `pageExtension`. */
  toUrl?(parts: UrlParts): string | undefined
  /** What `.org` becomes in the default URL. Default: `.html`. */
  pageExtension?: string
  /** Returns the text of a file that a link searches in, or nothing if it is missing. */
  read?: Read
  /**
   * Returns whether a file or folder exists. It may throw to say why a file cannot be used. Without
   * it, a missing file is reported only if it is an Org file and there is an index.
   */
  exists?(path: string): boolean
  /** Returns the canonical path of a file or folder, however a link spells it, or nothing. */
  locate?(path: string): string | undefined
  /** Returns the paths of all files of any type. Return a new array whenever they change. */
  listFiles?(): readonly string[]
  /** Returns the Logseq graph that a file belongs to, if any. */
  logseqGraphOf?(path: string): LogseqGraph | undefined
  /**
   * The folder in which attachments are kept by ID. It is looked for beside the Org file and above
   * it. Default: `data` or `.attach`.
   */
  attachmentFolder?: string
}

declare module 'orga-ast' {
  interface Data {
    resolved?: ResolvedLink
  }
}

declare module 'unified' {
  interface Data {
    /** Link types for the parser and for every plugin that resolves links. */
    orgaLinkTypes?: LinkType[]
  }
}
