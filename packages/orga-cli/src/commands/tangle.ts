import {existsSync} from 'node:fs'
import {homedir} from 'node:os'
import {dirname, relative, resolve, sep} from 'node:path'
import {tangle, tangleWithCalls} from 'orga-babel'
import {encode, FileError, isInside, realTarget} from 'orga-files'
import type {VFile} from 'vfile'
import {evalFlags, openEval, RUNNING_FLAGS} from '../code/flags.js'
import {readLibrary} from '../code/library.js'
import {describeMachine} from '../code/machine.js'
import {defineCommand, UsageError} from '../command.js'
import {eachDocument, openFiles} from '../files/documents.js'
import type {Ledger} from '../files/ledger.js'
import {tryWriting} from '../files/output.js'
import {COMMON_FLAGS, rootFlag} from '../flags.js'
import {printLine} from '../terminal/print.js'
import {withHint} from '../terminal/report.js'

/** Most such paths are configuration files, so the message has the whole flag for them. */
function outside(path: string): FileError {
  const hint = isInside(realTarget(homedir()), path) ? '; `--root ~` allows your home folder' : ''
  return new FileError('outside-root', `it is outside the document's folder${hint}`)
}

/** Implements Lisp's `file-exists-p`, for these folders only. */
const existsIn = (folders: string[]) => (name: string) => {
  const path = realTarget(name)
  if (!folders.some((folder) => isInside(folder, path))) throw withHint(outside(path))
  return existsSync(path)
}

function checkAllowed(path: string, folders: string[]): void {
  const ways = folders
    .filter((folder) => isInside(folder, path))
    .map((folder) => relative(folder, path))
  if (ways.length === 0) throw outside(path)
  // Git runs its hooks, and what its configuration names.
  if (ways.every((way) => way.toLowerCase().split(sep).includes('.git')))
    throw new FileError('git-folder', 'it belongs to Git; --root allows a .git folder by naming it')
}

/** Returns whether the file differs from what is there. */
function save(output: VFile, folders: string[], ledger: Ledger, dryRun?: boolean): boolean {
  if (output.path.startsWith('~'))
    throw new FileError('cannot-write', "another user's home is not looked up")
  const target = realTarget(output.path)
  checkAllowed(target, folders)
  const {mode, mkdirp} = output.data
  if (!mkdirp && !existsSync(dirname(target)))
    throw new FileError('missing-folder', 'its folder does not exist; `:mkdirp yes` makes it')
  // If the document makes the file read-only, it may also replace the file.
  const force = mode !== undefined && (mode & 0o222) === 0
  return ledger.save(target, encode(String(output)), {mode, mkdirp, force, dryRun})
}

function readExtensions(list: string): Record<string, string> {
  const pairs = list.split(',').map((pair) => {
    const [, language, extension] = /^\s*([^\s=]+)=\.?([^\s=]+)\s*$/.exec(pair) ?? []
    if (!language || !extension)
      throw new UsageError('--extensions expects pairs such as python=py')
    return [language, extension] as const
  })
  return Object.fromEntries(pairs)
}

export default defineCommand({
  operands: 'FILE…',
  flags: {
    'dry-run': {help: 'List the files that would be written, and write none'},
    target: {
      value: 'FILE',
      help: 'The file for blocks without :tangle, relative to the document; `yes` names it after that',
      set: (defaultTarget: string) => ({defaultTarget})
    },
    language: {
      value: 'NAMES',
      help: 'Tangle only the blocks in these languages, such as emacs-lisp,sh',
      set: (list: string) => ({onlyLanguages: list.split(',').map((name) => name.trim())})
    },
    extensions: {
      value: 'PAIRS',
      help: 'File extensions for `:tangle yes`, such as elixir=exs,bash=sh',
      set: (list: string) => ({extensions: readExtensions(list)})
    },
    'allow-missing-blocks': {help: 'Let a <<name>> that no block has expand to nothing'},
    ...evalFlags('the blocks whose results the files need'),
    // Noweb references take text from a library without running it.
    library: RUNNING_FLAGS.library,
    root: rootFlag("Let documents use and write files below this folder (default: each one's own)"),
    ...COMMON_FLAGS
  },
  async run(paths, values, settings) {
    if (paths.length === 0 || paths.includes('-'))
      throw new UsageError('expected a file, since targets are relative to it')
    if (values['dry-run'] && settings.eval)
      throw new UsageError('--dry-run runs no code, so it does not go with --eval')
    const running = await openEval(settings)
    const library = running ? undefined : readLibrary(settings)
    const requireBlocks = !values['allow-missing-blocks']
    return eachDocument(await openFiles(paths, settings), async ({tree, options}) => {
      const path = resolve(options.file.path)
      const folders = [dirname(path), settings.root ?? []].flat().map(realTarget)
      const outputs = running
        ? await running.withOptions(options, (all) =>
            tangleWithCalls(tree, {...all, requireBlocks})
          )
        : tangle(tree, {
            ...options,
            requireBlocks,
            library,
            path,
            home: homedir(),
            exists: existsIn(folders),
            lispVariables: describeMachine()
          })
      return (file, ledger) => {
        for (const output of outputs) {
          const name = isInside('.', output.path) ? relative('.', output.path) || '.' : output.path
          tryWriting(file, name, () => {
            if (save(output, folders, ledger, values['dry-run'])) printLine(name)
          })
        }
      }
    })
  }
})
