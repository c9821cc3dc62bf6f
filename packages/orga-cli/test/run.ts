import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {folderWith, scratch} from '../../orga-files/test/folder.js'

export {folderWith}

export const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url))

// uvu asks for colours, and the tests must not depend on the time zone.
// Extra certificates are never needed here, and reading them slows the start of every process.
export const {FORCE_COLOR: _, NODE_EXTRA_CA_CERTS: __, ...env} = {...process.env, TZ: 'UTC'}

export const orga = (args, options = {}) =>
  spawnSync(process.execPath, [BIN, ...args], {cwd: scratch, env, encoding: 'utf8', ...options})
