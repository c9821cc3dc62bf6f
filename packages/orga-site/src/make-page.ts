// One page of a site, or the messages that say why there is none.
import {recordError} from 'orga-files'
import {report} from 'orga-meter'
import type {VFile} from 'vfile'
import {createLinker, fileOf, type Outgoing, type Questions} from './links.js'
import {packTexts} from './packing.js'
import {type Rendered, type Renderer, renderPage} from './render.js'
import type {Cut} from './select.js'
import type {Part} from './source.js'
import type {Page} from './types.js'

/** What became of a part. */
export interface Made {
  path: string
  page?: Page
  messages: VFile['messages']
  outgoing: Outgoing[]
  questions?: Questions
  /** The site's answers to the questions. Only a later update needs them. */
  answers?: string
}

/** A page that may still be in print. The promise is in an object so that it is not waited for. */
export interface Pending {
  result: Made | Promise<Made>
}

export async function makePage(
  part: Part,
  path: string,
  cut: Cut,
  renderer: Renderer
): Promise<Pending> {
  const {slug, metadata, shows, place} = part
  const route = renderer.targets.routes.get(part)
  const file = fileOf(path, part, renderer.folder)
  if (!route) {
    const reason = `another page is called \`${slug}\` too`
    report(file, {source: 'orga-site', ruleId: 'duplicate-page', reason, place, fatal: true})
    return {result: {path, messages: file.messages, outgoing: []}}
  }
  function fail(error: unknown): Made {
    recordError(file, error, 'orga-site')
    return {path, messages: file.messages, outgoing: []}
  }
  const succeed = ({content, ...rest}: Rendered): Made => {
    const page = {slug, ...route, source: path, metadata, shows, ...content, backlinks: []}
    if (renderer.library.isLarge()) packTexts(page)
    return {path, page, messages: file.messages, ...rest}
  }
  try {
    const linker = createLinker(part, path, renderer)
    const {printing} = await renderPage(cut.selected, metadata.title, file, linker, renderer)
    return {result: printing.then(succeed, fail)}
  } catch (error) {
    return {result: fail(error)}
  }
}
