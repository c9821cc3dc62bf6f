import {toHtml} from 'hast-util-to-html'
import {prepareExport} from 'orga-export'
import {
  convert,
  createState,
  element,
  headOf,
  onLines,
  pageOf,
  STYLESHEET,
  text,
  titleBlock
} from 'orga-to-hast/internal'
import {defineCommand, UsageError, type Values} from '../command.js'
import {type Document, eachDocument, READING_FLAGS} from '../documents.js'
import {createOutput, OUT_FLAG} from '../output.js'

const flags = {
  standalone: {help: 'Make a complete page, with a stylesheet'},
  css: {value: 'URL', help: 'Link this stylesheet in place of the built-in one'},
  'allow-html': {help: 'Keep raw HTML and all attributes; only for files that you trust'},
  ...OUT_FLAG,
  ...READING_FLAGS
}

function render({tree, file, read}: Document, values: Values<typeof flags>): string {
  const {standalone, css, 'allow-html': allowDangerousHtml} = values
  const options = {file, read, allowDangerousHtml, topHeadingLevel: standalone ? 2 : 1}
  const state = createState(prepareExport(tree, options), options)
  const blocks = convert(state)
  if (!standalone)
    return toHtml({type: 'root', children: onLines(blocks, false)}, {allowDangerousHtml})

  const {metadata} = state.document
  const style = css
    ? element('link', {rel: ['stylesheet'], href: css})
    : element('style', {}, [text(STYLESHEET)])
  const extras = ['HTML_HEAD', 'HTML_HEAD_EXTRA'].flatMap((key) => metadata.keywords[key] ?? [])
  const head = [
    ...headOf(state, file.stem ?? 'Untitled'),
    style,
    ...state.all(extras.map((value) => ({type: 'keyword', key: 'HTML', value})))
  ]
  const main = element('main', {}, onLines([...titleBlock(state), ...blocks]))
  return toHtml(pageOf(metadata.language, head, [main]), {allowDangerousHtml})
}

export default defineCommand({
  operands: '[FILE…]',
  flags,
  run(paths, values) {
    if (values.css && !values.standalone) throw new UsageError('--css needs --standalone')
    const write = createOutput(paths, values.out, '.html')
    return eachDocument(paths, values, (document) =>
      write(document.file, `${render(document, values)}\n`)
    )
  }
})
