// Keeps links working when what they point at moves or gets another name.

import type {Headline, Keyword, OrgObject} from 'orga-ast'
import {toSearchText} from 'orga-ast'
import {isAbsolute, relativePath, resolvePath} from 'orga-elisp/file-names'
import {createMeter, sizeOf} from 'orga-meter'
import {stringify} from 'orga-stringify'
import {type Catalog, mentionsOf, refreshPage, vocabularyOf} from './catalog.js'
import {allLinksOf, embeddedLinksOf} from './embedded.js'
import {catalogOf, followerOf, type LinkIndex, linksTo, normalize} from './link-index.js'
import type {LinkPlace, Page} from './page.js'
import {fullTarget, splitLink, splitSearch} from './parts.js'
import {keyOf, referenceOf} from './references.js'
import {findBySearch} from './search.js'
import {isTextual} from './text-search.js'
import {searchTextOf, unescaped} from './titles.js'

/** Changes a link's target. It keeps the link's abbreviation if that can express the new target. */
function retarget(
  catalog: Catalog,
  page: Page,
  place: LinkPlace,
  change: (target: string) => string
): boolean {
  const link = place.node
  // The link was already followed within the limits, and an edit must not stop halfway.
  const vocabulary = vocabularyOf(page, catalog.registry, catalog.options, createMeter(false))
  const old = fullTarget(link, vocabulary)
  const target = change(old)
  if (target === old) return false
  const name = link.target.split(':', 1)[0]
  const [before = '', after = ''] = fullTarget({...link, target: `${name}:\0`}, vocabulary).split(
    '\0'
  )
  const short = `${name}:${target.slice(before.length, target.length - after.length)}`
  link.target =
    old !== link.target && fullTarget({...link, target: short}, vocabulary) === target
      ? short
      : target
  writeBack(page, place)
  return true
}

/**
 * Writes a changed link into its property's value, and shifts the offsets of the links after it.
 */
function writeBack(page: Page, {node, context, span}: LinkPlace): void {
  if (!span || context.type !== 'node-property') return
  const [start, end] = span
  const text = stringify({type: 'title', children: [node]})
  context.value = context.value.slice(0, start) + text + context.value.slice(end)
  span[1] = start + text.length
  for (const {context: holder, span: later} of embeddedLinksOf(page).values()) {
    if (holder !== context || !later || later[0] <= start) continue
    later[0] += span[1] - end
    later[1] += span[1] - end
  }
}

function withPath(target: string, path: string): string {
  const [, type = '', rest = ''] = /^([\w+]{2,}:)?(.*)$/s.exec(target) ?? []
  const [old, search] = splitSearch(rest)
  const [fragment = ''] = /(?<=\.org)#[^/]+$/i.exec(old) ?? []
  const needsDot = (!type || old.startsWith('./')) && !/^\.\.\//.test(path) && !isAbsolute(path)
  const slash = old.endsWith('/') && path ? '/' : ''
  return `${type}${needsDot || !path ? './' : ''}${path}${slash}${fragment}${search === undefined ? '' : `::${search}`}`
}

/** A link that was added since its file was indexed must be rewritten too. */
function refreshAll(catalog: Catalog): void {
  for (const page of [...catalog.pages.values()]) refreshPage(catalog, page)
}

function refresh(index: LinkIndex, pages: Iterable<Page>): string[] {
  return Array.from(new Set(pages), ({path, tree, excerpt}) => {
    index.set(path, tree, excerpt)
    return path
  })
}

/**
 * Splits the value of an `#+INCLUDE` or `#+SETUPFILE` line into the text before the path, the path,
 * and the text after it.
 */
function splitFileLine({key, value}: Keyword): string[] | undefined {
  const pattern = value.startsWith('"')
    ? /^("(?:file:)?)(.+?)((?:::|").*)$/s
    : key === 'INCLUDE'
      ? /^(file:|)(\S+?)((?:::|\s).*|)$/s
      : /^()(.+)()$/s
  const isNamed = /^(INCLUDE|SETUPFILE)$/.test(key) && !/^"?[a-z]{2,}:\/\//i.test(value)
  return isNamed ? pattern.exec(value)?.slice(1) : undefined
}

/** Returns whether a line changed. `pathFor` returns the new path to write for a file. */
function rewriteFileLines(page: Page, pathFor: (name: string, written: string) => string): boolean {
  let isChanged = false
  for (const {node} of page.keywords) {
    const [start = '', written, rest = ''] = splitFileLine(node) ?? []
    const path = written && pathFor(resolvePath(page.path, written), written)
    if (!path || path === normalize(written)) continue
    const [, search = '', flags = ''] = /^(\S*)(.*)$/s.exec(rest) ?? []
    const needsQuotes = node.key === 'INCLUDE' && !start.startsWith('"') && /\s/.test(path)
    node.value = needsQuotes ? `"${start}${path}${search}"${flags}` : start + path + rest
    isChanged = true
  }
  return isChanged
}

