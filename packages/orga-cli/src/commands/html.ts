import {defineCommand} from '../command.js'
import {CONVERTING_FLAGS, convertEach, PAGE_FLAGS} from '../converting/convert.js'
import {allowHtmlFlag} from '../flags.js'
import html from '../formats/html.js'

export default defineCommand({
  operands: '[FILE…]',
  flags: {...PAGE_FLAGS, ...allowHtmlFlag('raw HTML and all attributes'), ...CONVERTING_FLAGS},
  run: (paths, values, settings) => convertEach(paths, values.out, settings, html(values, settings))
})
