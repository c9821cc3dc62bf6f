import {toHtml} from 'orga-to-hast'
import {defineCommand} from '../command.js'
import {eachDocument, READING_FLAGS} from '../documents.js'

export default defineCommand({
  operands: '[FILE…]',
  flags: READING_FLAGS,
  run: (paths, values) => eachDocument(paths, values, ({tree}) => console.log(toHtml(tree)))
})
