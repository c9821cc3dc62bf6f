// A collection with its link index. This is an entry point of its own, so that a program that
// follows no link does not have to load the export.
import {resolve} from 'node:path'
import type {Headline, Root} from 'orga-ast'
import {expandExport, type Format, isExcluded, type Selection} from 'orga-export'
import {createIndex, holdBack, type LinkIndex, SECRET_TAGS} from 'orga-links'
import {createMeter, sizeOf} from 'orga-meter'
import type {Read} from 'orga-parse'
import {openCitations} from './citing.js'
import type {Collection, CollectionOptions, Member} from './collection.js'
import {recordError} from './errors.js'
import {exists} from './reader.js'

export {type AddCitations, type CitationOptions, openCitations} from './citing.js'

export interface Linked<Item> {
  /** The members in the order of the files, without those that failed or are private. */
  members: Item[]
  index: LinkIndex
}

/** The part of a document that an export shows. Its `options` include the `index`. */
export interface Published<Options = CollectionOptions>
  extends Pick<Member<Options & {index: LinkIndex}>, 'name' | 'root' | 'file' | 'options'> {
  selection: Selection
}

type Subtree = {subtree: Headline | undefined}

export interface PublishOptions<Options = CollectionOptions> {
  /** Returns the headline to publish instead of the whole file. If it throws, the file fails. */
  subtreeOf?: ((member: Member<Options>) => Headline | undefined) | undefined
  /** Resolves to what to export in place of a tree, such as a copy with the results of its code. */
  prepare?:
    | ((
        tree: Root,
        options: Member<Options>['options'] & Subtree
      ) => Promise<Subtree & {tree: Root}>)
    | undefined
}

async function indexEach<Options extends CollectionOptions, Item>(
  {files, load, options}: Collection<Options>,
  enter: (member: Member<Options>, index: LinkIndex) => Item | undefined | Promise<Item | undefined>
): Promise<Linked<Item>> {
  const index = createIndex({exists, ...options})
  const members: Item[] = []
  for (const file of files) {
    const member = await load(file)
    try {
      const item = member && (await enter(member, index))
      if (item) members.push(item)
    } catch (error) {
      recordError(file, error)
    }
  }
  return {members, index}
}

/**
 * Loads all files of a collection, and indexes all of their content, including private entries.
 *
 * @returns The members and their link index. A file that fails gets a message and is left out.
 */
export function indexCollection<Options extends CollectionOptions>(
  collection: Collection<Options>
): Promise<Linked<Member<Options>>> {
  return indexEach(collection, (member, index) => {
    index.set(member.name, member.tree)
    return member
  })
}

function refuseSecret({metadata, settings}: Selection): void {
  const tag = metadata.tags.find((each) => (settings.secretTags ?? SECRET_TAGS).includes(each))
  if (tag) throw new Error(`the entry has the tag \`${tag}\`, so it is never exported`)
}

/** Returns a `read` that asks for a file once for all the documents that have the same root. */
function cachedRead(texts: Map<string, string | undefined>, {root, options}: Member): Read {
  return (path) => {
    const id = `${root}\n${path}`
    if (!texts.has(id)) texts.set(id, options.read(path))
    return texts.get(id)
  }
}

/**
 * Loads all files of a collection, and keeps and indexes only what an export shows, so that a link
 * cannot reveal a private entry.
 *
 * @param format The output format, such as `htmlFormat` of orga-to-hast.
 * @returns The members and their link index. A file that fails gets a message and is left out.
 */
export function publishCollection<Options extends CollectionOptions>(
  collection: Collection<Options>,
  format?: Format,
  {subtreeOf, prepare}: PublishOptions<Options> = {}
): Promise<Linked<Published<Options>>> {
  const named = new Set(collection.paths.map((path) => resolve(path)))
  const addCitations = openCitations(collection.options)
  const bibliographies = new Map<string, string | undefined>()
  return indexEach(collection, async (member, index) => {
    const {name, root, file, options: own} = member
    const given = {tree: member.tree, subtree: subtreeOf?.(member)}
    const {tree, subtree} = (await prepare?.(given.tree, {...own, subtree: given.subtree})) ?? given
    const options = {...own, index, limits: createMeter(own.limits, sizeOf(tree))}
    const expanded = expandExport(tree, {...options, subtree}, format)
    const isHeld = !own.allowMissingSetup && holdBack(expanded.tree, file)
    const selection = (await addCitations(expanded, cachedRead(bibliographies, member))).select()
    if (subtree) refuseSecret(selection)
    // As in Emacs, a file that the caller names is exported even if its tags exclude it.
    const isWanted = !isExcluded(selection) || !file.path || named.has(resolve(file.path))
    if (isHeld || !isWanted) return void index.withhold(name, tree)
    index.set(name, selection.tree, selection)
    return {name, root, file, selection, options}
  })
}
