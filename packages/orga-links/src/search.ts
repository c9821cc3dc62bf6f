// Finds what a link names within one Org file.

import Slugger from 'github-slugger'
import type {Headline, OrgNode} from 'orga-ast'
import {codeLines, toSearchText, toText} from 'orga-ast'
import {groupBy} from 'orga-elisp/sequences'
import type {Meter} from 'orga-meter'
import type {Position} from 'unist'
import {anchorsOf, coderefAnchor} from './anchors.js'
import {cached, headingIn, type Label, type Page, type Place, type Scope, titleIn} from './page.js'
import {createSuggest} from './suggest.js'
import {searchTextOf, squeeze, unescaped} from './titles.js'
import {decodePath} from './url.js'

export interface Found extends Place {
  /** Set if the place is only a part of the node, such as one line. */
  position?: Position | undefined
  /** The label of a line of code. */
  coderef?: string
  /** Set if only an export's anchor matches. Emacs cannot follow such a link. */
  isAnchor?: true
  /** Another place that matches too, which makes the link ambiguous. */
  alternative?: OrgNode | undefined
}

const tidy = (text: string) => squeeze(unescaped(text))
const fold = (text: string) => tidy(text).toLowerCase()

const labelsBy = (keyOf: (text: string) => string, ...kinds: Array<Label['kind']>) =>
  cached((page) =>
    groupBy(
      page.labels.filter(({kind}) => kinds.includes(kind)),
      ({text}) => keyOf(text)
    )
  )

// Emacs's export treats `ID` and `CUSTOM_ID` alike, and uses the first name or target that matches.
const byId = labelsBy(String, 'id', 'custom-id')
const byName = labelsBy(tidy, 'target', 'name', 'results')
const byRadio = labelsBy(fold, 'radio')
const byFoldedTarget = labelsBy(fold, 'target')
const byFoldedName = labelsBy(fold, 'name')
const titlesBy = (keyOf: (text: string) => string) =>
  cached((page) => groupBy(page.headlines, ({node}) => keyOf(searchTextOf(headingIn(page, node)))))
const byTitle = titlesBy(tidy)
const byFoldedTitle = titlesBy(fold)

/**
 * Headlines by the anchors that an export and GitHub give them, which tables of contents made by
 * toc-org link to. GitHub counts a headline's keyword and cookies among its words.
 */
const byFragment = cached((page) => {
  const found = new Map<string, Found[]>()
  const [plain, whole] = [new Slugger(), new Slugger()]
  const spellings = [
    (node: Headline) => anchorsOf(page).get(node) ?? '',
    (node: Headline) => plain.slug(titleIn(page, node)),
    (node: Headline) => whole.slug(`${node.todoKeyword ?? ''} ${toText(node.children[0])}`.trim())
  ]
  for (const spell of spellings) {
    for (const place of page.headlines) {
      const fragment = spell(place.node)
      if (!found.has(fragment)) found.set(fragment, [{...place, isAnchor: true}])
    }
  }
  return found
})

const byCoderef = cached((page) => {
  const found = page.listings.flatMap(({node, scope}) => {
    const first = (node.position?.start.line ?? 0) + (node.affiliated?.length ?? 0) + 1
    return codeLines(node).flatMap(({coderef}, index) => {
      const point = {line: first + index, column: 1}
      const position = node.position && {start: point, end: {...point}}
      return coderef ? {node, scope, coderef: coderef.label, position} : []
    })
  })
  return groupBy(found, ({coderef}) => coderef)
})

type Places = ReadonlyArray<Found & {kind?: string}>

const firstInScopes = new WeakMap<Places, Map<Scope, Places>>()

/**
 * The first two places below an entry. It is cached, because many entries may use the same name.
 */
function firstWithin(places: Places, top: Scope): Places | undefined {
  let byScope = firstInScopes.get(places)
  if (!byScope) {
    byScope = new Map()
    for (const place of places) {
      for (let scope: Scope | undefined = place.scope; scope; scope = scope.parent) {
        const earlier = byScope.get(scope) ?? []
        if (earlier.length < 2) byScope.set(scope, [...earlier, place])
      }
    }
    firstInScopes.set(places, byScope)
  }
  return byScope.get(top)
}

