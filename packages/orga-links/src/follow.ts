// Follows the links of one page.
import type {Link, OrgNode} from 'orga-ast'
import {modeOf, relativePath} from 'orga-elisp/file-names'
import {attempt, LimitError, type Meter, reasonOf} from 'orga-meter'
import {parse} from 'orga-parse'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {toAnchor} from './anchors.js'
import {type Catalog, firstTwo, lookUp, refreshPage, suggestName, vocabularyOf} from './catalog.js'
import {countCopy} from './copies.js'
import {embeddedLinksOf} from './embedded.js'
import {type Page, type Place, readPage, type Scope} from './page.js'
import {linesOf, searchPage} from './page-text.js'
import {fullTarget, splitTarget} from './parts.js'
import {keyOf, pageKeysOf, type Reference, referenceOf} from './references.js'
import {createRegistry, withNames} from './registry.js'
import {
  anchorOf,
  explainMiss,
  type Found,
  findBySearch,
  findId,
  findInternal,
  findRadio,
  isOmitted,
  isTypedSearch,
  NOT_EXPORTED
} from './search.js'
import {isTextual, type Lines, readLines, searchText} from './text-search.js'
import type {LinkOptions, LinkParts, LinkType, ResolvedLink} from './types.js'
import {findUnindexed} from './unindexed.js'
import {defaultUrl, isOrgFile, toFragment} from './url.js'

/** Where a link leads, as far as that could be found out. */
interface Outcome {
  href?: string | undefined
  /** The file that it leads to, where that is another one. */
  file?: string
  /** The Org file that it leads to, and the place there. */
  page?: Page
  found?: Found | undefined
  anchor?: string | undefined
  position?: Position | undefined
  /** Why it is broken. */
  problem?: string | undefined
  /** Another place that matches too, which makes the link ambiguous. */
  alternative?: string | undefined
}

export interface Followed extends Outcome {
  resolved: ResolvedLink
  type: LinkType | undefined
  /** The target with its abbreviation expanded. */
  target: string
}

export type Follow = (link: Link) => Followed

interface Call {
  catalog: Catalog | undefined
  meter: Meter
  file?: VFile | undefined
}

const NOT_FOUND = {
  file: 'there is no such file',
  id: 'no entry has this ID',
  denote: 'no file has this identifier',
  roam: 'no note has this title or alias',
  page: 'no page of this Logseq graph has this name'
}

const NO_SUCH_LINE = 'the file has no such line'

const lineOf = ({position}: OrgNode) => position?.start.line

/** The anchor that a search probably has, for a file that cannot be read. */
function guessAnchor(search: string | undefined): string | undefined {
  if (!search || isTextual(search) || search.startsWith('(')) return undefined
  return search.startsWith('#') ? search.slice(1) : toAnchor(search.replace(/^\*/, ''))
}

