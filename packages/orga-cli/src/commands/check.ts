import {checkLinks, createIndex} from 'orga-links'
import {createReader, exists} from 'orga-site/internal'
import {defineCommand} from '../command.js'
import {type Document, fileAt, READING_FLAGS, readDocument} from '../documents.js'
import {expandFolders} from '../files.js'
import {count, formatMessage, sortedMessages} from '../report.js'

export default defineCommand({
  operands: 'PATH…',
  flags: {
    json: {help: 'Print the findings as JSON'},
    ...READING_FLAGS,
    root: {value: 'FOLDER', help: 'Look into no file outside this folder'}
  },
  async run(paths, values) {
    const read = createReader(values.root, values.encoding)
    const index = createIndex({read, exists})
    const files = expandFolders(paths).map(fileAt)
    const documents: Document[] = []
    for (const file of files) {
      const document = await readDocument(file, values, read)
      if (!document) continue
      documents.push(document)
      index.set(file.path ?? '', document.tree)
    }
    for (const {tree, file} of documents) checkLinks(tree, {index, file})

    const findings = files.flatMap((file) =>
      sortedMessages(file).map((message) => ({file, message}))
    )
    if (values.json) {
      const rows = findings.map(({file, message: {line, column, ruleId, reason}}) => ({
        file: file.path,
        line,
        column,
        ruleId,
        reason
      }))
      console.log(JSON.stringify(rows, undefined, 2))
    } else {
      for (const {file, message} of findings) console.log(formatMessage(file, message))
      console.error(`${count(findings.length, 'finding')} in ${count(files.length, 'file')}`)
    }
    return findings.length === 0
  }
})
