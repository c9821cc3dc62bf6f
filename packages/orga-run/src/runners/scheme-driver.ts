// Runs Scheme blocks in a process of their own, so that they have a folder and can be ended.
// driven.ts describes the protocol.
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {createInterface} from 'node:readline'
import {createMeter} from 'orga-meter'
import {createSchemeLanguage} from 'orga-scheme'

const scheme = createSchemeLanguage({print: (text) => process.stdout.write(text)})

const encode = (_: string, value: unknown) =>
  typeof value === 'bigint' ? {integer: String(value)} : value

function attempt(folder: string): number {
  const read = (name: string) => readFileSync(join(folder, name), 'utf8')
  const {collects} = JSON.parse(read('request.json'))
  const job = {code: read('block.scm'), collects, session: '', meter: createMeter(false)}
  const {output, value, stderr = '', failure} = scheme.run(job)
  process.stderr.write(failure ? `${stderr}${failure}\n` : stderr)
  if (collects === 'value')
    writeFileSync(join(folder, 'value'), JSON.stringify({output, value}, encode))
  return failure ? 1 : 0
}

const [, , given] = process.argv
if (given) process.exitCode = attempt(given)
else {
  for await (const line of createInterface(process.stdin)) {
    const [mark = '', folder = ''] = line.split(/ (.*)/)
    writeFileSync(join(folder, 'status'), String(attempt(folder)))
    for (const stream of [process.stdout, process.stderr]) stream.write(mark)
  }
}
