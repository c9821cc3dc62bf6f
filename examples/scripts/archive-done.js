// Moves the tasks that were closed over a month ago to FILE_archive.
// Usage: node archive-done.js FILE
import {existsSync, readFileSync, writeFileSync} from 'node:fs'
import {archive} from 'orga-edit'
import {parse} from 'orga-parse'
import {match} from 'orga-query'
import {stringify} from 'orga-stringify'

const [path] = process.argv.slice(2)
const archivePath = `${path}_archive`
const tree = parse(readFileSync(path, 'utf8'))
const to = parse(existsSync(archivePath) ? readFileSync(archivePath, 'utf8') : '')

const old = match(tree, 'TODO="DONE"+CLOSED<"<-1m>"')
// Children first, so that each is still in the tree when its turn comes.
for (const task of old.toReversed()) archive(tree, task, {path, to})

writeFileSync(archivePath, stringify(to))
writeFileSync(path, stringify(tree))
console.log(`Archived: ${old.length}`)
