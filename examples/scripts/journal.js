// Adds a line to the journal, below today's date.
// Usage: node journal.js FILE TEXT
import {readFileSync, writeFileSync} from 'node:fs'
import {capture} from 'orga-edit'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'

const [path, text] = process.argv.slice(2)
const tree = parse(readFileSync(path, 'utf8'))
capture(tree, tree, '* %<%H:%M> %^{Text}', {dateTree: 'day', values: {Text: text}})
writeFileSync(path, stringify(tree))
