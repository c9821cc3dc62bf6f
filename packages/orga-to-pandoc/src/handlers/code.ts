import type * as Org from 'orga-ast'
import {anchoredInlines} from '../anchors.js'
import type {Handler, State} from '../state.js'
import {escapeTexinfo} from '../texinfo.js'
import {attr, type Block, div, para, rawBlock, withLead, writable} from '../tree.js'
import {captionInlines} from './captions.js'

/** The languages that Pandoc's highlighter knows by another name. */
const NAMES = new Map(
  Object.entries({
    'emacs-lisp': 'commonlisp',
    elisp: 'commonlisp',
    lisp: 'commonlisp',
    'c++': 'cpp',
    shell: 'bash',
    sqlite: 'sql'
  })
)

export function languageOf({target}: State, language = ''): string[] {
  // Typst has a highlighter of its own.
  const isRenamed = target.name !== 'typst' && target.name !== 'pandoc'
  const name = (isRenamed && NAMES.get(language.toLowerCase())) || language
  return /^\w[\w+#.-]*$/.test(name) ? [name] : []
}

export function verbatim(state: State, value: string, language?: string): Block {
  // This line would end the block that Pandoc writes, and the rest would be commands.
  if (state.target.name === 'texinfo' && /@end\s+verbatim/.test(writable(value)))
    return rawBlock('texinfo', `@example\n${escapeTexinfo(value)}\n@end example\n`)
  return {t: 'CodeBlock', c: [attr('', languageOf(state, language)), writable(value)]}
}

export const codeBlock: Handler<Org.SrcBlock | Org.ExampleBlock> = (state, node) => {
  const {lines} = node.data ?? {}
  const width = String(lines?.at(-1)?.number).length
  const numbered = lines?.map(({text, number}) =>
    number === undefined ? text : `${String(number).padStart(width)}: ${text}`
  )
  const language = 'language' in node ? node.language : undefined
  const caption = captionInlines(state, node)
  // Pandoc has no anchors within a block of code.
  const anchors = (lines ?? []).flatMap(({anchor}) => anchoredInlines(state, anchor, []))
  const listing = verbatim(state, numbered?.join('\n') ?? node.value, language)
  if (caption.length === 0) return withLead(anchors, [listing])
  const style = {docx: 'Table Caption', odt: 'TableCaption'}[state.target.name]
  const heading = para([...anchors, ...caption])
  return [style ? div(attr('', [], [['custom-style', style]]), [heading]) : heading, listing]
}
