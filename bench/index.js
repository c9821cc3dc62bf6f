// npm run bench -- [FOLDER] [--only NAME]
import {resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {notebook, readFolder} from './documents.js'
import {machine} from './measure.js'

const BENCHMARKS = [
  'core',
  'links',
  'table',
  'agenda',
  'edit',
  'merge',
  'site',
  'hugo',
  'markdown',
  'latex',
  'bundle',
  'start',
  'journal',
  'hostile',
  'shapes'
]

const {values, positionals} = parseArgs({allowPositionals: true, options: {only: {type: 'string'}}})
const [folder] = positionals
const path = folder && resolve(process.env.INIT_CWD ?? '.', folder)
const documents = path ? readFolder(path) : [notebook()]

console.log(machine())
for (const name of values.only?.split(',') ?? BENCHMARKS) {
  const {default: run} = await import(`./${name}.js`)
  await run(documents, path)
}
