// Makes one page of a site, or the messages that say why it cannot be made.
import {recordError} from 'orga-files'
import {report} from 'orga-meter'
import type {VFile} from 'vfile'
import {createLinker, type Dependencies, fileOf, type OutgoingLink} from './links.js'
import {packTexts} from './packing.js'
import {type Rendered, type Renderer, renderPage} from './render.js'
import type {PageSelection} from './select.js'
import type {PageStub} from './source.js'
import type {Page} from './types.js'

export interface PageResult {
  path: string
  page?: Page
  messages: VFile['messages']
  outgoing: OutgoingLink[]
  dependencies?: Dependencies
  /** The fingerprint of `dependencies`. It is not computed until a later update needs it. */
  fingerprint?: string
}

/** A page that may still be with the printer. The promise is wrapped so that `await` skips it. */
export interface PendingPage {
  result: PageResult | Promise<PageResult>
}

export async function makePage(
  stub: PageStub,
  path: string,
  selection: PageSelection,
  renderer: Renderer
): Promise<PendingPage> {
  const {slug, metadata, shows, place} = stub
  const route = renderer.targets.routes.get(stub)
  const file = fileOf(path, stub, renderer.folder)
  if (!route) {
    const reason = `another page is called \`${slug}\` too`
    report(file, {source: 'orga-site', ruleId: 'duplicate-page', reason, place, fatal: true})
    return {result: {path, messages: file.messages, outgoing: []}}
  }
  function fail(error: unknown): PageResult {
    recordError(file, error, 'orga-site')
    return {path, messages: file.messages, outgoing: []}
  }
  const succeed = ({content, ...rest}: Rendered): PageResult => {
    const page = {slug, ...route, source: path, metadata, shows, ...content, backlinks: []}
    if (renderer.collection.isLarge()) packTexts(page)
    return {path, page, messages: file.messages, ...rest}
  }
  try {
    const linker = createLinker(stub, path, renderer)
    const {printing} = await renderPage(selection.selected, metadata.title, file, linker, renderer)
    return {result: printing.then(succeed, fail)}
  } catch (error) {
    return {result: fail(error)}
  }
}
