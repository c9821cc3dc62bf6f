import type {ExportBlock, ExportSnippet, Keyword} from 'orga-ast'
import type {Handler} from '../state.js'
import {INDICES, texinfoLine} from '../texinfo.js'
import {rawBlock} from '../tree.js'
import {contentsTable} from './contents.js'

export const raw: Handler<ExportBlock | ExportSnippet | Keyword> = (state, node) => {
  const {target, options} = state
  // A tree for any format has the raw text of all, and Pandoc's writer picks its own.
  const format = target.raw ?? (node.type === 'keyword' ? node.key : node.backend)?.toLowerCase()
  const value = target.raw || node.type === 'keyword' ? state.rawOf(node) : node.value
  if (!format || value === undefined) return undefined
  if (target.name === 'text' || options.allowDangerousRaw) {
    const t = node.type === 'export-snippet' ? 'RawInline' : 'RawBlock'
    return {t, c: [format, value], position: node.position}
  }
  const reason = 'Raw text is left out; `allowDangerousRaw` (--allow-raw) keeps it'
  state.warn(node, reason, 'dropped-raw')
  return undefined
}

export const keyword: Handler<Keyword> = (state, node) => {
  const {key, value, data} = node
  if (data?.contents) return contentsTable(state, data.contents)
  const isEntry = state.target.name === 'texinfo' && INDICES.has(key) && value
  return isEntry ? rawBlock('texinfo', texinfoLine(key.toLowerCase(), value)) : raw(state, node)
}
