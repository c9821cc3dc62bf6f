import {recalculate} from 'orga-table'
import {evalFlags, openEval} from '../code/flags.js'
import {defineCommand} from '../command.js'
import {REWRITING_FLAGS, rewrite} from '../editing/rewrite.js'
import {TABLE_FLAGS} from '../flags.js'

export default defineCommand({
  operands: '[FILE…]',
  flags: {...TABLE_FLAGS, ...evalFlags('the blocks that `org-sbe` calls'), ...REWRITING_FLAGS},
  async run(paths, values, settings) {
    const running = await openEval(settings)
    return rewrite(paths, values, settings, ({tree, options}) =>
      running
        ? running.withCalls(tree, options, (lispMacros) =>
            recalculate(tree, {...options, lispMacros})
          )
        : recalculate(tree, options)
    )
  }
})
