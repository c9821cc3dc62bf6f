import {readFileSync} from 'node:fs'
import {type Command, UsageError} from './command.js'
import {load} from './load.js'
import {finishOutput, print} from './terminal/stdout.js'

/** Each has a module of its name in `commands/`, which is loaded only when it runs. */
const COMMANDS = new Map([
  ['html', 'Convert to HTML'],
  ['markdown', 'Convert to Markdown'],
  ['export', 'Convert to LaTeX, PDF, DOCX, ODT, EPUB or another format'],
  ['import', 'Convert Markdown, HTML, CSV or a folder of notes to Org'],
  ['org', 'Read a file and write it back as Org'],
  ['tree', 'Print the syntax tree as JSON'],
  ['check', 'Report broken links, lost dates and other mistakes'],
  ['calc', 'Recalculate tables'],
  ['table', 'Sort or transpose a table, or convert it to CSV, JSON, HTML or LaTeX'],
  ['update', 'Update cookies, dynamic blocks and tables'],
  ['match', 'List the headlines that match a query'],
  ['agenda', 'Show the agenda'],
  ['todo', 'List the open tasks, the most urgent first'],
  ['capture', 'Add an entry to a file or below a heading'],
  ['edit', "Change an entry's state, dates or tags, or move it"],
  ['clock', 'Start and stop the clock, and report the time spent'],
  ['run', 'Run source blocks, and insert their results'],
  ['merge', 'Merge two versions of a file, entry by entry'],
  ['tangle', 'Write source blocks to their files'],
  ['build', 'Build a site from a folder'],
  ['serve', 'Preview a folder as a site']
])

function columns(rows: Array<[string, string]>): string {
  const width = Math.max(...rows.map(([name]) => name.length))
  return rows.map(([name, help]) => `  ${name.padEnd(width)}  ${help}`).join('\n')
}

function overview(): string {
  const commands = columns([...COMMANDS])
  return `Usage: orga COMMAND [FLAG…] [FILE…]\n\n${commands}\n\nSee \`orga COMMAND --help\` for its flags.`
}

function usage(name: string, summary: string, {operands, flags}: Command): string {
  const rows = Object.entries(flags).map(([flag, {value = '', help}]): [string, string] => [
    `--${flag} ${value}`,
    help
  ])
  return `Usage: orga ${name} [FLAG…] ${operands}\n\n${summary}.\n\n${columns(rows)}`
}

/** `-h` can also be a query after `--`, or the value of a flag, as in `--tag -h`. */
function asksForHelp(args: string[], {flags}: Command): boolean {
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args
  const isValue = (index: number) => flags[own[index - 1]?.slice(2) ?? '']?.value
  return own.some((word, index) => word === '--help' || (word === '-h' && !isValue(index)))
}

/**
 * The second thread of a build can load while this one loads the command. The flags are not known
 * until then, so any argument may be the source.
 */
async function startThreadEarly(args: string[]): Promise<void> {
  const {startThread} = await load<typeof import('orga-site/thread')>('orga-site/thread')
  for (const word of args) if (startThread(word)) break
}

async function run([name, ...args]: string[]): Promise<boolean> {
  if (name === undefined || ['help', '--help', '-h'].includes(name)) print(`${overview()}\n`)
  else if (name === '--version') {
    const {version} = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
    print(`${version}\n`)
  } else {
    const summary = COMMANDS.get(name)
    if (!summary) throw new UsageError(`unknown command \`${name}\``)
    if (name === 'build') await startThreadEarly(args)
    const {default: command} = await load<{default: Command}>(`./commands/${name}.js`)
    if (asksForHelp(args, command)) print(`${usage(name, summary, command)}\n`)
    else
      return (await load<typeof import('./arguments.js')>('./arguments.js')).runCommand(
        command,
        args
      )
  }
  return true
}

/** Returns the exit status: 1 if some work was not done, and 2 for a wrong command line. */
export async function main(args: string[]): Promise<number> {
  try {
    const succeeded = await run(args)
    await finishOutput()
    return succeeded ? 0 : 1
  } catch (error) {
    const {reportFailure} = await import('./terminal/report.js')
    const help = `orga ${COMMANDS.has(args[0] ?? '') ? `${args[0]} ` : ''}--help`
    reportFailure(error, error instanceof UsageError ? `; see \`${help}\`` : '')
    return error instanceof UsageError ? 2 : 1
  }
}
