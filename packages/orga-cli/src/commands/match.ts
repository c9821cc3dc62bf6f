import {toText} from 'orga-ast'
import {match} from 'orga-query'
import {defineCommand, UsageError} from '../command.js'
import {eachDocument, READING_FLAGS} from '../documents.js'
import {expandFolders} from '../files.js'
import {asUsage, describeHeadline, formatHeadline, NOW_FLAG, paint, readNow} from '../listing.js'

export default defineCommand({
  operands: '[--] QUERY PATH…',
  flags: {json: {help: 'Print the headlines as JSON'}, ...NOW_FLAG, ...READING_FLAGS},
  async run([query, ...paths], values) {
    if (query === undefined) throw new UsageError('expected a query')
    const now = readNow(values.now)
    // A bad query is reported once, before any file is read.
    asUsage('bad query', () => match({type: 'root', children: []}, query, {now}))
    const rows: object[] = []
    const succeeded = await eachDocument(expandFolders(paths), values, ({tree, file}) => {
      for (const headline of match(tree, query, {now, file})) {
        const title = toText(headline.children[0])
        const place = `${file.path ?? '<stdin>'}:${headline.position?.start.line}:`
        if (values.json) rows.push({file: file.path, ...describeHeadline(headline), title})
        else console.log(`${paint('dim', place)} ${formatHeadline(headline, title)}`)
      }
    })
    if (values.json) console.log(JSON.stringify(rows, undefined, 2))
    return succeeded
  }
})
