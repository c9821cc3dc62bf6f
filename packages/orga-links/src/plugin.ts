import type {Root} from 'orga-ast'
import type {Plugin, Processor} from 'unified'
import {type Options, resolveLinks} from './resolve.js'
import type {LinkType} from './types.js'

/**
 * Never read from the settings. Other plugins give the first two other meanings, and raw output
 * must be allowed for each plugin.
 */
const UNSHARED = [
  'handlers',
  'linkTypes',
  'allowDangerousHtml',
  'allowDangerousLatex',
  'allowDangerousRaw'
]

/**
 * Makes a plugin's `linkTypes` known to the parser and the other plugins. Call it when the plugin
 * is attached.
 *
 * @returns A function to call for each file. It returns `data('settings')` merged with `options`,
 *   and with the link types of all plugins.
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

/**
 * A unified plugin that sets `data.resolved` on every link, and reports broken and ambiguous ones.
 *
 * It also reads its options from `data('settings')`, except `linkTypes`.
 */
export const orgaLinks: Plugin<[Omit<Options, 'file'>?], Root> = function (options = {}) {
  const current = shareOptions(this, options)
  return (tree, file) => resolveLinks(tree, {...current(), file})
}
