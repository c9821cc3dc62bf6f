import {basename, join} from 'node:path'
import {type BenchRunner, outcomeOf, put, shellQuote, start, type Workbench} from './workbench.js'

/** The language `shell` is the user's own shell, if that reads the code of sh. */
export function usersShell(): string {
  const {SHELL = ''} = process.env
  return /^(ba|da|z)sh$/.test(basename(SHELL)) ? SHELL : 'sh'
}

function runAlone(bench: Workbench, shell: string) {
  const {shebang = '', cmdline} = bench.job.arguments
  const script = put(bench, 'block.sh', `${bench.job.code}\n`)
  // The script is not started by its name, since the folder may forbid that.
  const [command, ...args] = shebang.replace(/^#!/, '').trim().split(/\s+/)
  return start(bench, command || shell, [...args, script, {words: cmdline}])
}

function runInSession(bench: Workbench, shell: string) {
  const {code, stdin = '', arguments: given} = bench.job
  const script = put(
    bench,
    'block.sh',
    `${given.cmdline ? `set -- ${given.cmdline}\n` : ''}${code}\n`
  )
  const [input, status] = [put(bench, 'input', stdin), join(bench.folder, 'status')]
  // `command` keeps a syntax error from ending sh. In zsh it would look for a program.
  const source = shell.endsWith('zsh') ? '.' : 'command .'
  const request = (mark: string) => {
    // In two halves, the mark does not show in the trace of `set -x`.
    const print = `printf %s%s ${mark.slice(0, 8)} ${mark.slice(8)}`
    // Redirections are undone after the braces, whatever the code does with `exec`.
    return `exec 8>&1 9>&2
{ ${source} ${shellQuote(script)}; } <${shellQuote(input)} >&8 2>&9 8>&- 9>&-
{ echo $? >${shellQuote(status)}; ${print}; ${print} >&9; } 2>/dev/null`
  }
  return bench.sessions.run(bench, {command: shell, args: [], request})
}

export const shellRunner =
  (shell: string): BenchRunner =>
  async (bench) => {
    const {session, results} = bench.job
    const run = session === undefined ? runAlone : runInSession
    const result = await run(bench, shell)
    if (!results.includes('value')) return outcomeOf(bench, result)
    const stdout = Buffer.from(String(result.status))
    return outcomeOf(bench, {...result, status: 0, stdout})
  }
