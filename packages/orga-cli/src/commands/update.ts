import {updateCookies, updateDynamicBlocks} from 'orga-edit'
import {recalculate} from 'orga-table'
import {defineCommand} from '../command.js'
import {NOW_FLAG, readNow} from '../listing.js'
import {REWRITING_FLAGS, rewrite} from '../rewrite.js'
import {TABLE_FLAGS, tableOptions} from '../table-flags.js'

export default defineCommand({
  operands: '[FILE…]',
  flags: {...TABLE_FLAGS, ...NOW_FLAG, ...REWRITING_FLAGS},
  run(paths, values) {
    const optionsFor = tableOptions(values)
    const now = readNow(values.now)
    return rewrite(paths, values, (document) => {
      const {tree, file} = document
      updateCookies(tree)
      updateDynamicBlocks(tree, {file, now, keepUnchanged: true})
      recalculate(tree, {...optionsFor(document), now})
      return undefined
    })
  }
})
