// What a link refers to outside its own text: a file, or a note by one of its names.

import {propertyOf, rememberProperties} from 'orga-ast'
import {isAbsolute, resolvePath} from 'orga-elisp/file-names'
import {splitQuoted} from 'orga-elisp/strings'
import type {Meter} from 'orga-meter'
import {countCopy} from './copies.js'
import {denoteIdentifierOf} from './denote.js'
import {blockIdOf, namesOfPage, pageKeyOf} from './logseq.js'
import {cached, type Page, type Place, type Scope, titleIn} from './page.js'
import {splitSearch} from './parts.js'
import type {LinkOptions, LinkParts} from './types.js'
import {decodePath} from './url.js'

export interface Reference {
  /** A `page` is one of a Logseq graph. */
  kind: 'file' | 'id' | 'denote' | 'roam' | 'page'
  /** For a file, its path as the index would have it. */
  name: string
  /** A file's path as the link has it. */
  written?: string | undefined
  search?: string | undefined
}

/** Names are normalised, because macOS has stored accents apart from their letters. */
export const keyOf = ({kind, name}: Pick<Reference, 'kind' | 'name'>): string =>
  `${kind}:${name.normalize()}`

const propertiesIn = cached(rememberProperties)

/** Org's own folder for attachments, and that of Doom Emacs. */
const ATTACHMENT_FOLDERS = ['data', '.attach']

/** Notes in several folders can share one folder of attachments, which then lies above them. */
const ABOVE = Array.from({length: 6}, (_, levels) => '../'.repeat(levels))

/** The folders that may hold an entry's attachments, the usual one first. */
function attachmentFolders(
  page: Page,
  start: Scope | undefined,
  {attachmentFolder: given, locate}: LinkOptions
): string[] {
  const read = ({node}: Scope, key: string) => propertiesIn(page).own(node, key)
  for (let scope = start; scope; scope = scope.parent) {
    const folder = read(scope, 'DIR') ?? read(scope, 'ATTACH_DIR')
    if (folder) return [folder.replace(/\/$/, '')]
    const id = read(scope, 'ID')
    if (!id) continue
    const names = given === undefined ? ATTACHMENT_FOLDERS : [given.replace(/\/$/, '')]
    const bases = names.some(isAbsolute) ? names : ABOVE.flatMap((up) => names.map((n) => up + n))
    const isUsed = (base: string, index: number) =>
      index === 0 || !locate || locate(resolvePath(page.path, base)) !== undefined
    // UUIDs are split after two characters, and IDs made from a time after the month.
    return bases
      .filter(isUsed)
      .flatMap((base) =>
        [2, 6].map((length) => `${base}/${id.slice(0, length)}/${id.slice(length)}`)
      )
  }
  return []
}

/** What `exists` throws is reported when the link is followed. */
function isThere(path: string, {exists}: LinkOptions): boolean {
  try {
    return exists?.(path) ?? false
  } catch {
    return false
  }
}

/** Refers to the first candidate that exists, or to the first one if none does. */
function fileReference(
  page: Page,
  candidates: string[],
  search: string | undefined,
  options: LinkOptions
): Reference {
  const [usual = ''] = candidates
  if (!usual) return {kind: 'file', name: page.path, written: '', search}
  const {locate} = options
  const isPlain = candidates.length === 1 && !usual.includes('%')
  for (const candidate of isPlain && !locate ? [] : candidates) {
    // `%20` is a space, unless a file has that very name.
    for (const written of new Set([candidate, decodePath(candidate)])) {
      const path = resolvePath(page.path, written)
      const name = locate ? locate(path) : isThere(path, options) ? path : undefined
      if (name === undefined) continue
      const isKept = name === path || isAbsolute(written)
      return {kind: 'file', name, written: isKept ? written : undefined, search}
    }
  }
  const written = decodePath(usual)
  return {kind: 'file', name: resolvePath(page.path, written), written, search}
}

export function referenceOf(
  page: Page,
  scope: Scope | undefined,
  parts: LinkParts,
  options: LinkOptions,
  meter: Meter
): Reference | undefined {
  const type = parts.type.toLowerCase()
  const [name, search] = splitSearch(parts.path)
  switch (type) {
    case 'file': {
      // On GitHub a heading of another file is `a.org#heading`.
      const [, path = parts.path, fragment] = /^(.*?\.org)(#[^/]+)$/is.exec(parts.path) ?? []
      return fileReference(page, [path], parts.search ?? fragment, options)
    }
    case 'docview':
      return fileReference(page, [name], undefined, options)
    case 'attachment': {
      const folders = attachmentFolders(page, scope, options)
      countCopy(meter, folders[0]?.length ?? 0)
      const paths = folders.map((folder) => `${folder}/${name}`)
      return fileReference(page, paths.length > 0 ? paths : [name], search, options)
    }
    case 'id':
    case 'denote':
      return {kind: type, name, search}
    case 'roam':
      return {kind: type, name: parts.path}
    case 'fuzzy':
      return page.graph && !parts.path.startsWith('*')
        ? {kind: 'page', name: pageKeyOf(parts.path, page.graph)}
        : undefined
    case 'coderef': {
      const id = page.graph && blockIdOf(`(${parts.path})`)
      return id ? {kind: 'id', name: id} : undefined
    }
    default:
      return undefined
  }
}

export const aliasesOf = (node: Scope['node']): string[] =>
  splitQuoted(propertyOf(node, 'ROAM_ALIASES') ?? '')

/** The keys of a Logseq page. That of its own name comes first. */
export const pageKeysOf = cached(({tree, path, graph}) => {
  if (!graph) return []
  const names = namesOfPage(tree, path, graph)
  return [...new Set(names.map((name) => keyOf({kind: 'page', name: pageKeyOf(name, graph)})))]
})

/** The keys by which other files can refer to a page or its entries. */
export function* namesOf(page: Page): Generator<[key: string, place: Place]> {
  const top = {node: page.tree, scope: page.top}
  yield [keyOf({kind: 'file', name: page.path}), top]
  const folder = /^(?:(.*)\/)?index\.org$/.exec(page.path)
  if (folder) yield [keyOf({kind: 'file', name: folder[1] ?? ''}), top]
  const identifier = denoteIdentifierOf(page.path)
  if (identifier) yield [keyOf({kind: 'denote', name: identifier}), top]
  for (const key of pageKeysOf(page)) yield [key, top]
  for (const label of page.labels) {
    if (label.kind !== 'id') continue
    yield [keyOf({kind: 'id', name: label.text}), label]
    const {node} = label.scope
    for (const name of new Set([titleIn(page, node), ...aliasesOf(node)]))
      yield [keyOf({kind: 'roam', name}), label]
  }
}
