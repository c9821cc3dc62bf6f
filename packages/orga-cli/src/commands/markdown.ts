import {defineCommand} from '../command.js'
import {CONVERTING_FLAGS, convertEach} from '../converting/convert.js'
import {allowHtmlFlag} from '../flags.js'
import markdown from '../formats/markdown.js'

export default defineCommand({
  operands: '[FILE…]',
  flags: {...allowHtmlFlag('raw Markdown and HTML'), ...CONVERTING_FLAGS},
  run: (paths, {out}, settings) => convertEach(paths, out, settings, markdown())
})
