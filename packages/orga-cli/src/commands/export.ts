import {existsSync} from 'node:fs'
import {defineCommand, UsageError} from '../command.js'
import {CONVERTING_FLAGS, convertEach, PAGE_FLAGS} from '../converting/convert.js'
import {allowHtmlFlag, NOW_FLAG} from '../flags.js'
import {FORMAT_NAMES, formatOf, loadFormat} from '../formats/index.js'
import {load} from '../load.js'

const namesSubtree = (operand: string) => /::|:\d+:?$/.test(operand) && !existsSync(operand)

export default defineCommand({
  operands: "[FILE…] | 'FILE::*HEADING'",
  flags: {
    to: {value: 'FORMAT', help: `${FORMAT_NAMES} (default: by the extension of --out)`},
    ...PAGE_FLAGS,
    'reference-doc': {value: 'FILE', help: 'Take the styles from this DOCX or ODT file'},
    ...allowHtmlFlag('raw HTML'),
    'allow-latex': {
      help: 'Keep raw LaTeX, header lines and all commands; only for files that you trust',
      set: () => ({allowDangerousLatex: true})
    },
    'allow-raw': {
      help: 'Keep raw text for the formats of Pandoc; only for files that you trust',
      set: () => ({allowDangerousRaw: true})
    },
    ...NOW_FLAG,
    ...CONVERTING_FLAGS
  },
  async run(operands, values, settings) {
    const {out, to = formatOf(out ?? '')} = values
    if (to === undefined)
      throw new UsageError('expected --to FORMAT, or --out with a name such as paper.docx')
    const name = operands.find(namesSubtree)
    if (name && operands.length > 1) throw new UsageError('a subtree is exported by itself')
    const conversion = await loadFormat({...values, to}, settings)
    if (!name) return convertEach(operands, out, settings, conversion)
    const {readSubtreeName} =
      await load<typeof import('../editing/entries.js')>('./editing/entries.js')
    const {path, subtreeOf} = readSubtreeName(name)
    return convertEach([path], out, settings, {...conversion, subtreeOf})
  }
})
