// The `pandoc` on the path.
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {runProgram} from '../program.js'
import {withScratchFolder} from '../scratch.js'
import {type Engine, OUTPUT} from './engine.js'

export const runInstalled: Engine = ({settings, input, files}, limits) =>
  withScratchFolder(async (cwd) => {
    const defaults = {...settings, 'output-file': OUTPUT, 'log-file': 'log.json'}
    writeFileSync(join(cwd, 'defaults.yaml'), JSON.stringify(defaults))
    for (const [name, bytes] of files) writeFileSync(join(cwd, name), bytes)
    const args = ['--defaults=defaults.yaml', '--quiet']
    const {status, stderr} = await runProgram('pandoc', args, {...limits, cwd, input})
    if (status !== 0) return {output: undefined, errors: stderr || `status ${status}`, log: []}
    const log = JSON.parse(readFileSync(join(cwd, 'log.json'), 'utf8'))
    return {output: readFileSync(join(cwd, OUTPUT)), errors: stderr, log}
  })
