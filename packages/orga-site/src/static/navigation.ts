// What a page shows of the folders around it. Its size does not grow with the site's.

import {clip, type NavLink} from '../markup.js'
import type {Page} from '../types.js'
import type {Directory} from './plan.js'

/** An entry in the tree of folders. Only the folders that the page lies in have `children`. */
export interface Branch extends NavLink {
  isFolder: boolean
  children?: Branch[]
  /** The number of entries that are left out here. `url` leads to them. */
  omitted?: number
}

export interface Navigation {
  /** The folders that the page lies in, from the top down, without the site itself. */
  breadcrumbs: NavLink[]
  explorer: Branch[]
  previous?: NavLink | undefined
  next?: NavLink | undefined
}

/** How many folders, and how many pages, the tree shows of one folder. */
const SHOWN = 15

/** Long titles are clipped, because the navigation of many pages repeats them. */
const NAME_LENGTH = 120

export const navLinkOf = ({url, metadata}: Page): NavLink => ({
  name: clip(metadata.title, NAME_LENGTH),
  url
})

const folderOf = ({name, url}: Directory<Page>): NavLink => ({
  name: clip(name, NAME_LENGTH),
  url
})

const branchOf = ({name, url}: NavLink, isFolder: boolean): Branch => ({name, url, isFolder})

function around<Item>(items: Item[], index: number): Item[] {
  const start = Math.max(0, Math.min(index - (SHOWN >> 1), items.length - SHOWN))
  return items.slice(start, start + SHOWN)
}

/** `allUrl` is where the top folder is listed, and `more` is the word for what is left out. */
export function createNavigator(
  directories: Map<string, Directory<Page>>,
  allUrl: string,
  more: string
): (url: string) => Navigation {
  const root = directories.get('')
  /** Maps a URL to its parent folder, and to its index among the pages or folders there. */
  const places = new Map<string, {parent: Directory<Page>; index: number; own?: Directory<Page>}>()
  for (const parent of directories.values()) {
    for (const [index, {url}] of parent.pages.entries()) places.set(url, {parent, index})
    for (const [index, own] of parent.directories.entries())
      places.set(own.url, {parent, index, own})
  }

  function branchesOf(directory: Directory<Page>, trail: string[]): Branch[] {
    const [step = '', ...rest] = trail
    const {index = 0, own} = places.get(step) ?? {}
    const branches: Branch[] = [
      ...around(directory.directories, own ? index : 0).map((each) => {
        const branch = branchOf(folderOf(each), true)
        if (each === own) branch.children = branchesOf(each, rest)
        return branch
      }),
      ...around(directory.pages, own ? 0 : index).map((page) => branchOf(navLinkOf(page), false))
    ]
    const omitted = directory.directories.length + directory.pages.length - branches.length
    const url = directory === root ? allUrl : directory.url
    return omitted > 0 ? [...branches, {name: more, url, isFolder: false, omitted}] : branches
  }

  return (url) => {
    const place = places.get(url)
    const breadcrumbs: NavLink[] = []
    for (let above = place?.parent; above?.parent; above = above.parent)
      breadcrumbs.unshift(folderOf(above))
    const sibling = (step: number) => {
      const page = place && !place.own && place.parent.pages[place.index + step]
      return page ? navLinkOf(page) : undefined
    }
    const trail = [...breadcrumbs.map((each) => each.url), url]
    const explorer = root ? branchesOf(root, trail) : []
    return {breadcrumbs, explorer, previous: sibling(-1), next: sibling(1)}
  }
}
