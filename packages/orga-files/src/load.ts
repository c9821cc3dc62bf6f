// Loads a file in the way that all commands and sites share.
import {dirname} from 'node:path'
import type {Root, Syntax} from 'orga-ast'
import type {LinkType} from 'orga-links'
import type {Read} from 'orga-parse'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {type OrgFile, type ReadOptions, readOrg} from './document.js'
import {createReader} from './reader.js'

export interface LoadOptions extends Pick<ReadOptions, 'root' | 'read' | 'encoding' | 'limits'> {
  /** The options of orga-parse. */
  syntax?: Syntax | undefined
  /** More link types. The parser recognises them too. */
  linkTypes?: readonly LinkType[] | undefined
  /** Returns the processor whose plugins run on the tree. Its `settings` override these options. */
  processorFor?: ((read: Read) => Processor | Promise<Processor>) | undefined
}

export interface Loaded<Options = LoadOptions> extends OrgFile {
  /**
   * The options to pass to other packages: the given ones, with this document's `file` and `read`.
   */
  options: Options & {file: VFile; read: Read; linkTypes: readonly LinkType[]}
}

/**
 * Reads and parses a file as `readOrg` does, and runs plugins on its tree.
 *
 * @returns The document, with the `options` to pass to other packages.
 * @throws If the file cannot be read, or a plugin fails.
 */
export async function loadOrg<Options extends LoadOptions>(
  file: VFile,
  given: Options
): Promise<Loaded<Options>> {
  const {root = dirname(file.path ?? ''), read = createReader(root, given)} = given
  const processor = await given.processorFor?.(read)
  const {settings, orgaLinkTypes = []} = processor?.data() ?? {}
  const options: Options = Object.assign({}, given, settings)
  const linkTypes = [...orgaLinkTypes, ...(options.linkTypes ?? [])]
  const names = [...(options.syntax?.linkTypes ?? []), ...linkTypes.map(({name}) => name)]
  const document = readOrg(
    file,
    Object.assign({}, options, options.syntax, {linkTypes: names, read})
  )
  // Org plugins change the tree, or return another of its kind.
  const tree = processor ? ((await processor.run(document.tree, file)) as Root) : document.tree
  return Object.assign(document, {tree, options: Object.assign(options, {linkTypes, file, read})})
}