function pick(places: Places | undefined, within?: Scope): Found | undefined {
  const [first, second] = (places && within?.parent ? firstWithin(places, within) : places) ?? []
  // A block shares its name with its results, and an `ID` may equal the headline's `CUSTOM_ID`.
  const isAmbiguous =
    second && second.node !== first?.node && second.kind !== 'results' && first?.kind !== 'results'
  return first && {...first, alternative: isAmbiguous ? second.node : undefined}
}

export const findId = (page: Page, id: string): Found | undefined => pick(byId(page).get(id))

export const findRadio = (page: Page, text: string): Found | undefined =>
  pick(byRadio(page).get(fold(text)))

function findTitle(page: Page, title: string, within?: Scope): Found | undefined {
  return (
    pick(byTitle(page).get(tidy(title)), within) ??
    pick(byFoldedTitle(page).get(fold(title)), within)
  )
}

function findTyped(page: Page, search: string, within?: Scope): Found | undefined {
  if (search.startsWith('#')) {
    const id = search.slice(1)
    return pick(byId(page).get(id) ?? byFragment(page).get(decodePath(id).toLowerCase()), within)
  }
  if (search.startsWith('*')) return findTitle(page, toSearchText(search.slice(1)), within)
  return pick(byCoderef(page).get(search.slice(1, -1)), within)
}

/** Whether a search says what kind of thing it is for: `#id`, `*Heading` or `(coderef)`. */
export const isTypedSearch = (search: string): boolean => /^(?:[#*]|\(.*\)$)/s.test(search)

/** An internal link, found as Emacs's exporter finds it. */
export function findInternal(page: Page, search: string): Found | undefined {
  if (isTypedSearch(search)) return findTyped(page, search)
  const labels = byName(page).get(tidy(search)) ?? byFoldedTarget(page).get(fold(search))
  return pick(labels) ?? findTitle(page, search)
}

/** The search after `::`, found as Emacs finds it when the link is followed. */
export function findBySearch(page: Page, search: string, within?: Scope): Found | undefined {
  if (isTypedSearch(search)) return findTyped(page, search, within)
  return (
    pick(byFoldedTarget(page).get(fold(search)), within) ??
    pick(byFoldedName(page).get(fold(search)), within) ??
    findTitle(page, toSearchText(search), within)
  )
}

export function anchorOf(page: Page, {node, coderef}: Found): string | undefined {
  if (coderef) return coderefAnchor(coderef)
  return node.type === 'root' ? undefined : anchorsOf(page).get(node)
}

const similar = (table: (page: Page) => ReadonlyMap<string, unknown>) =>
  cached((page) => createSuggest(table(page).keys()))
const similarId = similar(byId)
const similarName = similar(byName)
const similarTitle = similar(byTitle)
const similarCoderef = similar(byCoderef)

export const NOT_EXPORTED = 'the entry is not exported'

const omittedFrom = cached(({excerpt}) => new Set(excerpt?.omitted?.map(fold)))

export const isOmitted = (page: Page, search: string): boolean =>
  omittedFrom(page).has(fold(isTypedSearch(search) ? search : `*${search}`))

/** Why a search found nothing, with a near match where there is one. */
export function explainMiss(page: Page, search: string, meter: Meter): string {
  if (isOmitted(page, search)) return NOT_EXPORTED
  const name = search.slice(1)
  const marked = (near: string) => search.charAt(0) + near
  if (search.startsWith('#'))
    return `no headline has this custom ID${similarId(page)(name, meter, marked)}`
  if (search.startsWith('*'))
    return `no headline has this title${similarTitle(page)(name, meter, marked)}`
  if (isTypedSearch(search))
    return `no line of code has this label${similarCoderef(page)(name.slice(0, -1), meter)}`
  const near = similarName(page)(search, meter) || similarTitle(page)(search, meter)
  const type = /^[a-z][\w+-]*(?=:\S)/.exec(search)?.[0]
  const unknown = type && !near ? `, and \`${type}\` is no known link type` : ''
  return `no target, name or headline matches${unknown}${near}`
}
