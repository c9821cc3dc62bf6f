import type {Root as OrgRoot, Syntax} from 'orga-ast'
import type {Metadata} from 'orga-export'
import type {ListOptions} from 'orga-files'
import type {CitationOptions} from 'orga-files/linked'
import type {LimitOptions} from 'orga-meter'
import type {Read} from 'orga-parse'
import type {Options as HtmlOptions} from 'orga-to-hast'
import type {PluggableList} from 'unified'
import type {VFile} from 'vfile'
import type {EnrichOptions} from './enrich/options.js'

export interface SiteOptions
  extends Omit<HtmlOptions, 'file' | 'index' | 'read' | 'exists' | 'toUrl' | 'subtree'>,
    Omit<ListOptions, 'root'>,
    CitationOptions,
    LimitOptions {
  /** The path that all URLs start with. Default: `/`. */
  base?: string | undefined
  /** `/a/b/` or `/a/b.html`. Default: `pretty`. */
  urlStyle?: 'pretty' | 'html' | undefined
  /** Publish only the pages that have one of these tags. */
  publishTags?: readonly string[] | undefined
  /** Publish a file although one of its setup files, which may say what is private, is not read. */
  allowMissingSetup?: boolean | undefined
  /** Publish drafts too. */
  drafts?: boolean | undefined
  /** Run on each file's Org tree, before anything else. */
  orgPlugins?: PluggableList | undefined
  /** Runs after those, and resolves to the tree to publish. `read` takes paths from the site's folder. */
  prepare?: ((tree: OrgRoot, options: {file: VFile; read: Read}) => Promise<OrgRoot>) | undefined
  /** Run on each page's HTML tree. */
  rehypePlugins?: PluggableList | undefined
  syntax?: Syntax | undefined
  /** For files that are not UTF-8 and have no coding line. */
  encoding?: string | undefined
}

export interface PageMetadata extends Metadata {
  /** The file's name, where the page has no title. */
  title: string
  draft: boolean
  /** The date as RFC 3339 has it, such as `2026-06-01T09:15:00Z`, if it can be read. */
  instant?: string
}

export interface Backlink {
  title: string
  /** With the anchor of the headline that the link stands under. */
  url: string
  /** The text around the link. */
  excerpt: string
}

/** A published file or subtree, as plain data. */
export interface Page {
  /** Its path without an extension: `notes/tea`. */
  slug: string
  url: string
  /** The file that the URL is served from: `notes/tea/index.html`. */
  output: string
  /** The Org file, from the site's folder. */
  source: string
  metadata: PageMetadata
  html: string
  /** The title with its markup. */
  titleHtml: string
  /** False for what the page's `#+OPTIONS` turn off. */
  shows: {title: boolean; date: boolean; toc: boolean}
  headings: Array<{depth: number; slug: string; text: string}>
  backlinks: Backlink[]
  /** The files that it shows or links to, from the site's folder. */
  assets: string[]
  /** Its words without markup, for searching. */
  text: string
}

export interface Site {
  /** In the order of their files. A page that an update did not change stays the same object. */
  pages: Page[]
  /** The files that have messages. */
  problems: VFile[]
  /** Read the files that have changed, and return whether any page or message has. */
  update(progress?: (done: number, total: number) => void): Promise<boolean>
}

/** A page as far as it is known before any page is made. */
export type PageOutline = Pick<Page, 'slug' | 'url' | 'output' | 'metadata' | 'shows'>

/** What the program that serves the pages adds to a site. */
export interface Host {
  /** With these, math is typeset and code is highlighted, after the caller's plugins. */
  enriching?: EnrichOptions
  /** Where a page is served, if not where `urlStyle` has it. */
  route?(slug: string, options: SiteOptions): Pick<Page, 'url' | 'output'>
  /** Whether an Org file, by its path from the folder, is left out. */
  ignores?(path: string): boolean
  /**
   * Returns a function for the URL of something that the host serves itself. It is asked with a
   * path from the folder, and as a last resort with one from the server's root.
   */
  findUrls?(pages: PageOutline[]): (path: string, isFromRoot: boolean) => string | undefined
}
