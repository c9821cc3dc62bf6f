// Where the links of Markdown lead in Org.
import type {Node} from 'mdast'
import {relativePath, resolvePath} from 'orga-elisp/file-names'
import {decodePath} from 'orga-links'
import {LINK_TYPES} from 'orga-parse'
import {visit, type WikiLink} from './mdast.js'
import {type Page, searchFor} from './page.js'

export interface Destination {
  /** The target in Org. There is none for a link that must not be one. */
  target?: string
  /** The path of the linked file, if that is no note. */
  attachment?: string
  problem?: [ruleId: string, reason: string]
}

/** The files that are converted together, by their paths from one folder. */
export interface Folder {
  pages: Map<string, Page>
  /** Whether it is known which other files there are. */
  isWhole: boolean
  has(path: string): boolean
  /** Returns the file that a wiki link in the note `from` means. */
  findByName(name: string, from: string): string | undefined
}

export const toOrgPath = (path: string): string => `${path.replace(/(?<=[^/])\.[^./]*$/, '')}.org`

const fold = (name: string) => name.normalize().toLowerCase()

export function createFolder(
  pages: Map<string, Page>,
  aliasesOf: (page: Page) => string[],
  attachments: readonly string[] | undefined
): Folder {
  const paths = new Set([...pages.keys(), ...(attachments ?? [])])
  const withoutEnd = (path: string) => toOrgPath(path).slice(0, -'.org'.length)
  const spellings = [...paths]
    .flatMap((path) =>
      (pages.has(path) ? [path, withoutEnd(path)] : [path]).map((name) => ({
        path,
        name: fold(name)
      }))
    )
    .sort((a, b) => a.name.split('/').length - b.name.split('/').length)
  const byPath = new Map(spellings.toReversed().map(({name, path}) => [name, path]))
  // A name may have any number of its folders before it.
  const byEnd = new Map(
    spellings
      .toReversed()
      .flatMap(({name, path}) =>
        name.split('/').map((_, index, parts) => [parts.slice(index).join('/'), path] as const)
      )
  )
  const byAlias = new Map(
    [...pages].flatMap(([path, page]) =>
      aliasesOf(page).map((alias) => [fold(alias), path] as const)
    )
  )
  return {
    pages,
    isWhole: attachments !== undefined,
    has: (path) => paths.has(path),
    findByName(written, from) {
      const wanted = fold(written).replace(/^\//, '')
      return byPath.get(fold(resolvePath(from, wanted))) ?? byEnd.get(wanted) ?? byAlias.get(wanted)
    }
  }
}

/** To follow one of these runs code, in Emacs or in a browser. */
const RUNS = /^(shell|elisp|eshell|javascript|vbscript|file\+sys)$/

const broken = (reason: string): Destination['problem'] => ['broken-link', reason]

function withScheme(url: string, scheme: string): Destination {
  if (RUNS.test(scheme))
    return {
      problem: ['unsafe-link', `A \`${scheme}:\` link would run code, so only its text is kept`]
    }
  const target = scheme + url.slice(scheme.length).replace(/\s/g, encodeURIComponent)
  if (LINK_TYPES.includes(scheme)) return {target}
  return {
    target,
    problem: ['link-type', `Org has no \`${scheme}:\` links unless you add that type`]
  }
}

function createResolver(page: Page, from: string, folder: Folder) {
  function inPage(fragment: string): Destination {
    const target = searchFor(page, fragment)
    if (target) return {target}
    return {target: `#${fragment}`, problem: broken(`Nothing here has the anchor \`${fragment}\``)}
  }

  /** `path` is from the folder, and `written` from the note. */
  function toFile(path: string, written: string, fragment: string): Destination {
    const other = folder.pages.get(path)
    if (other === page && fragment) return inPage(fragment)
    if (!other) {
      const target = `file:${written}${fragment && `::#${fragment}`}`
      // The list of attachments has no folders, no hidden files and nothing from outside.
      const canBeListed = !/^[./]|\/\./.test(path) && !written.endsWith('/')
      const isMissing = folder.isWhole && canBeListed && !folder.has(path)
      return isMissing
        ? {target, problem: broken(`There is no file \`${written}\``)}
        : {target, attachment: path}
    }
    const target = `file:${relativePath(from, toOrgPath(path))}`
    const search = fragment && searchFor(other, fragment)
    if (search !== undefined) return {target: search ? `${target}::${search}` : target}
    return {target, problem: broken(`\`${path}\` has no anchor \`${fragment}\``)}
  }

  function ofUrl(url: string): Destination {
    const scheme = /^([a-z][a-z\d+.-]+):/i.exec(url)?.[1]?.toLowerCase()
    if (scheme) return withScheme(url, scheme)
    if (url.startsWith('//')) return withScheme(`https:${url}`, 'https')
    const [, written = '', fragment = ''] = (/^([^?#]*)[^#]*#?(.*)/s.exec(url) ?? []).map(
      decodePath
    )
    if (!written) return inPage(fragment)
    // A site's pages are linked from its root, and without their extension.
    const path = written.startsWith('/')
      ? resolvePath('', written.slice(1))
      : resolvePath(from, written)
    const bare = path.replace(/\.html$/, '')
    const guesses = [
      path,
      `${bare}.md`,
      ...['README.md', 'index.md', 'index.html'].map((name) => resolvePath(`${path || '.'}/`, name))
    ]
    const found = guesses.find((guess) =>
      guess === path ? folder.has(guess) : folder.pages.has(guess)
    )
    if (!found) return toFile(resolvePath(from, written), written, fragment)
    return toFile(found, written.startsWith('/') ? relativePath(from, found) : written, fragment)
  }

  function ofWikiLink({value}: WikiLink): Destination {
    const [name = '', ...headings] = value.split('#').map((part) => part.trim())
    const fragment = headings.at(-1) ?? ''
    if (!name) return inPage(fragment)
    const found = folder.findByName(name, from)
    if (found) return toFile(found, relativePath(from, found), fragment)
    const isNote = /\.md$/i.test(name) || !/\.[a-z][a-z\d]{1,3}$/i.test(name)
    const written = isNote ? `${name.replace(/\.md$/i, '')}.org` : name
    const destination = toFile(resolvePath(from, written), written, '')
    const isHeading = isNote && fragment && !fragment.startsWith('^')
    return isHeading ? {...destination, target: `${destination.target}::*${fragment}`} : destination
  }

  return {ofUrl, ofWikiLink}
}

/** Find where each link and image of a page leads. The places that they reach get their names. */
export function resolveLinks(page: Page, from: string, folder: Folder): Map<Node, Destination> {
  const {ofUrl, ofWikiLink} = createResolver(page, from, folder)
  const destinations = new Map<Node, Destination>()
  visit(page.tree, (node) => {
    const source = 'referenceType' in node ? page.definitions.get(node.identifier) : node
    if (!source || destinations.has(source) || node.type === 'definition') return
    if ('url' in source) destinations.set(source, ofUrl(source.url.trim()))
    else if ((source as Node).type === 'wikiLink')
      destinations.set(source, ofWikiLink(source as Node as WikiLink))
  })
  return destinations
}
