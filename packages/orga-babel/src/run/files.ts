// The folder that a block runs in, and the file that its result goes to.
import {type Entry, propertyOf} from 'orga-ast'
import {isAbsolute, relativePath} from 'orga-elisp/file-names'
import {reasonOf} from 'orga-meter'
import {isOff} from '../arguments.js'
import {describeBadMode, readMode} from '../mode.js'
import type {RunOptions} from '../options.js'
import {pathFrom} from '../paths.js'
import {Refusal} from '../steps.js'

type Given = Readonly<Record<string, string>>

export interface Places {
  directory: string
  /** The result's file, from `directory`. */
  file: string | undefined
  /** The folders to make first. */
  folders: string[]
  /** Turns a path relative to `directory` into one with the same base as the document's path. */
  pathOf(file: string): string
  /** The target of a link from the document to a file. */
  linkTo(file: string): string
}

function attachmentFolder(entry: Entry | undefined): string {
  if (!entry)
    throw new Refusal('invalid-argument', "`:dir 'attach` needs an entry with an ID or a DIR")
  const id = propertyOf(entry.node, 'ID')
  return (
    propertyOf(entry.node, 'DIR') ??
    (id ? `data/${id.slice(0, 2)}/${id.slice(2)}` : attachmentFolder(entry.parent))
  )
}

export function findPlaces(
  given: Given,
  {name, entry}: {name: string | undefined; entry: Entry},
  path: string | undefined,
  home: string | undefined
): Places {
  const {dir, mkdirp, 'output-dir': outputDir, 'file-ext': extension} = given
  if (dir && /^\/[\w-]+:[^/]*:/.test(dir))
    throw new Refusal(
      'invalid-argument',
      `\`:dir ${dir}\` is on another machine, where orga runs nothing`
    )
  const isAttachment = dir === "'attach"
  const directory = pathFrom(path, isAttachment ? attachmentFolder(entry) : dir || '.', home)
  const pathOf = (file: string) => pathFrom(`${directory}/`, file, home)
  const base = given.file || (name && extension ? `${name}.${extension}` : undefined)
  const file =
    base && outputDir && !isAbsolute(base) ? `${outputDir.replace(/\/$/, '')}/${base}` : base
  const folders = [
    isAttachment || (dir && mkdirp && !isOff(mkdirp)) ? directory : [],
    base && outputDir ? pathOf(outputDir) : []
  ].flat()

  function linkTo(target: string): string {
    const inside = relativePath(`${directory}/_`, pathOf(target))
    if (isAttachment && !inside.startsWith('../')) return `attachment:${inside}`
    if (!dir || isAbsolute(target)) return `file:${target}`
    // A folder that the document names from the root or from `~` is linked that way too.
    return `file:${isAbsolute(dir) ? pathFrom(`${dir}/`, target, undefined) : relativePath(path ?? '', pathOf(target))}`
  }
  return {directory, file: file?.startsWith('~') ? pathOf(file) : file, folders, pathOf, linkTo}
}

async function onDisk(action: string, task: (() => unknown) | undefined): Promise<void> {
  try {
    if (!task) throw new Error('there is no option for it')
    await task()
  } catch (error) {
    throw new Refusal('cannot-write', `Cannot ${action}: ${reasonOf(error)}`)
  }
}

export async function makeFolders({folders}: Places, {makeFolder}: RunOptions): Promise<void> {
  for (const folder of folders)
    await onDisk(`make \`${folder}\``, makeFolder && (() => makeFolder(folder)))
}

export async function saveResult(
  path: string,
  text: string,
  given: Given,
  {write}: RunOptions
): Promise<void> {
  const wanted = given['file-mode']
  const mode = wanted ? readMode(wanted) : undefined
  if (wanted && mode === undefined) throw new Refusal('invalid-mode', describeBadMode(wanted))
  await onDisk(`write \`${path}\``, write && (() => write(path, text, {mode})))
}
