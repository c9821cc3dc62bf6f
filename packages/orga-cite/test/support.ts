import {toText} from 'orga-ast'
import {createCitations} from 'orga-cite'
import {prepareExport} from 'orga-export'
import {VFile} from 'vfile'
import {parse} from '../../orga-parse/dist/index.js'

export {parse}

export const REFS = `
@book{moss, author = {Moss, Edda}, title = {Tidal Mills}, publisher = {Weir}, year = 2011, keywords = {sea, mills}}
@article{alder, author = {Alder, Bram and Jo Eck}, title = {Herons}, journal = {Marsh Notes}, year = 2019, keywords = {sea}}
@techreport{voss, author = {de Voss, ina McB}, title = {Dykes}, institution = {Polder Inc.}, year = 1998}
`

const MARKS = {italic: '/', bold: '*', underline: '_', superscript: '^', subscript: '~'}

/** A node on one line, with marks for what plain text would hide. */
export function show(node) {
  if (node.type === 'footnote-reference') return `[${node.label}]`
  if (node.type === 'link') return `<${node.target}>`
  if (/^export-/.test(node.type)) return node.value
  if (node.type === 'keyword') return ''
  if (node.type === 'citation') return `[cite:${toText(node)}]`
  if (!node.children) return toText(node)
  const mark = MARKS[node.type] ?? ''
  const isBlock = /^(root|section|headline)$/.test(node.type)
  const parts = node.children.map(show)
  return isBlock ? parts.filter(Boolean).join('\n') : mark + parts.join('') + mark
}

/** Exports `body` after a line that names refs.bib. `files` may replace that file, or add others. */
export function cite(
  body,
  {
    files,
    format,
    more,
    step,
    head = '#+bibliography: refs.bib\n',
    path = 'doc.org',
    ...options
  } = {}
) {
  const all = {'refs.bib': REFS, ...files}
  const read = (name) => (typeof all[name] === 'function' ? all[name]() : all[name])
  const file = new VFile({path})
  const citations = step ?? createCitations(options)
  const document = prepareExport(
    parse(head + body, {read, file}),
    {read, file, citations, ...more},
    format
  )
  return {
    document,
    text: show(document.tree),
    notes: document.footnotes.map(show),
    messages: file.messages.map(
      ({line, column, ruleId, reason}) => `${line ?? 0}:${column ?? 0} ${ruleId}: ${reason}`
    ),
    rules: file.messages.map(({ruleId}) => ruleId)
  }
}

/** The text, the notes and the messages of `cite`, on one line. */
export function summary(body, options) {
  const {text, notes, messages} = cite(body, options)
  const parts = [
    text || 'nothing',
    ...notes.map((note, at) => `[${at + 1}] ${note}`),
    ...messages.map((message) => `! ${message}`)
  ]
  return parts.join(' ⁞ ').replaceAll('\n', '↵')
}
