import type {Root} from 'orga-ast'
import {checkDuplicates} from './duplicates.js'
import {embeddedLinksOf} from './embedded.js'
import {checkFootnotes} from './footnotes.js'
import {meterFor, type Options, openPage, resolverFor} from './resolve.js'

export interface CheckOptions extends Options {
  /** Receives the messages. Relative links start from its `path`. */
  file: NonNullable<Options['file']>
  /** The `ruleId`s that are needed. The work for the others may be skipped. Default: all. */
  only?: readonly string[] | undefined
}

/**
 * Reports broken and ambiguous links, duplicate IDs, names and targets, and undefined footnotes to
 * `file`. The tree is not changed.
 *
 * @throws {TypeError} If there is no `file`, or if `index` was not made by `createIndex`.
 */
export function checkLinks(tree: Root, given: CheckOptions): void {
  if (!given?.file) throw new TypeError('Expected `options.file`, which receives the messages')
  const needs = (kind: RegExp) => given.only?.some((id) => kind.test(id)) ?? true
  const options = {...given, limits: meterFor(tree, given)}
  const page = openPage(tree, options)
  if (needs(/^(broken|ambiguous)-link$/)) {
    const {resolve} = resolverFor(page, options)
    for (const link of page.links.keys()) resolve(link)
    for (const link of embeddedLinksOf(page).keys()) {
      // Brackets in a property's value are not always a link, as in `:var rows=[[1, 2]]`.
      if (/^[\w+-]+:|^\.{0,2}\//.test(link.target)) resolve(link)
    }
  }
  if (needs(/^duplicate-/)) checkDuplicates(page, options)
  if (needs(/^undefined-footnote$/)) checkFootnotes(tree, options)
}
