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

/** The options of a site. Those of orga-to-hast apply to every page. */
export interface SiteOptions
  extends Omit<HtmlOptions, 'file' | 'index' | 'read' | 'exists' | 'toUrl' | 'subtree'>,
    Omit<ListOptions, 'root'>,
    CitationOptions,
    LimitOptions {
  /** The path that all URLs start with. Default: `'/'`. */
  base?: string | undefined
  /** `'pretty'` makes URLs like `/a/b/`, and `'html'` like `/a/b.html`. Default: `'pretty'`. */
  urlStyle?: 'pretty' | 'html' | undefined
  /** Publish only the pages that have one of these tags. Default: publish all pages. */
  publishTags?: readonly string[] | undefined
  /**
   * Publish a file even if one of its setup files, which may say what is private, cannot be read.
   * Default: `false`.
   */
  allowMissingSetup?: boolean | undefined
  /** Publish drafts too. Default: `false`. */
  drafts?: boolean | undefined
  /** unified plugins for each file's Org tree. They run before anything else. */
  orgPlugins?: PluggableList | undefined
  /**
   * Runs after `orgPlugins`, and resolves to the tree to publish. `read` takes paths that are
   * relative to the site's folder.
   */
  prepare?: ((tree: OrgRoot, options: {file: VFile; read: Read}) => Promise<OrgRoot>) | undefined
  /** unified plugins for each page's HTML tree. */
  rehypePlugins?: PluggableList | undefined
  /** The syntax options of orga-parse, such as `todoKeywords`. */
  syntax?: Syntax | undefined
  /** The encoding of files that are not UTF-8 and have no coding line. */
  encoding?: string | undefined
}

export interface PageMetadata extends Metadata {
  /** The page's title, or else the last part of its slug. */
  title: string
  /** Whether the page is a draft, which is published only with the option `drafts`. */
  draft: boolean
  /** The date in RFC 3339 format, such as `2026-06-01T09:15:00Z`, if it can be read. */
  instant?: string
}

/** A page that links to another one. */
export interface Backlink {
  title: string
  /** The page's URL, with the anchor of the headline that the link is under. */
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
  /** The Org file, relative to the site's folder. */
  source: string
  metadata: PageMetadata
  /** The content as HTML, without the title. */
  html: string
  /** The title with its markup. */
  titleHtml: string
  /** Whether to show each part. A field is `false` if the page's `#+OPTIONS` turn it off. */
  shows: {title: boolean; date: boolean; toc: boolean}
  /** The headings of `html`. `slug` is a heading's id. */
  headings: Array<{depth: number; slug: string; text: string}>
  backlinks: Backlink[]
  /** The files that it shows or links to, relative to the site's folder. */
  assets: string[]
  /** Its words without markup, for searching. */
  text: string
}

export interface Site {
  /** The pages in the order of their files. An update replaces only the objects that change. */
  pages: Page[]
  /** The files that have messages. */
  problems: VFile[]
  /**
   * Reads the files that have changed, and renders the pages that they affect.
   *
   * @param progress Called now and then with the number of Org files done, and their total.
   * @returns Whether any page, asset or message has changed.
   */
  update(progress?: (done: number, total: number) => void): Promise<boolean>
}

/** The fields of a page that are known before any page is rendered. */
export type PageOutline = Pick<Page, 'slug' | 'url' | 'output' | 'metadata' | 'shows'>

/** What the program that serves the pages adds to a site. */
export interface Host {
  /** If given, math is typeset and code is highlighted, after the caller's plugins have run. */
  enriching?: EnrichOptions
  /** Returns where a page is served. Default: according to `urlStyle`. */
  route?(slug: string, options: SiteOptions): Pick<Page, 'url' | 'output'>
  /** Whether an Org file, by its path from the folder, is left out. */
  ignores?(path: string): boolean
  /**
   * Returns a function that finds the URL of something that the host serves itself. It is called
   * with a path relative to the site's folder, and as a last resort with one from the server's
   * root.
   */
  findUrls?(pages: PageOutline[]): (path: string, isFromRoot: boolean) => string | undefined
}
