// Finds the entry that a command line names, among the files that the command has open.
import {existsSync} from 'node:fs'
import {
  asWritten,
  type Headline,
  type OutlineEntry,
  outline,
  propertyOf,
  type Root,
  toSearchText,
  toText
} from 'orga-ast'
import {stringify} from 'orga-stringify'
import {UsageError} from '../command.js'
import type {Document} from '../files/documents.js'
import {isFolder} from '../files/folders.js'
import type {Workspace} from './workspace.js'

export interface Located<Node extends Root | Headline = Root | Headline> {
  document: Document
  node: Node
}

type Candidate = Located & {entry: OutlineEntry}

const FORMS = 'FILE::*TITLE, FILE::#CUSTOM_ID, FILE:LINE, id:ID or *TITLE'

/** Returns the file and the line, such as `t.org:3`. */
export const placeOf = ({document, node}: Located): string =>
  [document.file.path, node.type === 'headline' && node.position?.start.line]
    .filter(Boolean)
    .join(':')

/**
 * Returns the ways to name a headline: its plain title, its Org text, and both keyword and title.
 */
function titlesOf({node, settings}: OutlineEntry): string[] {
  if (node.type === 'root') return []
  const {
    todoKeyword,
    children: [title]
  } = asWritten(node, settings)
  const shown = toText(title)
  return [shown, stringify(title), ...(todoKeyword ? [`${todoKeyword} ${shown}`] : [])].map(
    toSearchText
  )
}

/** Whether `path` is the entry's title, after those of any number of its nearest ancestors. */
function hasPath(entry: OutlineEntry, path: string, fold: (text: string) => string): boolean {
  return [...new Set(titlesOf(entry).map(fold))].some((title) => {
    if (path === title) return true
    const above = path.endsWith(`/${title}`) && path.slice(0, -title.length - 1)
    return above && entry.parent && hasPath(entry.parent, above, fold)
  })
}

/** As for a link, an exact match wins, and otherwise letter case is ignored. */
function withTitle(candidates: Candidate[], search: string): Candidate[] {
  const wanted = toSearchText(search)
  const exact = candidates.filter(({entry}) => hasPath(entry, wanted, String))
  const fold = (text: string) => text.normalize().toLowerCase()
  return exact.length > 0
    ? exact
    : candidates.filter(({entry}) => hasPath(entry, fold(wanted), fold))
}

function describe(candidate: Candidate): string {
  const titles: string[] = []
  for (let entry = candidate.entry; entry.parent; entry = entry.parent)
    titles.unshift(titlesOf(entry)[0] ?? '')
  return `${placeOf(candidate)} (${titles.join('/') || 'the file'})`
}

const listed = (candidates: Candidate[]) => candidates.map(describe).join(', ')

function search(candidates: Candidate[], text: string): Candidate[] {
  const [, mark, value = ''] = /^(id:|#|\*?)(.*)$/s.exec(text) ?? []
  const key = mark === 'id:' ? 'ID' : mark === '#' && 'CUSTOM_ID'
  if (key) return candidates.filter(({node}) => propertyOf(node, key) === value)
  return withTitle(candidates, value)
}

function explainMiss(candidates: Candidate[], text: string): string {
  if (/^(id:|#)/.test(text)) return `no entry has this ${text.startsWith('#') ? 'custom ' : ''}ID`
  const part = toSearchText(text.replace(/^\*/, '')).toLowerCase()
  const near = candidates.filter(({entry}) =>
    titlesOf(entry).some((title) => title.toLowerCase().includes(part))
  )
  const advice = near.length > 0 && near.length <= 5 ? `; did you mean ${listed(near)}?` : ''
  return `no headline has this title${advice}`
}

/** The entry that a line is in. */
function atLine(candidates: Candidate[], line: number): Candidate | undefined {
  const {end} = candidates[0]?.node.position ?? {}
  if (!end || line < 1 || line > end.line - (end.column === 1 ? 1 : 0)) return undefined
  return candidates.findLast(({node}) => node.position && node.position.start.line <= line)
}

function splitName(name: string): {path?: string | undefined; text?: string; line?: number} {
  const link = name.replace(/^\[\[(.*?)\](?:\[.*\])?\]$/s, '$1').replace(/^file:/, '')
  if (/^(id:|[*#])/.test(link)) return {text: link}
  // `orga match` and grep print a colon after the line.
  const [, path, line] = /^((?:(?!::).)+?)::?(\d+):?$/s.exec(link) ?? []
  if (line) return {path, line: Number(line)}
  const [file, ...rest] = link.split('::')
  return {path: file || undefined, ...(rest.length > 0 && {text: rest.join('::')})}
}

interface PlaceOptions {
  /** Treats a file that does not exist as an empty one. */
  create?: boolean
  /** A name without a file is looked for in this document too. */
  beside?: Document
}

/**
 * The headline that `name` stands for, or the root if it names a whole file.
 *
 * @throws If the name fits no entry, or more than one.
 */
export async function findPlace(
  workspace: Workspace,
  name: string,
  {create = false, beside}: PlaceOptions = {}
): Promise<Located> {
  const {path, text, line} = splitName(name)
  if (text === undefined && line === undefined) {
    if (!path || !(existsSync(path) || /\.org(_archive)?$/i.test(path)))
      throw new UsageError(`expected ${FORMS}, not \`${name}\``)
    const document = await workspace.open(path, {create})
    return {document, node: document.tree}
  }
  const documents = new Set<Document>(path === undefined && beside ? [beside] : [])
  if (path !== undefined && !(text !== undefined && isFolder(path)))
    documents.add(await workspace.open(path))
  else if (path !== undefined || workspace.hasFiles)
    for (const document of await workspace.openAll(path ? [path] : [])) documents.add(document)
  else if (!beside)
    throw new UsageError(
      `name the file too, as in 't.org::${text}', or set \`files\` in the settings`
    )
  return pickPlace([...documents], name)
}

function pickPlace(documents: Document[], name: string): Located {
  const {text, line} = splitName(name)
  const candidates = documents.flatMap((document) =>
    Array.from(outline(document.tree), ([node, entry]) => ({document, node, entry}))
  )
  const found = text === undefined ? [atLine(candidates, line ?? 0)] : search(candidates, text)
  const [first, second] = found
  if (second)
    throw new Error(`\`${name}\` fits ${found.length} entries: ${listed(found as Candidate[])}`)
  if (first) return {document: first.document, node: first.node}
  const reason = text === undefined ? 'the file has no such line' : explainMiss(candidates, text)
  throw new Error(`${name}: ${reason}`)
}

function asEntry({document, node}: Located, name: string): Located<Headline> {
  if (node.type === 'root') throw new Error(`\`${name}\` is no headline; name one as ${FORMS}`)
  return {document, node}
}

/** The headline that `name` stands for. */
export const findEntry = async (workspace: Workspace, name: string): Promise<Located<Headline>> =>
  asEntry(await findPlace(workspace, name), name)

/** Splits a name such as `a.org::*Title` into its path and a function that finds the headline. */
export function readSubtreeName(name: string) {
  const {path} = splitName(name)
  if (!path || isFolder(path))
    throw new UsageError(`expected a file before the heading, as in 'a.org::*Title'`)
  const subtreeOf = (document: Document) => asEntry(pickPlace([document], name), name).node
  return {path, subtreeOf}
}
