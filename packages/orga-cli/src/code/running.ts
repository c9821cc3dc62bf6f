// Runs a document's code, for `orga run` and for --eval.
import {relative, resolve} from 'node:path'
import {parseArguments, type Root} from 'orga-ast'
import {type ExecuteOptions, type Execution, execute, withCalls} from 'orga-babel'
import {FileError} from 'orga-files'
import {withRunners} from 'orga-run'
import type {VFile} from 'vfile'
import {identityOf} from '../files/ledger.js'
import {programLimits} from '../settings/limits.js'
import type {Settings} from '../settings/types.js'
import {readLibrary} from './library.js'
import {describeMachine} from './machine.js'
import {ask, describeStep, showStatus} from './prompts.js'

/** The settings, with the `file` and the `read` of one document. */
export type DocumentOptions = Pick<
  ExecuteOptions,
  'read' | 'languages' | 'names' | 'dryRun' | 'purpose' | 'subtree'
> & {file: VFile}

export interface Running {
  /** Calls `use` with the options by which orga-babel runs the code of one document. */
  withOptions<Result>(
    given: DocumentOptions,
    use: (options: ExecuteOptions) => Promise<Result>
  ): Promise<Result>
  execute(tree: Root, given: DocumentOptions): Promise<Execution[]>
  withCalls(
    tree: Root,
    given: DocumentOptions,
    task: Parameters<typeof withCalls>[2]
  ): Promise<unknown>
}

/** These header arguments name no code, no program and no file for a block to use. */
const HARMLESS = new Set(
  `cache colnames comments exports hlines mkdirp noweb padline results rownames session tangle
  tangle-mode wrap`.split(/\s+/)
)

/** An untrusted settings file must not add code to a document that the user has read and trusts. */
function checkDefaults({headerArguments = {}, headerArgumentsFoundIn: path}: Settings): void {
  if (path === undefined) return
  const given = Object.values(headerArguments).flatMap((text) => parseArguments(text ?? ''))
  const unsafe = given.find(({key}) => !HARMLESS.has(key))
  if (unsafe)
    throw new Error(
      `${path} sets \`:${unsafe.key}\` for code blocks; name it with --config to trust it, or give --no-config`
    )
}

/**
 * Refuses to run code if a setup file is missing, since a script without its `:dir` or `:var` can
 * do harm. A setup file at a URL is usually only a theme.
 */
function checkSetup({messages}: VFile): void {
  const isMissing = ({ruleId, reason}: VFile['messages'][number]) =>
    ruleId === 'missing-setup-file' && !/`[a-z]{2,}:\/\//i.test(reason)
  if (messages.some(isMissing))
    throw new FileError(
      'missing-setup',
      'no code is run, since the setup file may have header arguments'
    )
}

export function openRunning(settings: Settings): Running {
  checkDefaults(settings)
  const library = readLibrary(settings)

  const withOptions: Running['withOptions'] = async (given, use) => {
    const {file, read} = given
    const path = file.path && resolve(file.cwd, file.path)
    if (!settings.allowMissingSetup) checkSetup(file)
    showStatus(`${file.path ?? '<stdin>'}: running`)
    return withRunners(
      (runners) =>
        use({
          ...given,
          ...runners,
          path,
          // A site's `read` takes only paths from its own folder.
          read: read && ((name) => read(relative(file.cwd, name))),
          library,
          lispVariables: describeMachine(),
          write(target, ...rest) {
            if (path && identityOf(target) === identityOf(path))
              throw new Error('it is the document itself')
            return runners.write(target, ...rest)
          },
          confirm: (step) => ask(`${describeStep(step, file.path)}: run it?`),
          onStart: (step, index, total) =>
            showStatus(`[${index + 1}/${total}] ${describeStep(step, file.path)}`)
        }),
      {...programLimits(settings), languages: given.languages}
    ).finally(showStatus)
  }

  return {
    withOptions,
    execute: (tree, given) => withOptions(given, (options) => execute(tree, options)),
    withCalls: (tree, given, task) =>
      withOptions(given, (options) => withCalls(tree, options, task))
  }
}
