import fs, {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'

export const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'orga-')))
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

/** A test for `assert.throws`. */
export const rule = (ruleId) => (error) => error.ruleId === ruleId

/** Returns what `work` throws, as `ruleId: message`. */
export function refusal(work) {
  try {
    work()
    return 'nothing was thrown'
  } catch ({ruleId, message}) {
    return `${ruleId}: ${message}`
  }
}

/** Runs `work` with stand-ins for some functions of `node:fs`. Each gets the real one first. */
export function withFs(standIns, work) {
  const real = Object.fromEntries(Object.keys(standIns).map((name) => [name, fs[name]]))
  for (const name of Object.keys(real)) fs[name] = (...args) => standIns[name](real[name], ...args)
  syncBuiltinESMExports()
  try {
    return work()
  } finally {
    Object.assign(fs, real)
    syncBuiltinESMExports()
  }
}

/** A stand-in that fails with one of the system's errors. */
export const failsWith = (code) => () => {
  throw Object.assign(new Error(code), {code})
}
