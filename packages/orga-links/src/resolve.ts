import type {Link, Root} from 'orga-ast'
import type {VFile} from 'vfile'
import {catalogOf, type LinkIndex, normalize} from './link-index.js'
import {type Page, readPage} from './page.js'
import {createResolver, type Resolution, type Resolver} from './resolver.js'
import type {LinkOptions} from './types.js'

export interface Options extends LinkOptions {
  /** The other files that links can lead to. Its options are the defaults for these. */
  index?: LinkIndex
  /** Receives the messages; relative links start from its `path`. */
  file?: VFile
  /** Make the messages errors. Nothing is thrown either way. */
  strict?: boolean
}

export function openDocument(
  tree: Root,
  {index, file, strict: _, ...options}: Options
): {page: Page; resolve: Resolver} {
  const catalog = index && catalogOf(index)
  const path = normalize(file?.path ?? '')
  const indexed = catalog?.pages.get(path)
  const page = indexed?.tree === tree ? indexed : readPage(tree, path)
  return {page, resolve: createResolver(page, options, catalog)}
}

export function report(
  {file, strict}: Options,
  reason: string,
  {position}: Pick<Link, 'position'>,
  ruleId: string
): void {
  const message = file?.message(reason, {place: position, ruleId, source: 'orga-links'})
  if (message && strict) message.fatal = true
}

export function reportLink(options: Options, link: Link, {problem, rival}: Resolution): void {
  if (problem) report(options, `Broken link \`${link.target}\`: ${problem}`, link, 'broken-link')
  else if (rival)
    report(options, `Ambiguous link \`${link.target}\`: ${rival} fits too`, link, 'ambiguous-link')
}

/** Give every link `data.resolved`, and report those that are broken or ambiguous. */
export function resolveLinks(tree: Root, options: Options = {}): void {
  const {page, resolve} = openDocument(tree, options)
  for (const link of page.links.keys()) {
    const resolution = resolve(link)
    link.data = {...link.data, resolved: resolution.resolved}
    reportLink(options, link, resolution)
  }
}
