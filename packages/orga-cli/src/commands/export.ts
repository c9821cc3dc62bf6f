import {existsSync} from 'node:fs'
import {RUNNING_FLAGS} from '../code/flags.js'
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
    ...CONVERTING_FLAGS,
    // It also limits TeX and Pandoc, which need no --eval.
    'time-limit': RUNNING_FLAGS['time-limit']
  },
  async run(operands, values, settings) {
    const {out, to = formatOf(out ?? '')} = values
    if (to === undefined)
      throw new UsageError('expected --to FORMAT, or --out with a name such as paper.docx')
    const name = operands.find(namesSubtree)
    if (name && operands.length > 1) throw new UsageError('a subtree is exported by itself')
    const conversion = await loadFormat({...values, to}, settings)
    if ('time-limit' in values && !settings.eval && !conversion.startsProgram)
      throw new UsageError(`--time-limit needs --eval for the format ${to}`)
    if (!name) return convertEach(operands, out, settings, conversion)
    const {readSubtreeName} =
      await load<typeof import('../editing/entries.js')>('./editing/entries.js')
    const {path, subtreeOf} = readSubtreeName(name)
    return convertEach([path], out, settings, {...conversion, subtreeOf})
  }
})
