// Finds a file that is not in the index, by the Denote identifier or Logseq page in its name.
import {denoteIdentifierOf} from './denote.js'
import {namesOfFile, pageKeyOf} from './logseq.js'
import {keyOf, type Reference} from './references.js'
import type {LinkOptions} from './types.js'
import {isOrgFile} from './url.js'

const tables = new WeakMap<readonly string[], Map<string, string>>()

function* keysOf(path: string, {logseqGraphOf}: LinkOptions): Generator<string> {
  const identifier = denoteIdentifierOf(path)
  if (identifier) yield keyOf({kind: 'denote', name: identifier})
  // Logseq links to a drawing as to a page that is named by its path.
  const drawing = /(?<=^|\/)draws\/[^/]+\.excalidraw$/.exec(path)
  const graph = (drawing || /\.(org|md|markdown)$/i.test(path)) && logseqGraphOf?.(path)
  if (!graph) return
  for (const name of drawing ?? namesOfFile(path, graph))
    yield keyOf({kind: 'page', name: pageKeyOf(name, graph)})
}

const kindOf = (path: string) => (isOrgFile(path) ? 0 : /\.(md|txt)$/i.test(path) ? 1 : 2)

const depthOf = (path: string) => path.split('/').length

/** Prefers a note to its exports, which share its identifier, and a file to deeper copies. */
export function findUnindexed(reference: Reference, options: LinkOptions): string | undefined {
  const paths = /^(denote|page)$/.test(reference.kind) && options.listFiles?.()
  if (!paths) return undefined
  let table = tables.get(paths)
  if (!table) {
    table = new Map()
    for (const path of paths.toSorted((a, b) => kindOf(a) - kindOf(b) || depthOf(a) - depthOf(b)))
      for (const key of keysOf(path, options)) if (!table.has(key)) table.set(key, path)
    tables.set(paths, table)
  }
  return table.get(keyOf(reference))
}
