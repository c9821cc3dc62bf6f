import {toText} from 'orga-ast'
import {describeTasks, match} from 'orga-query'
import {asUsage, defineCommand, UsageError} from '../command.js'
import {eachDocument, openPaths} from '../files/documents.js'
import {IGNORE_FLAG, NOW_FLAG, READING_FLAGS} from '../flags.js'
import {fieldsOf, formatHeading, formatPlace, paint} from '../terminal/listing.js'
import {printJson} from '../terminal/print.js'
import {print} from '../terminal/stdout.js'

export default defineCommand({
  operands: '[--] QUERY [PATH…]',
  flags: {
    json: {help: 'Print the headlines as JSON'},
    ...NOW_FLAG,
    ...IGNORE_FLAG,
    ...READING_FLAGS
  },
  async run([query, ...paths], values, settings) {
    if (query === undefined) throw new UsageError('expected a query')
    const {now = new Date(), timeZone, limits} = settings
    const options = {now, timeZone, limits}
    // A bad query is reported once, before any file is read.
    asUsage('bad query', () => match({type: 'root', children: []}, query, options))
    const rows: object[] = []
    const succeeded = await eachDocument(await openPaths(paths, settings), ({tree, file}) => {
      const own = {...options, file}
      for (const task of describeTasks(tree, match(tree, query, own), own)) {
        // A match is about the headline as it is written, with its timestamps and its own tags.
        const entry = {...task, title: toText(task.headline.children[0])}
        if (values.json) rows.push(fieldsOf(entry))
        else {
          const heading = formatHeading(entry, task.headline.tags ?? [])
          print(`${paint('dim', `${formatPlace(entry)}:`)} ${heading}\n`)
        }
      }
    })
    if (values.json) printJson(rows)
    return succeeded
  }
})
