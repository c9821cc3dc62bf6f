import type {ElementContent, Literal} from 'hast'
import type {ExportBlock, ExportSnippet, Keyword} from 'orga-ast'
import {element} from '../hast.js'
import type {Handler} from '../state.js'
import {contentsTable} from './contents.js'

/** The node that rehype-raw parses and rehype-stringify writes as it is. */
interface Raw extends Literal {
  type: 'raw'
}

export const raw: Handler<ExportBlock | ExportSnippet | Keyword> = (state, node) => {
  const value = state.rawOf(node)
  if (value === undefined) return undefined
  if (!state.options.allowDangerousHtml) {
    state.warn(
      node,
      'Raw HTML is left out; `allowDangerousHtml` (--allow-html) keeps it',
      'dropped-html'
    )
    return undefined
  }
  const result: Raw = {type: 'raw', value}
  // mdast-util-to-hast adds this node to hast's types, and a second declaration would clash.
  return result as Literal as ElementContent
}

/** A `#+NAME` above a line such as `#+DOWNLOADED` names that line, so it may need an anchor. */
export const keyword: Handler<Keyword> = (state, node) => {
  const {contents, anchor} = node.data ?? {}
  if (contents) return contentsTable(state, contents)
  return raw(state, node) ?? (anchor ? element('span', {id: anchor}) : undefined)
}
