// Makes the HTML of one page.

import type {Root as HastRoot, Nodes} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {toText} from 'orga-ast'
import {groupBy} from 'orga-elisp/sequences'
import {type ExportDocument, finishExport, type Selection} from 'orga-export'
import {report} from 'orga-meter'
import {type Options as HtmlOptions, htmlFormat, toHast} from 'orga-to-hast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {
  type Dependencies,
  type FoundLink,
  type LinkContext,
  type Linker,
  linksOf,
  type OutgoingLink
} from './links.js'
import {type Printed, type PrintJob, plainTextOf} from './print/job.js'
import type {Printer} from './print/printer.js'
import type {Page, SiteOptions} from './types.js'

export interface Rendered {
  content: Pick<Page, 'html' | 'titleHtml' | 'headings' | 'text' | 'assets'>
  outgoing: OutgoingLink[]
  dependencies: Dependencies
}

export interface Renderer extends LinkContext {
  options: SiteOptions
  rehype: Processor
  enriching: PrintJob['enriching']
  printer: Printer
}

/** Rewrites the `raw` nodes of a tree. */
function replaceRaw(node: Nodes, replace: (html: string) => string): void {
  if ('children' in node) for (const child of node.children) replaceRaw(child, replace)
  else if ('value' in node && String(node.type) === 'raw') node.value = replace(node.value)
}

/** Returns `undefined` for a title that is plain text. */
function titleTreeOf(document: ExportDocument, options: HtmlOptions): HastRoot | undefined {
  const {title} = document
  if (title.every((node) => node.type === 'text')) return undefined
  const section = {
    type: 'section' as const,
    children: [{type: 'paragraph' as const, children: title}]
  }
  const tree = {type: 'root' as const, children: [section]}
  return toHast({...document, tree, footnotes: [], contents: undefined}, options)
}

/** Drops the messages about links to unpublished entries, and makes other broken links warnings. */
function reviseMessages(file: VFile, links: FoundLink[], {isWithheld}: LinkContext): void {
  const withheld = links.filter(({link}) => {
    const resolved = link.data?.resolved
    return resolved?.broken && resolved.type === 'id' && isWithheld(resolved.path)
  })
  // All links of an included file have the same position, so their targets tell them apart.
  const byPlace = groupBy(withheld, ({link}) => link.position?.start.offset)
  file.messages = file.messages.filter(({ruleId, reason, place}) => {
    if (ruleId === 'broken-link' && reason.endsWith(': the file is not exported')) return false
    const here = byPlace.get(place && 'start' in place ? place.start.offset : undefined)
    return (
      ruleId !== 'broken-link' || !here?.some(({link}) => reason.includes(`\`${link.target}\``))
    )
  })
  // The page is made all the same; whether that is a failure is the caller's choice.
  for (const message of file.messages) if (message.ruleId === 'broken-link') message.fatal = false
}

/** Finishes the export. It is repeated if a link searches a file that was indexed as a skeleton. */
function finish(selected: Selection, linker: Linker, options: HtmlOptions, site: LinkContext) {
  const document = finishExport(selected, options, {
    describeLink: linker.describeLink,
    ...htmlFormat
  })
  const links = linksOf(document)
  const opened = links.filter(({link}) => {
    const {resolved, target} = link.data ?? {}
    const isSearch = resolved?.search || /::|#/.test(resolved?.path ?? '')
    return isSearch && target?.file && site.collection.indexFully(target.file)
  })
  if (opened.length === 0) return {document, links}
  options.file?.messages.splice(0)
  return finish(selected, linker, options, site)
}

/** Resolves once the plugins have run. `printing` may then still be running on another thread. */
export async function renderPage(
  selected: Selection,
  title: string,
  file: VFile,
  linker: Linker,
  renderer: Renderer
): Promise<{printing: Promise<Rendered>}> {
  const {index} = renderer.collection
  const options = {topHeadingLevel: 2, ...renderer.options, ...linker.options, index, file}
  const {allowDangerousHtml} = options
  const {document, links} = finish(selected, linker, options, renderer)
  const outgoing = linker.assignUrls(links)
  reviseMessages(file, links, renderer)

  const converted = toHast(document, options)
  if (allowDangerousHtml) replaceRaw(converted, linker.relinkHtml)
  const plainText = plainTextOf(converted)
  // Rehype plugins change the tree, or return another of its kind.
  const tree = (await renderer.rehype.run(converted, file)) as HastRoot
  const {enriching, printer} = renderer
  const job = {
    tree,
    plainText,
    title: titleTreeOf(document, options),
    enriching,
    allowDangerousHtml
  }
  const rest = {
    plainTitle: toText(document.title).trim() || title,
    assets: [...linker.assets],
    outgoing,
    dependencies: linker.dependenciesOf(links, selected.keywords)
  }
  // A large site copies the strings. A slice of the file's text would keep all of it in memory.
  const kept = renderer.collection.isLarge() ? structuredClone(rest) : rest
  return {printing: complete(printer.print(job), kept, file)}
}

async function complete(
  printing: Promise<Printed>,
  {plainTitle, assets, ...rest}: Omit<Rendered, 'content'> & {plainTitle: string; assets: string[]},
  file: VFile
): Promise<Rendered> {
  const {html, titleHtml = toHtml({type: 'text', value: plainTitle}), ...printed} = await printing
  const {headings, text, findings} = printed
  for (const finding of findings) report(file, finding)
  return {content: {html, titleHtml, headings, text, assets}, ...rest}
}
