import {updateCookies, updateDynamicBlocks} from 'orga-edit'
import {recalculate} from 'orga-table'
import {defineCommand} from '../command.js'
import {REWRITING_FLAGS, rewrite} from '../rewrite.js'
import {TABLE_FLAGS, tableOptions} from '../table-flags.js'

export default defineCommand({
  operands: '[FILE…]',
  flags: {...TABLE_FLAGS, ...REWRITING_FLAGS},
  run(paths, values) {
    const optionsFor = tableOptions(values)
    return rewrite(paths, values, (document) => {
      const {tree, file} = document
      updateCookies(tree)
      updateDynamicBlocks(tree, {file, keepUnchanged: true})
      recalculate(tree, optionsFor(document))
      return undefined
    })
  }
})
