// Works out a page's path and tags from Org's keywords and those in ox-hugo's manual.
import {posix} from 'node:path'
import {type Entry, propertyOf} from 'orga-ast'
import {splitQuoted} from 'orga-elisp/strings'
import type {Metadata} from 'orga-export'

export interface Hugo {
  /** Whether the page has a Hugo section, explicitly or through `HUGO_BASE_DIR`. */
  isPost: boolean
  /** `HUGO_BASE_DIR`, relative to the site's folder. It may be outside that folder. */
  base: string | undefined
  section: string | undefined
  bundle: string | undefined
  slug: string | undefined
  url: string | undefined
  tags: string[] | undefined
  categories: string[] | undefined
  publishDate: string | undefined
}

const unquote = (value: string | undefined) => value?.replace(/^"(.*)"$/, '$1')

/** The values of a property in an entry and in those above it, the nearest last. */
function valuesAbove(entry: Entry | undefined, key: string): string[] {
  if (!entry) return []
  return [...valuesAbove(entry.parent, key), propertyOf(entry.node, key) ?? ''].filter(Boolean)
}

/** `entry` is the subtree that the page is made from, or `undefined` for a whole file. */
export function readHugo(path: string, {keywords}: Metadata, entry: Entry | undefined): Hugo {
  const all = (name: string) => {
    const nearest = valuesAbove(entry, `EXPORT_HUGO_${name}`).slice(-1)
    return nearest.length > 0 ? nearest : (keywords[`HUGO_${name}`]?.filter(Boolean) ?? [])
  }
  const one = (name: string) => unquote(all(name).at(-1))
  const words = (name: string) => (all(name)[0] ? splitQuoted(all(name).join(' ')) : undefined)
  const folder = one('BASE_DIR')
  const section = one('SECTION') ?? (folder && 'posts')
  const fragments = valuesAbove(entry, 'EXPORT_HUGO_SECTION_FRAG')
  // Nested bundles become nested folders.
  const bundles = valuesAbove(entry, 'EXPORT_HUGO_BUNDLE')
  return {
    isPost: section !== undefined,
    base: folder && (/^[/~]/.test(folder) ? folder : posix.join(posix.dirname(path), folder, '.')),
    section: section || fragments[0] ? posix.join(section ?? '', ...fragments) : undefined,
    bundle: bundles.length > 0 ? posix.join(...new Set(bundles)) : one('BUNDLE'),
    slug: unquote(keywords.HUGO_SLUG?.at(-1)),
    url: unquote(keywords.HUGO_URL?.at(-1)),
    tags: words('TAGS'),
    categories: words('CATEGORIES'),
    publishDate: one('PUBLISHDATE')
  }
}

const EXTENSION = /\.(org|html?|md|tex|pdf)$|\/$/i

/** A page's path without an extension. `name` is its `EXPORT_FILE_NAME`. */
export function slugOf(path: string, name: string | undefined, hugo: Hugo): string {
  const {base = '..', section, bundle, slug, url} = hugo
  // If the Hugo site is in a subfolder, its pages stay in that subfolder.
  const root = /^(\.\.(\/|$)|[/~])/.test(base) ? '.' : base
  if (url) return posix.join(root, /^\/*$/.test(url) ? 'index' : url).replace(EXTENSION, '')

  const folder = section === undefined ? posix.dirname(path) : posix.join(root, section)
  const own = name ?? (bundle ? 'index' : posix.basename(path))
  const whole = posix.join(folder, bundle ?? '', own).replace(EXTENSION, '')
  // Hugo ignores the slug of a section's own page. A bundle's slug replaces the bundle's name.
  const isRenamed = slug && !/(^|\/)_index$|^index$/.test(whole)
  const renamed = isRenamed ? posix.join(whole.replace(/\/index$/, ''), '..', slug) : whole
  return renamed.replace(/(?<=^|\/)_index$|\/$/, (end) => (end === '/' ? '' : 'index'))
}

/** An Org tag can hold no hyphen or space, so ox-hugo has one, two or three `_` for `-`, ` ` and `_`. */
const decodeHugoTag = (tag: string) =>
  tag.replace(/(?<=[^_@])_{1,3}(?=[^_])/g, ({length}) => '- _'.charAt(length - 1))

/** ox-hugo's own lists replace Org's tags. A category is a tag that starts with `@`. */
export function tagsOf(own: string[], {isPost, tags, categories}: Hugo): string[] {
  const kept = own.filter((tag) => !(tag.startsWith('@') ? categories : tags))
  const marked = categories?.map((name) => `@${name}`) ?? []
  return [...new Set([...(isPost ? kept.map(decodeHugoTag) : kept), ...(tags ?? []), ...marked])]
}
