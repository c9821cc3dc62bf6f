// In a Logseq graph, `[[Name]]` leads to the page of that name, and `((id))` to a block.
import {
  type Holder,
  keywordValues,
  type Link,
  type OrgNode,
  type OrgObject,
  propertyOf,
  type Root,
  type Text,
  walk,
  weekday
} from 'orga-ast'
import {stem} from 'orga-elisp/file-names'
import {MONTHS, WEEKDAYS} from 'orga-elisp/time'
import {squeeze} from './titles.js'
import type {LogseqGraph} from './types.js'
import {decodePath} from './url.js'

const JOURNAL_TITLE = 'MMM do, yyyy'

const ordinal = (day: number) =>
  day + ((Math.floor(day / 10) !== 1 && ['', 'st', 'nd', 'rd'][day % 10]) || 'th')

function formatDay(format: string, year: number, month: number, day: number): string {
  const spell = (names: readonly string[], index: number, letters: string) =>
    names[index]?.slice(0, letters.length > 3 ? undefined : 3) ?? ''
  return format.replace(/do|d+|M+|y+|E+/g, (letters) => {
    if (letters === 'do') return ordinal(day)
    if (letters[0] === 'y') return String(year)
    if (letters[0] === 'E') return spell(WEEKDAYS, weekday({year, month, day}), letters)
    if (letters.startsWith('MMM')) return spell(MONTHS, month - 1, letters)
    return String(letters[0] === 'M' ? month : day).padStart(letters.length, '0')
  })
}

/** A journal also has its default title, which links from before a change of format still use. */
function journalNames(name: string, {journalTitle = JOURNAL_TITLE}: LogseqGraph): string[] {
  const [, year, month, day] = (/^(\d{4})[_-]?(\d\d)[_-]?(\d\d)$/.exec(name) ?? []).map(Number)
  if (!year || !month || !day || month > 12) return []
  return [journalTitle, JOURNAL_TITLE].map((format) => formatDay(format, year, month, day))
}

/** The key by which page names are compared. It has the folder, so that graphs stay separate. */
export const pageKeyOf = (name: string, {folder}: LogseqGraph): string =>
  `${folder}\n${squeeze(name).toLowerCase()}`

/**
 * In a file name, `___` is a slash, as is a dot in older graphs. Other characters are %-encoded.
 */
export function namesOfFile(path: string, graph: LogseqGraph): string[] {
  const name = stem(path)
  const spellings = [name.replace(/___$/, '').replaceAll('___', '/'), name.replaceAll('.', '/')]
  return [...journalNames(name, graph), ...spellings.map(decodePath)]
}

/** The names of a page. Its own comes first, and then its aliases. */
export function namesOfPage(tree: Root, path: string, graph: LogseqGraph): string[] {
  const valuesOf = (key: string) => keywordValues(tree, key).concat(propertyOf(tree, key) ?? [])
  const aliases = valuesOf('ALIAS').flatMap((value) =>
    Array.from(value.matchAll(/\[\[([^[\]]+)\]\]|"([^"]+)"|[^\s,，#][^,，]*/g), (found) =>
      (found[1] ?? found[2] ?? found[0]).trim()
    )
  )
  return [...valuesOf('TITLE'), ...namesOfFile(path, graph), ...aliases].filter(Boolean)
}

const UUID = '[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}'
const BLOCK = new RegExp(`\\{\\{embed +\\(\\((${UUID})\\)\\) *\\}\\}|\\(\\((${UUID})\\)\\)`, 'gi')
const BLOCK_TARGET = new RegExp(`^\\(\\((${UUID})\\)\\)$`, 'i')

/** The ID in the target of `[[((id))][description]]`. */
export const blockIdOf = (target: string): string | undefined => BLOCK_TARGET.exec(target)?.[1]

/** Splits a text node, so that each block reference in it becomes an `id:` link. */
export function splitBlockReferences(node: Text): Array<Text | Link> {
  const {value, position} = node
  if (!value.includes('((')) return [node]
  const pieces: Array<Text | Link> = []
  let done = 0
  for (const {0: whole, 1: embedded, 2: id = embedded, index} of value.matchAll(BLOCK)) {
    if (index > done) pieces.push({...node, value: value.slice(done, index)})
    pieces.push({type: 'link', format: 'bracket', target: `id:${id}`, children: [], position})
    done = index + whole.length
  }
  return done < value.length ? [...pieces, {...node, value: value.slice(done)}] : pieces
}

/** Removes the `{{embed` and `}}` around a link. */
function unwrapEmbeds(objects: readonly OrgNode[]): void {
  objects.forEach((node, index) => {
    const [before, after] = [objects[index - 1], objects[index + 1]]
    if (node.type !== 'link' || before?.type !== 'text' || after?.type !== 'text') return
    const [opening, closing] = [/\{\{embed +$/, /^ *\}\}/]
    if (!opening.test(before.value) || !closing.test(after.value)) return
    before.value = before.value.replace(opening, '')
    after.value = after.value.replace(closing, '')
  })
}

/**
 * Changes Logseq's `((id))` and `{{embed …}}`, which Org parses as text, into links in the tree.
 */
export function linkBlockReferences(tree: OrgNode): void {
  walk(tree, (node) => {
    if (node.type === 'link') return false
    const holder: Holder = node
    const {children} = holder
    if (!children?.some(({type}) => type === 'text')) return true
    unwrapEmbeds(children)
    const linked = (children as OrgObject[]).flatMap((child): OrgObject[] =>
      child.type === 'text' ? splitBlockReferences(child) : [child]
    )
    Object.assign(node, {children: linked})
    return true
  })
}