/**
 * Rewrites the trees in an index for a file that moves, which may be of any type. This changes the
 * links, `#+INCLUDE` lines and `#+SETUPFILE` lines that name the file, and its own relative ones.
 * The caller moves the file on disk.
 *
 * @returns The paths of the trees that changed, which the caller must save.
 * @throws {Error} If the index already has `newPath`.
 */
export function moveFile(index: LinkIndex, oldPath: string, newPath: string): string[] {
  const catalog = catalogOf(index)
  const [from, to] = [normalize(oldPath), normalize(newPath)]
  if (catalog.pages.has(to))
    throw new Error(`Cannot move \`${from}\`: the index has \`${to}\` already`)
  refreshAll(catalog)
  const moved = catalog.pages.get(from)
  const moving = keyOf({kind: 'file', name: from})
  const places = mentionsOf(catalog, moving).filter(([page]) => page !== moved)
  if (moved) for (const place of allLinksOf(moved)) places.push([moved, place])

  const {registry, options} = catalog
  const meter = createMeter(options.limits, () =>
    sizeOf([...new Set(places.map(([page]) => page.tree))])
  )
  const pathFor = (page: Page, name: string, written: string) => {
    const isMoving = keyOf({kind: 'file', name}) === moving
    if (!isMoving && (page !== moved || isAbsolute(written))) return normalize(written)
    const file = isMoving ? to : name
    return isAbsolute(written) && isAbsolute(file)
      ? file
      : relativePath(page === moved ? to : page.path, file)
  }
  const edits = places.flatMap(([page, place]) => {
    const parts = splitLink(place.node, vocabularyOf(page, registry, options, meter))
    const reference = referenceOf(page, place.scope, parts, options, meter)
    if (reference?.kind !== 'file') return []
    const {name, written = relativePath(page.path, name)} = reference
    const path = written && pathFor(page, name, written)
    return path === normalize(written) ? [] : {page, place, path}
  })
  // An attachment that moves leaves its entry's folder, so it needs a `file:` link.
  const changed = edits.flatMap(({page, place, path}) =>
    retarget(catalog, page, place, (target) =>
      withPath(target.replace(/^attachment:/i, 'file:'), path)
    )
      ? page
      : []
  )
  for (const page of catalog.pages.values())
    if (rewriteFileLines(page, (name, written) => pathFor(page, name, written))) changed.push(page)

  index.delete(from)
  if (moved) index.set(to, moved.tree, moved.excerpt)
  return refresh(
    index,
    changed.map((page) => (page === moved ? (catalog.pages.get(to) ?? page) : page))
  )
}

/**
 * Sets a headline's title, and rewrites the links in the index that find it by its title.
 *
 * @param path The file that contains the headline.
 * @param title Plain text, or Org objects.
 * @returns The paths of the trees that changed, which the caller must save.
 * @throws {Error} If the index does not have the headline, or if the links could not tell it from
 *   another headline with the new title.
 */
export function renameHeadline(
  index: LinkIndex,
  path: string,
  headline: Headline,
  title: string | OrgObject[]
): string[] {
  const catalog = catalogOf(index)
  refreshAll(catalog)
  const page = catalog.pages.get(normalize(path))
  if (!page?.headlines.some(({node}) => node === headline)) {
    throw new Error(`Cannot rename the headline: the index does not have it in \`${path}\``)
  }
  const children: OrgObject[] = typeof title === 'string' ? [{type: 'text', value: title}] : title
  const name = toSearchText(stringify({type: 'title', children}))
  const oldName = unescaped(searchTextOf(headline)).toLowerCase()

  const resolve = followerOf(catalog, page)
  const internal = allLinksOf(page).map((place) => [page, place, resolve(place.node)] as const)
  const links = new Map<LinkPlace, [Page, string]>()
  for (const [other, place, {found, resolved}] of [...internal, ...linksTo(catalog, page)]) {
    const search =
      resolved.type === 'fuzzy'
        ? resolved.path
        : (resolved.search ?? splitSearch(resolved.path)[1] ?? '')
    const isByTitle = toSearchText(unescaped(search).replace(/^\*/, '')).toLowerCase() === oldName
    if (found?.node === headline && isByTitle) links.set(place, [other, search])
  }

  const namesake = findBySearch(page, `*${name}`)?.node
  if (links.size > 0 && namesake && namesake !== headline) {
    throw new Error(
      `Cannot rename the headline to \`${name}\`: links could not tell it from the one with that title`
    )
  }
  // Without a `*`, such a title would be read as another kind of search, or find something else.
  const needsStar =
    /^[#*(./~]|:/.test(name) || isTextual(name) || findBySearch(page, name) !== undefined
  headline.children[0].children = children
  for (const [place, [other, search]] of links) {
    const star = needsStar || search.startsWith('*') ? '*' : ''
    retarget(catalog, other, place, (target) => target.slice(0, -search.length) + star + name)
  }
  return refresh(index, [page, ...Array.from(links.values(), ([other]) => other)])
}
