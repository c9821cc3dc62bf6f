import type {Execution} from 'orga-babel'
import {report} from 'orga-meter'
import type {VFile} from 'vfile'
import {RUNNING_FLAGS} from '../code/flags.js'
import {describeStep} from '../code/prompts.js'
import {openRunning} from '../code/running.js'
import {defineCommand, type Flag, UsageError} from '../command.js'
import {REWRITING_FLAGS, rewrite} from '../editing/rewrite.js'
import {eachDocument, openFiles} from '../files/documents.js'
import {IGNORE_FLAG, SETUP_FLAG} from '../flags.js'
import {printLine, tell} from '../terminal/print.js'

const NAME_FLAG = {
  value: 'NAME',
  multiple: true,
  help: 'Run only this block and what it refers to; it can be repeated'
} satisfies Flag

function reportStale(file: VFile, executions: Execution[]): void {
  for (const {node, changed} of executions) {
    const reason = 'The stored result is missing, or differs from the new one'
    const place = node.position
    if (changed)
      report(file, {source: 'orga-cli', ruleId: 'stale-result', reason, place, fatal: true})
  }
}

function tellIfIdle({path = '<stdin>', messages}: VFile, executions: Execution[]): void {
  if (messages.length === 0 && executions.every(({status}) => status === 'skipped'))
    tell(`${path}: there is no code to run`)
}

export default defineCommand({
  operands: '[FILE…]',
  flags: {
    name: NAME_FLAG,
    'dry-run': {help: 'List what would run, and run nothing'},
    ...RUNNING_FLAGS,
    ...REWRITING_FLAGS,
    check: {help: 'Run the code, print nothing, and fail if a stored result is out of date'},
    'allow-missing-setup': {
      ...SETUP_FLAG['allow-missing-setup'],
      help: 'Run a file whose setup file cannot be read, though that may have header arguments'
    },
    ...IGNORE_FLAG
  },
  async run(paths, values, settings) {
    const {name: names, 'dry-run': dryRun} = values
    const other = ['write', 'check'].find((flag) => flag in values)
    if (dryRun && other) throw new UsageError(`--dry-run and --${other} exclude each other`)
    const {execute} = openRunning(settings)
    if (dryRun)
      return eachDocument(await openFiles(paths, settings), async ({tree, file, options}) => {
        const executions = await execute(tree, {...options, names, dryRun})
        for (const each of executions)
          if (each.status === 'planned') printLine(describeStep(each, file.path))
        return void tellIfIdle(file, executions)
      })
    return rewrite(paths, values, settings, async ({tree, file, options}) => {
      const executions = await execute(tree, {...options, names})
      if (values.check) reportStale(file, executions)
      else tellIfIdle(file, executions)
    })
  }
})
