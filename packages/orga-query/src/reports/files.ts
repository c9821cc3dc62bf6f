// The files that a report may cover besides its own. Each is read once, and only when it is needed.
import {keywordValues, propertyOf, type Root} from 'orga-ast'
import {basename, isAbsolute, relativePath, resolvePath} from 'orga-elisp/file-names'
import {remember} from 'orga-elisp/sequences'
import {LimitError, type Meter, reasonOf, sizeOf} from 'orga-meter'
import {parse} from 'orga-parse'
import {parseArchiveLocation} from '../archive-location.js'
import {type Context, type ContextOptions, createContext, type ReportSource} from './context.js'

export interface FileOptions extends Omit<ReportSource, 'tree'> {
  /** The name of the tree's file in the links of `:link t`. Default: the name of `file`. */
  path?: string | undefined
  /** The files of `:scope agenda`. A function is called only if a report needs them. */
  agendaFiles?: readonly ReportSource[] | (() => readonly ReportSource[]) | undefined
}

export interface Files {
  own: Context
  /** A file by its name relative to the report's file. Throws if it cannot be read. */
  named(name: string): Context
  /** The agenda files, or `undefined` if the caller gave none. */
  agenda(): Context[] | undefined
  /** A file, and those of its archives that exist. */
  withArchives(context: Context): Context[]
}

/** In the meter's steps: looking for a file, and parsing a character of it. */
const COST = {file: 5000, character: 5}

function archiveNames({source: {tree}, root, entries, name}: Context): string[] {
  const locations = new Set([
    root.settings.properties.get('ARCHIVE') ?? keywordValues(tree, 'ARCHIVE')[0],
    ...[root, ...entries].flatMap(({node}) => propertyOf(node, 'ARCHIVE') ?? [])
  ])
  const names = [...locations].flatMap((each) => parseArchiveLocation(each, name).file ?? [])
  return [...new Set(names)]
}

export function createFiles(
  tree: Root,
  options: FileOptions & ContextOptions,
  meter: Meter
): Files {
  const {read, agendaFiles} = options
  const ownPath = resolvePath(undefined, options.file?.path ?? options.path ?? '')
  const ownName = options.path ?? (basename(ownPath) || undefined)
  const own = createContext({tree, file: {path: ownPath}, read}, ownName, options, meter)
  const known = new Map([[ownPath, own]])
  // Input is counted once per text, since symbolic links can give one file any number of paths.
  const countInput = remember((text: string) => meter.input(text.length))

  function add(source: ReportSource, path: string): Context {
    const name = isAbsolute(path) === isAbsolute(ownPath) ? relativePath(ownPath, path) : path
    const context = createContext(source, name || undefined, options, meter)
    if (path) known.set(path, context)
    return context
  }

  function open({source: {file, read}}: Context, name: string): Context | undefined {
    const path = resolvePath(file?.path, name)
    if (known.has(path)) return known.get(path)
    meter.work(COST.file)
    try {
      if (!read) throw new Error('there is no `read` option')
      const text = read(path)
      if (text === undefined) return undefined
      countInput(text)
      meter.work(COST.character * text.length)
      const readBeside = (other: string) => read(resolvePath(path, other))
      const parsed = parse(text, {...tree.syntax, read: readBeside, limits: meter})
      return add({tree: parsed, file: {path}, read}, path)
    } catch (error) {
      if (error instanceof LimitError) throw error
      throw new Error(`cannot read \`${name}\`: ${reasonOf(error)}`, {cause: error})
    }
  }

  function adopt(source: ReportSource): Context {
    if (source.tree === tree) return own
    const path = resolvePath(undefined, source.file?.path ?? '')
    const present = path ? known.get(path) : undefined
    if (!present) meter.input(sizeOf(source.tree))
    return present ?? add(source, path)
  }

  let agenda: Context[] | undefined
  return {
    own,
    named(name) {
      const context = open(own, name)
      if (!context) throw new Error(`cannot read \`${name}\`: there is no such file`)
      return context
    },
    agenda() {
      agenda ??= (typeof agendaFiles === 'function' ? agendaFiles() : agendaFiles)?.map(adopt)
      meter.work(agenda?.length ?? 0)
      return agenda
    },
    withArchives: remember((context: Context) => [
      context,
      ...archiveNames(context).flatMap((name) => open(context, name) ?? [])
    ])
  }
}
