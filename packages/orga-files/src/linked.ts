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
  /** In the order of the files. One that failed or is private is not among them. */
  members: Item[]
  index: LinkIndex
}

/** What a document shows to others. Its `options` have the `index`, for `finishExport`. */
export interface Published<Options = CollectionOptions>
  extends Pick<Member<Options & {index: LinkIndex}>, 'name' | 'root' | 'file' | 'options'> {
  selection: Selection
}

type Part = {subtree: Headline | undefined}

export interface PublishOptions<Options = CollectionOptions> {
  /** Returns the headline to export in place of the whole file. What it throws fails the file. */
  subtreeOf?: ((member: Member<Options>) => Headline | undefined) | undefined
  /** Resolves to what to export in place of a tree, such as a copy with the results of its code. */
  prepare?:
    | ((tree: Root, options: Member<Options>['options'] & Part) => Promise<Part & {tree: Root}>)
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

/** Load all files, and index the whole of each. */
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
function readOnce(texts: Map<string, string | undefined>, {root, options}: Member): Read {
  return (path) => {
    const id = `${root}\n${path}`
    if (!texts.has(id)) texts.set(id, options.read(path))
    return texts.get(id)
  }
}

/** Load all files, and keep and index only what an export to this format shows of them. */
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
    const selection = (await addCitations(expanded, readOnce(bibliographies, member))).select()
    if (subtree) refuseSecret(selection)
    // A file that is named by itself is wanted, as it is in Emacs.
    const isWanted = !isExcluded(selection) || !file.path || named.has(resolve(file.path))
    if (isHeld || !isWanted) return void index.withhold(name, tree)
    index.set(name, selection.tree, selection)
    return {name, root, file, selection, options}
  })
}
