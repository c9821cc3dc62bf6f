// A collection is a set of files that can link to each other.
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
  /** Lists nothing outside this folder, with symbolic links resolved. Default: no restriction. */
  within?: string | undefined
  /** Resolves to the contents of the file `-`, such as standard input. */
  input?(): Promise<Uint8Array>
  /** Returns the `read` function for a document with this `root`. Default: `createReader`. */
  readerFor?(root: string | false): Read
  /**
   * Whether to publish a document even if one of its setup files cannot be read. Default: `false`.
   */
  allowMissingSetup?: boolean | undefined
}

/** A loaded file of a collection. */
export interface Member<Options = CollectionOptions> extends Loaded<Options> {
  /** The name by which the link index and all links identify the file. */
  name: string
  /** The folder below which it may use other files. */
  root: string | false
}

export interface Collection<Options = CollectionOptions> {
  /** A `VFile` for each file, and for each folder that could not be listed. */
  files: VFile[]
  /** The paths that were given, and those of them that are folders. */
  paths: string[]
  folders: string[]
  /** The given options, together with the `links` options of `openDisk`. */
  options: Options
  nameOf: Disk['nameOf']
  /**
   * Loads one of `files`. If that fails, it resolves to `undefined`, and the file has the error.
   */
  load(file: VFile): Promise<Member<Options> | undefined>
}

/**
 * Lists the given files, and the Org files below the given folders, as a collection. No file is
 * read until it is loaded.
 */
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
