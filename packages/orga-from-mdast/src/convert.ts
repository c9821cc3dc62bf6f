// Turns the flat list of Markdown's blocks into Org's outline.
import type * as Md from 'mdast'
import {build, type Headline, type OrgElement, type Root, toText} from 'orga-ast'
import {createMeter, type Meter, sizeOf} from 'orga-meter'
import type {VFile} from 'vfile'
import {spaced, toElements} from './elements.js'
import {aliasesOf, fromFrontMatter, isFrontMatter} from './front-matter.js'
import {lineOf, targetFor, toObjects} from './objects.js'
import {createNamer, type Page, readPage} from './page.js'
import {type Context, type Options, reportLosses} from './state.js'
import {createFolder, resolveLinks, toOrgPath} from './targets.js'

/** Org keeps footnotes below a headline of this title, and no export shows anything else in it. */
const FOOTNOTES = 'Footnotes'

function createContext(
  page: Page,
  destinations: Context['destinations'],
  options: Options,
  meter: Meter
): Context {
  const labels = new Map<string, string>()
  const uniqueLabel = createNamer()
  const context: Context = {
    page,
    options,
    meter,
    destinations,
    around: [],
    afterLink: [],
    figures: new Set(),
    footnotes: [],
    exportOptions: new Set(),
    losses: new Map(),
    elements: (nodes) => toElements(nodes, context),
    objects: (nodes) => toObjects(nodes, context),
    labelOf(identifier) {
      const label = labels.get(identifier) ?? uniqueLabel(identifier)
      labels.set(identifier, label)
      return label
    }
  }
  return context
}

/** Returns what stands before the first heading, and each heading with what follows it. */
function split(nodes: Md.RootContent[]) {
  const top: Md.RootContent[] = []
  const parts: Array<{heading: Md.Heading; nodes: Md.RootContent[]}> = []
  for (const node of nodes) {
    if (node.type === 'heading') parts.push({heading: node, nodes: []})
    else (parts.at(-1)?.nodes ?? top).push(node)
  }
  return {top, parts}
}

/** `head` are the lines that stand together at the start: a drawer, or keywords. */
function addSection(node: Root | Headline, head: OrgElement[], body: OrgElement[]): void {
  // A blank line follows the keywords of the file, but not the drawer of a headline.
  spaced(node.type === 'root' ? [...head.slice(-1), ...body] : body)
  const children = [...head, ...body]
  if (children.length > 0)
    (node.children as Root['children']).splice(node.type === 'root' ? 0 : 1, 0, {
      type: 'section',
      children
    })
}

/** A headline is one level below the one that it belongs to, whatever depths the headings skip. */
function nest(root: Root, entries: Array<[depth: number, headline: Headline]>): void {
  const open: typeof entries = []
  let previous: Root | Headline = root
  for (const [depth, headline] of entries) {
    const last = previous.children.find((child) => child.type === 'section')?.children.at(-1)
    if (last && last.type !== 'property-drawer') last.raws = {...last.raws, blank: 1}
    while ((open.at(-1)?.[0] ?? 0) >= depth) open.pop()
    const parent = open.at(-1)?.[1] ?? root
    parent.children.push(headline)
    headline.level = open.push([depth, headline])
    previous = headline
  }
}

function convertPage(context: Context): Root {
  const {tree, names} = context.page
  const [first] = tree.children
  const hasFrontMatter = first !== undefined && isFrontMatter(first)
  const head = hasFrontMatter ? fromFrontMatter(first as Md.Literal, context) : []
  const {top, parts} = split(tree.children.slice(hasFrontMatter ? 1 : 0))
  const start = context.elements(top)
  const target = targetFor(tree, context)
  if (target.length > 0) start.unshift(build.paragraph(...target))

  const entries: Array<[number, Headline]> = []
  for (const [index, {heading, nodes}] of parts.entries()) {
    const title = lineOf('title', heading.children, context)
    const body = context.elements(nodes)
    const id = names.get(heading)
    if (toText(title) === FOOTNOTES) {
      const isOnlyNotes = index === parts.length - 1 && body.length === 0 && !id
      if (isOnlyNotes && context.footnotes.length > 0) continue
      title.push(build.text('\u200b'))
    }
    const headline = build.headline(1, title)
    addSection(headline, id ? [build.propertyDrawer({CUSTOM_ID: id})] : [], body)
    entries.push([
      heading.depth,
      heading.position ? {...headline, position: heading.position} : headline
    ])
  }

  const {footnotes, exportOptions} = context
  if (footnotes.length > 0 && entries.length > 0) {
    const headline = build.headline(1, FOOTNOTES)
    addSection(headline, [], footnotes)
    entries.push([1, headline])
  }
  if (exportOptions.size > 0)
    head.push(build.keyword('OPTIONS', [...exportOptions].sort().reverse().join(' ')))
  const root = build.root()
  addSection(root, head, entries.length > 0 ? start : [...start, ...footnotes])
  nest(root, entries)
  reportLosses(context)
  return root
}

/**
 * Convert a Markdown tree to an Org tree. The given tree is not changed.
 *
 * @throws {LimitError} If the result would be far larger than the input, or nests too deeply.
 */
export function fromMdast(tree: Md.Root, options: Options = {}): Root {
  const page = readPage(tree)
  const destinations = resolveLinks(
    page,
    '',
    createFolder(new Map(), () => [], undefined)
  )
  const meter = createMeter(options.limits, () => sizeOf(tree))
  return convertPage(createContext(page, destinations, options, meter))
}

export interface Note {
  /** Its path from the folder of the notes, with `/` between the parts. */
  path: string
  tree: Md.Root
  /** Gets the messages about this note. */
  file?: VFile | undefined
}

export interface NotesOptions extends Omit<Options, 'file'> {
  /** The paths of the folder's other files. With them, a link to a missing file is reported. */
  attachments?: readonly string[] | undefined
}

export interface ConvertedNote {
  /** The path of its Org file. */
  path: string
  /** The paths of the files that it links to and that are no notes. */
  attachments: string[]
  /**
   * Returns its Org tree.
   *
   * @throws {LimitError} If the result would be far larger than the input, or nests too deeply.
   */
  convert(): Root
}

/** A note that fails stops no other. Its error waits until it is converted. */
function tryToRead(tree: Md.Root): {page: Page; error?: unknown} {
  try {
    return {page: readPage(tree)}
  } catch (error) {
    return {page: readPage({type: 'root', children: []}), error}
  }
}

/** Prepare notes that link to each other, so that their links lead to each other's Org files. */
export function fromNotes(notes: readonly Note[], options: NotesOptions = {}): ConvertedNote[] {
  const read = notes.map((note) => ({...note, ...tryToRead(note.tree)}))
  const pages = new Map(read.map(({path, page}) => [path, page]))
  const folder = createFolder(pages, ({tree}) => aliasesOf(tree), options.attachments)
  // A headline gets a `CUSTOM_ID` only if a link needs it, so all links are followed first.
  return read.map(({path, page, error, tree, file}) => {
    const destinations = resolveLinks(page, path, folder)
    const linked = [...destinations.values()].flatMap(({attachment}) => attachment ?? [])
    return {
      path: toOrgPath(path),
      attachments: [...new Set(linked)],
      convert() {
        if (error) throw error
        const meter = createMeter(options.limits, () => sizeOf(tree))
        return convertPage(createContext(page, destinations, {...options, file}, meter))
      }
    }
  })
}
