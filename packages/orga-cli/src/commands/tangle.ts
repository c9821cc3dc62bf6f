import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync
} from 'node:fs'
import {homedir} from 'node:os'
import {basename, dirname, join, relative, resolve, sep} from 'node:path'
import {tangle} from 'orga-babel'
import {describeError, isInside} from 'orga-site/internal'
import type {VFile} from 'vfile'
import {defineCommand, UsageError} from '../command.js'
import {eachDocument, READING_FLAGS} from '../documents.js'
import {writeAtomically} from '../save.js'

const MAX_LINKS = 40

/** Where writing to `path` would land, even if it or the target of a link is yet to be made. */
function realTarget(path: string, links = 0): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync.native(path)
  const place = join(realTarget(dirname(path), links), basename(path))
  if (!lstatSync(place, {throwIfNoEntry: false})?.isSymbolicLink()) return place
  if (links >= MAX_LINKS) throw new Error('its symbolic links form a loop')
  return realTarget(resolve(dirname(place), readlinkSync(place)), links + 1)
}

function checkAllowed(path: string, folders: string[], sources: Set<string>): void {
  if (sources.has(path)) throw new Error('it is an Org file that is being tangled')
  const ways = folders
    .filter((folder) => isInside(folder, path))
    .map((folder) => relative(folder, path))
  if (ways.length === 0)
    throw new Error("it is outside the document's folder; --root allows another folder")
  // Git runs its hooks, and what its configuration names.
  if (ways.every((way) => way.toLowerCase().split(sep).includes('.git')))
    throw new Error('it belongs to Git; --root allows a .git folder by naming it')
}

/** Gives whether the file differs from what is there. */
function save(path: string, output: VFile, isDryRun: boolean | undefined): boolean {
  const bytes = Buffer.from(String(output))
  const old = statSync(path, {throwIfNoEntry: false})
  if (old && !old.isFile()) throw new Error('it is not a regular file')
  const oldMode = old && old.mode & 0o777
  const mode = output.data.mode ?? oldMode
  const hasMode = mode === oldMode || process.platform === 'win32'
  if (old && hasMode && readFileSync(path).equals(bytes)) return false
  if (!output.data.mkdirp && !existsSync(dirname(path)))
    throw new Error('its folder does not exist; `:mkdirp yes` makes it')
  if (isDryRun) return true
  mkdirSync(dirname(path), {recursive: true})
  writeAtomically(path, bytes, mode)
  return true
}

function readExtensions(list: string | undefined): Record<string, string> {
  const pairs = (list?.split(',') ?? []).map((pair) => {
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
    extensions: {
      value: 'PAIRS',
      help: 'File extensions for `:tangle yes`, such as python=py,ruby=rb'
    },
    ...READING_FLAGS,
    root: {
      value: 'FOLDER',
      help: "Let documents use and write files below this folder (default: each one's own)"
    }
  },
  run(paths, values) {
    if (paths.length === 0 || paths.includes('-'))
      throw new UsageError('expected a file, since targets are relative to it')
    if (values.root !== undefined && !existsSync(values.root))
      throw new UsageError(`--root: there is no folder \`${values.root}\``)
    const extensions = readExtensions(values.extensions)
    const roots = values.root === undefined ? [] : [realpathSync.native(values.root)]
    const sources = new Set(paths.filter(existsSync).map((path) => realpathSync.native(path)))

    return eachDocument(paths, values, ({tree, file}) => {
      const path = resolve(file.path)
      const folders = [realpathSync.native(dirname(path)), ...roots]
      for (const output of tangle(tree, {path, file, extensions, home: homedir()})) {
        const name = isInside('.', output.path) ? relative('.', output.path) || '.' : output.path
        try {
          if (output.path.startsWith('~')) throw new Error("another user's home is not looked up")
          const target = realTarget(output.path)
          checkAllowed(target, folders, sources)
          if (save(target, output, values['dry-run'])) console.log(name)
        } catch (error) {
          const reason = `Cannot write \`${name}\`: ${describeError(error)}`
          file.message(reason).fatal = true
        }
      }
    })
  }
})