export function createFollower(page: Page, own: LinkOptions, {catalog, meter, file}: Call): Follow {
  const options = Object.assign({}, catalog?.options, own)
  const given =
    catalog && !own.linkTypes?.length
      ? catalog.registry
      : createRegistry([...(catalog?.options.linkTypes ?? []), ...(own.linkTypes ?? [])])
  const registry = withNames(given, page.tree.syntax?.linkTypes)
  const vocabulary = vocabularyOf(page, registry, options, meter)
  const texts = new Map<string, Lines | undefined>()
  /** The pages that were read during this call, and so are known to match their trees. */
  const fresh = new Map([[page.path, page]])
  const searched = new Set([page])

  return (link) => {
    const unit = {file, source: 'orga-links', action: 'follow the link', place: link.position}
    return attempt(meter, unit, () => resolve(link)) ?? markAsBroken(link)
  }

  function markAsBroken(link: Link): Followed {
    const {target} = link
    const resolved: ResolvedLink = {...splitTarget(link, target, registry), broken: true}
    return {resolved, type: undefined, target}
  }

  function resolve(link: Link): Followed {
    const target = fullTarget(link, vocabulary)
    const parts = splitTarget(link, target, registry)
    const type = registry.get(parts.type.toLowerCase())
    let outcome: Outcome
    try {
      outcome = type?.href ? {href: type.href(parts.path)} : follow(link, parts)
      outcome.problem ??= type?.check?.(parts.path)
    } catch (error) {
      if (error instanceof LimitError) throw error
      outcome = {problem: reasonOf(error)}
    }

    const {href, file: other, position, problem} = outcome
    const resolved: ResolvedLink = parts
    if (href !== undefined) resolved.href = href
    if (position)
      resolved.destination = {
        start: {...position.start},
        end: {...position.end},
        ...(other && {file: other})
      }
    if (problem) resolved.broken = true
    return Object.assign(outcome, {resolved, type, target})
  }

  function follow(link: Link, parts: LinkParts): Outcome {
    const {type, path} = parts
    if (type === 'radio') return outcomeInThisFile(findRadio(page, path), path)
    const {scope} = page.links.get(link) ?? embeddedLinksOf(page).get(link) ?? {}
    const reference = referenceOf(page, scope, parts, options, meter)
    if (reference?.kind === 'page') return followPage(reference, path)
    if (reference) return reference.kind === 'file' ? followFile(reference) : followName(reference)
    if (!/^(fuzzy|custom-id|coderef)$/.test(type)) return {}
    const search = type === 'custom-id' ? `#${path}` : type === 'coderef' ? `(${path})` : path
    return outcomeInThisFile(findInternal(page, search), search)
  }

  function outcomeInThisFile(found: Found | undefined, search: string): Outcome {
    return found ? outcomeAt(page, found) : {problem: explainMiss(page, search, meter)}
  }

  function urlOf(path: string, anchor?: string, written?: string): string | undefined {
    const parts = {file: path, from: page.path, ...(anchor && {anchor}), ...(written && {written})}
    return options.toUrl ? options.toUrl(parts) : defaultUrl(parts, options.pageExtension)
  }

  function outcomeAt(other: Page, found: Found, written?: string): Outcome {
    const anchor = anchorOf(other, found)
    countCopy(meter, anchor?.length ?? 0)
    const position = found.isAnchor ? undefined : (found.position ?? found.node.position)
    const line = found.alternative && lineOf(found.alternative)
    const alternative = found.alternative && (line ? `line ${line}` : 'another place')
    if (other !== page) {
      const href = urlOf(other.path, anchor, written)
      return {href, file: other.path, page: other, found, anchor, position, alternative}
    }
    // A link to its own file as a whole leads to the top of the page, and has no destination.
    const isWhole = found.node === page.tree && !found.position
    const href = toFragment(anchor) || '#'
    return {href, page, found, anchor, position: isWhole ? undefined : position, alternative}
  }

  function searchIn(other: Page, scope: Scope, search?: string, written?: string): Outcome {
    const top = {node: scope.node, scope}
    if (!search) return outcomeAt(other, top, written)
    const named = !isTextual(search) && findBySearch(other, search, scope)
    if (named) return outcomeAt(other, named, written)

    // Before a search fails, read the tree again, in case it was edited after it was indexed.
    if (catalog && !fresh.has(other.path)) {
      const current = refreshPage(catalog, other)
      fresh.set(other.path, current)
      const same = current.headlines.find(({node}) => node === scope.node)?.scope
      return searchIn(current, same ?? current.top, search, written)
    }

    const found = !isTypedSearch(search) && searchPage(countAsInput(other), search, meter)
    if (found) return outcomeAt(other, found, written)
    return {...outcomeAt(other, top, written), problem: explainSearch(other, search)}
  }

  function explainSearch(other: Page, search: string): string {
    if (isTextual(search)) return NO_SUCH_LINE
    // A search after an ID looks only within that entry.
    if (findBySearch(other, search)) return 'the match is outside the entry with this ID'
    return explainMiss(other, search, meter)
  }

  /** Searching an indexed file's text raises the allowance, as reading that file would. */
  function countAsInput(other: Page): Page {
    if (!searched.has(other) && other.text === undefined) meter.input(linesOf(other).text.length)
    searched.add(other)
    return other
  }

  function readText(path: string): Lines | undefined {
    if (!texts.has(path)) {
      const text = options.read?.(path)
      meter.input(text?.length ?? 0)
      texts.set(path, text === undefined ? undefined : readLines(text))
    }
    return texts.get(path)
  }

  /** Another file is read only for a search, and parsed if its name or first line says it is Org. */
  function pageAt(path: string, search: string | undefined): Page | undefined {
    const known = fresh.get(path) ?? catalog?.pages.get(path)
    if (known) return known
    const [spelled] = catalog ? firstTwo(catalog, keyOf({kind: 'file', name: path})) : []
    if (spelled) return fresh.get(spelled[0].path) ?? spelled[0]
    const isNeeded = search && (isOrgFile(path) || search.startsWith('*'))
    const text = isNeeded ? readText(path)?.text : undefined
    if (text !== undefined && (isOrgFile(path) || modeOf(text) === 'org'))
      fresh.set(path, readPage(parse(text, page.tree.syntax), path, {text}))
    return fresh.get(path)
  }

  function followFile({name, written, search}: Reference): Outcome {
    const refusal = refuseWithheld({kind: 'file', name})
    if (refusal) return refusal
    const other = pageAt(name, search)
    if (other) {
      // The written path is not used if it spells the page's name differently, or names its folder.
      const isKept = other.path === name && !(options.locate && catalog?.pages.has(name))
      return searchIn(other, other.top, search, isKept ? written : undefined)
    }

    const isOrg = isOrgFile(name)
    const isMissing = options.exists
      ? !options.exists(name)
      : isOrg && catalog && readText(name) === undefined
    if (isMissing) {
      const show = (path: string) => relativePath(page.path, path)
      const near = isOrg && catalog ? suggestName(catalog, 'file', name, meter, show) : ''
      return {href: urlOf(name, undefined, written), file: name, problem: NOT_FOUND.file + near}
    }
    const isGuessable = isOrg || search?.startsWith('#')
    const anchor = isGuessable ? guessAnchor(search) : undefined
    const outcome = {href: urlOf(name, anchor, written), file: name}
    const lines = search && !isGuessable ? readText(name) : undefined
    if (!search || !lines) return outcome
    const position = searchText(lines, search, meter)
    return position ? {...outcome, position} : {...outcome, problem: NO_SUCH_LINE}
  }

  function followName(reference: Reference): Outcome {
    const {kind, name, search} = reference
    const here = kind === 'id' && findId(page, name)
    if (here) return search ? searchIn(page, here.scope, search) : outcomeAt(page, here)

    const indexed = catalog ? firstTwo(catalog, keyOf(reference)) : []
    const outcome = followFirst(indexed, search) ?? followUnindexed(reference)
    if (outcome) return outcome
    if (kind === 'id' && isOmitted(page, `#${name}`)) return {problem: NOT_EXPORTED}
    return {problem: NOT_FOUND[kind] + (catalog ? suggestName(catalog, kind, name, meter) : '')}
  }

  function followFirst([first, second]: Array<[Page, Place]>, search?: string) {
    const outcome = first && searchIn(first[0], first[1].scope, search)
    if (!outcome || !second) return outcome
    return {
      ...outcome,
      alternative: [second[0].path, lineOf(second[1].node) ?? []].flat().join(':')
    }
  }

  function refuseWithheld(reference: Pick<Reference, 'kind' | 'name'>): Outcome | undefined {
    if (!catalog?.withheld.has(keyOf(reference))) return undefined
    return {problem: reference.kind === 'id' ? NOT_EXPORTED : 'the file is not exported'}
  }

  function followUnindexed(reference: Reference): Outcome | undefined {
    const refusal = refuseWithheld(reference)
    if (refusal) return refusal
    const name = findUnindexed(reference, options)
    return name === undefined
      ? undefined
      : followFile({kind: 'file', name, search: reference.search})
  }

  /** Prefers a Logseq page's own name, then another page's alias, then a place in this file. */
  function followPage(reference: Reference, name: string): Outcome {
    const key = keyOf(reference)
    const all = catalog ? lookUp(catalog.names, key) : []
    const own = all.filter(([other]) => pageKeysOf(other)[0] === key)
    const outcome = followFirst(own.length > 0 ? own : all) ?? followUnindexed(reference)
    const found = outcome ? undefined : findInternal(page, name)
    return outcome ?? (found ? outcomeAt(page, found) : {problem: NOT_FOUND.page})
  }
}
