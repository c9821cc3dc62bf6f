// Files that are given together see each other.
import {dirname} from 'node:path'
import type {Options as ExportOptions} from 'orga-export'
import type {Read} from 'orga-parse'
import {VFile} from 'vfile'
import type {CitationOptions} from './citing.js'
import {type Disk, openDisk} from './disk.js'
import {recordError} from './errors.js'
import type {IgnoreOptions} from './ignored.js'
import {isFolder, listOrgFiles} from './list.js'
import {type Loaded, type LoadOptions, loadOrg} from './load.js'
import {isInside} from './paths.js'
import {createReader} from './reader.js'

export interface CollectionOptions
  extends IgnoreOptions,
    CitationOptions,
    Omit<LoadOptions, 'read'>,
    Omit<ExportOptions, 'file' | 'index' | 'read' | 'subtree' | 'linkTypes'> {
  /** List nothing outside this folder, with symbolic links resolved. */
  within?: string | undefined
  /** Returns the contents of the file `-`. */
  input?(): Promise<Uint8Array>
  /** Makes the `read` function of a document that may use the files below `root`. */
  readerFor?(root: string | false): Read
  /** Export a document although one of its setup files cannot be read. */
  allowMissingSetup?: boolean | undefined
}

export interface Member<Options = CollectionOptions> extends Loaded<Options> {
  /** The one name by which the index and all links know the file. */
  name: string
  /** The folder below which it may use other files. */
  root: string | false
}

export interface Collection<Options = CollectionOptions> {
  /** Every file, and every folder that could not be listed. Each gathers its own messages. */
  files: VFile[]
  /** The paths that were given, and those of them that are folders. */
  paths: string[]
  folders: string[]
  /** The given options, with those by which links find files. */
  options: Options
  nameOf: Disk['nameOf']
  /** Load one of `files`. Where that fails, nothing is returned and the file has the error. */
  load(file: VFile): Promise<Member<Options> | undefined>
}

/** The given files, and the Org files below the given folders. None is read until it is loaded. */
export function openCollection<Options extends CollectionOptions>(
  paths: string | readonly string[],
  given: Options = {} as Options
): Collection<Options> {
  const all = [paths].flat()
  const {ignore, ignoreFrom, within, input} = given
  const {readerFor = (root: string | false) => createReader(root, given)} = given
  const listing = listOrgFiles(all, {ignore, ignoreFrom, root: within})
  const named = listing.paths.map((path) => new VFile(input && path === '-' ? {} : {path}))
  const files = [...listing.problems, ...named]
  const folders = all.filter(isFolder)
  const {nameOf, links} = openDisk(all, {ignore, ignoreFrom})
  const options = {...links, ...given}

  async function load(file: VFile): Promise<Member<Options> | undefined> {
    if (file.messages.length > 0) return undefined
    try {
      const {path = ''} = file
      if (!path) file.value = (await input?.()) ?? ''
      const folder = path && folders.find((each) => isInside(each, path))
      const root = given.root ?? (folder || dirname(path))
      const loaded = await loadOrg(file, {...options, read: readerFor(root)})
      return {...loaded, name: nameOf(path || '-'), root}
    } catch (error) {
      recordError(file, error)
      return undefined
    }
  }

  return {paths: all, folders, files, options, nameOf, load}
}
