import {defineCommand} from '../command.js'
import {eachDocument, openFiles} from '../files/documents.js'
import {READING_FLAGS} from '../flags.js'
import {printJson} from '../terminal/print.js'

const RANKS = new Map([
  ['children', 1],
  ['position', 2],
  ['raws', 3]
])

export default defineCommand({
  operands: '[FILE…]',
  flags: {bare: {help: 'Leave out `position` and `raws`'}, ...READING_FLAGS},
  async run(paths, values, settings) {
    // A node reads best with its own fields first.
    const arrange = (_: string, value: unknown) => {
      if (!value || typeof value !== 'object' || !('type' in value)) return value
      const rank = ([key]: [string, unknown]) => RANKS.get(key) ?? 0
      const fields = Object.entries(value).filter((field) => !values.bare || rank(field) < 2)
      return Object.fromEntries(fields.sort((a, b) => rank(a) - rank(b)))
    }
    return eachDocument(await openFiles(paths, settings), ({tree}) => void printJson(tree, arrange))
  }
})
