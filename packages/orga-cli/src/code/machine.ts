import {homedir, hostname} from 'node:os'
import {basename} from 'node:path'
import {symbol} from 'orga-elisp'

const SYSTEM_TYPES: Record<string, string> = {linux: 'gnu/linux', win32: 'windows-nt'}

/** Variables for Lisp, since one configuration often serves several machines. */
export const describeMachine = () => ({
  'system-type': symbol(
    SYSTEM_TYPES[process.platform] ?? process.platform.replace(/.*bsd/, 'berkeley-unix')
  ),
  'system-name': hostname(),
  'user-login-name': process.env.LOGNAME ?? process.env.USER ?? basename(homedir())
})
