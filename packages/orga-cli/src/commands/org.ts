import {defineCommand, UsageError} from '../command.js'
import {REWRITING_FLAGS, rewrite} from '../rewrite.js'

export default defineCommand({
  operands: '[FILE…]',
  flags: {
    spacing: {value: 'N,N…', help: 'Put so many blank lines before the headlines of each level'},
    ...REWRITING_FLAGS
  },
  run(paths, values) {
    const {spacing} = values
    if (spacing !== undefined && !/^\d\d?(,\d\d?)*$/.test(spacing)) {
      throw new UsageError('--spacing takes numbers such as 2,1,0')
    }
    const options = spacing
      ? {headlineSpacing: spacing.split(',').map(Number), forceHeadlineSpacing: true}
      : {}
    return rewrite(paths, values, () => options)
  }
})
