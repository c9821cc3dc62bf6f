import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url))

const scratch = mkdtempSync(join(tmpdir(), 'orga-'))
process.on('exit', () => rmSync(scratch, {recursive: true, force: true}))

/** A new folder that holds these files. */
export function folderWith(files) {
  const folder = mkdtempSync(join(scratch, 'case-'))
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), {recursive: true})
    writeFileSync(join(folder, path), contents)
  }
  return folder
}

// uvu asks for colours, and the tests must not depend on the time zone.
const {FORCE_COLOR: _, ...env} = {...process.env, TZ: 'UTC'}

export const orga = (args, options = {}) =>
  spawnSync(process.execPath, [BIN, ...args], {cwd: scratch, env, encoding: 'utf8', ...options})
