import {defineCommand, UsageError} from '../command.js'
import {REWRITING_FLAGS, rewrite} from '../editing/rewrite.js'

export default defineCommand({
  operands: '[FILE…]',
  flags: {
    spacing: {
      value: 'N,N…',
      help: 'The number of blank lines before the headlines of each level',
      set(spacing: string) {
        if (!/^\d\d?(,\d\d?)*$/.test(spacing))
          throw new UsageError('--spacing takes numbers such as 2,1,0')
        return {headlineSpacing: spacing.split(',').map(Number), forceHeadlineSpacing: true}
      }
    },
    ...REWRITING_FLAGS
  },
  run: (paths, values, settings) => rewrite(paths, values, settings)
})
