import type {Root} from 'orga-ast'
import type {Plugin, Processor} from 'unified'
import {type Options, resolveLinks} from './resolve.js'
import type {LinkType} from './types.js'

/** These mean something else to other plugins, and raw output is for each plugin to allow. */
const UNSHARED = [
  'handlers',
  'linkTypes',
  'allowDangerousHtml',
  'allowDangerousLatex',
  'allowDangerousRaw'
]

/**
 * For a plugin that resolves links: make its link types known to the whole processor.
 *
 * @returns A function to call for each file. It returns the plugin's options on top of
 *   `data('settings')`, with the link types of all plugins.
 */
export function shareOptions<Own extends {linkTypes?: readonly LinkType[]}>(
  processor: Processor,
  options: Own
): () => Own {
  const data = processor.data()
  data.orgaLinkTypes = [...(data.orgaLinkTypes ?? []), ...(options.linkTypes ?? [])]
  return () => {
    const settings = Object.entries(processor.data('settings') ?? {})
    const shared = Object.fromEntries(settings.filter(([key]) => !UNSHARED.includes(key)))
    return {...shared, ...options, linkTypes: data.orgaLinkTypes}
  }
}

export const orgaLinks: Plugin<[Omit<Options, 'file'>?], Root> = function (options = {}) {
  const current = shareOptions(this, options)
  return (tree, file) => resolveLinks(tree, {...current(), file})
}
