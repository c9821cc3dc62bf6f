// The works in a set of bibliography files, whichever format each file has.
import {type Meter, reasonOf} from 'orga-meter'
import {plainText} from '../rich-text.js'
import {type BibtexEntry, parseBibtex} from './bibtex.js'
import {type Item, toItem} from './items.js'
import {familyOf, fullName, type Name, splitList} from './names.js'
import {texToRichText} from './tex.js'

export interface BibliographyFile {
  path: string
  text: string
}

export interface Problem {
  path: string
  /** The key of the entry that is lost, if it could be read. */
  key?: string | undefined
  /** With the file's name and the place in it. */
  reason: string
}

export interface Database {
  /** Of several entries with one key, the first. */
  entries: Map<string, BibtexEntry | {item: Item}>
  repeated: Set<string>
  problems: Problem[]
  /** The characters that `@string` definitions have added. */
  expanded: number
}

export interface Work {
  key: string
  /** The BibTeX type, or else that of CSL. */
  type: string
  item: Item
  /** With the fields that it inherits, if it is from a BibTeX file. */
  entry?: BibtexEntry
  /** Its authors or editors, as the file writes them. */
  names: string
  /** The same, each up to its first comma. */
  families: string[]
  year: string
  /** Where it appeared, as rich text. */
  source: string
}

export const isJson = ({path, text}: BibliographyFile): boolean =>
  /\.json$/i.test(path) || /^\s*\[\s*[{\]]/.test(text)

const isRecord = (value: unknown): value is Item => typeof value === 'object' && value !== null

export const asText = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : ''

function add({entries, repeated}: Database, key: string, entry: BibtexEntry | {item: Item}): void {
  if (entries.has(key)) repeated.add(key)
  else entries.set(key, entry)
}

function addJson(database: Database, {path, text}: BibliographyFile): void {
  const fail = (why: string) => void database.problems.push({path, reason: `${path}: ${why}`})
  let data: unknown
  try {
    data = JSON.parse(text.replace(/^\ufeff/, ''))
  } catch (error) {
    // The engine's message may quote the file, which need not be a bibliography at all.
    const place = /at position \d+/.exec(reasonOf(error))?.[0]
    fail(`it is not valid JSON${place ? ` ${place}` : ''}`)
    return
  }
  if (!Array.isArray(data)) fail('expected a list of CSL-JSON items')
  else
    for (const [index, item] of data.entries()) {
      const key = isRecord(item) && asText(item.id)
      if (key) add(database, key, {item})
      else fail(`item ${index + 1} has no \`id\``)
    }
}

/** Returns a function from an offset to `line:column`. It is quick for offsets near the last one. */
function locator(text: string): (offset: number) => string {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({index}) => index + 1)]
  let line = 0
  return (offset) => {
    while ((starts[line + 1] ?? Infinity) <= offset) line++
    while ((starts[line] ?? 0) > offset) line--
    return `${line + 1}:${offset - (starts[line] ?? 0) + 1}`
  }
}

export function createDatabase(files: readonly BibliographyFile[], meter: Meter): Database {
  const database: Database = {entries: new Map(), repeated: new Set(), problems: [], expanded: 0}
  const strings = new Map<string, string>()
  function onUse(length: number): void {
    meter.output(length)
    database.expanded += length
  }
  for (const file of files) {
    const {path, text} = file
    if (isJson(file)) {
      addJson(database, file)
      continue
    }
    const {entries, broken} = parseBibtex(text, {strings, onUse})
    for (const entry of entries) add(database, entry.key, entry)
    const locate = locator(broken.length > 0 ? text : '')
    for (const {key, offset, reason} of broken)
      database.problems.push({path, key, reason: `${path}:${locate(offset)}: ${reason}`})
  }
  return database
}

/** The fields that an entry does not inherit. */
const NOT_INHERITED = /^(?:title|subtitle|shorttitle|doi|crossref|xdata)$/

/** An entry has the fields that it lacks from its `crossref` and its `xdata`, and from theirs. */
function withInherited({entries}: Database, entry: BibtexEntry, meter: Meter): BibtexEntry {
  const fields = new Map(entry.fields)
  // The set grows as it is read, and has each entry once even if they refer to each other.
  const line = new Set([entry])
  for (const each of line) {
    for (const [name, value] of each.fields) {
      meter.work(value.length + 20)
      const own = name === 'title' && each !== entry ? 'booktitle' : name
      if (!fields.has(own) && !NOT_INHERITED.test(own)) fields.set(own, value)
      if (name !== 'crossref' && name !== 'xdata') continue
      for (const key of value.split(',')) {
        const parent = entries.get(key.trim())
        if (parent && 'fields' in parent) line.add(parent)
      }
    }
  }
  return {...entry, fields}
}

function yearOf({issued}: Item): string {
  if (!isRecord(issued)) return /\d{4}/.exec(asText(issued))?.[0] ?? ''
  const parts = issued['date-parts']
  const written = asText(issued.literal ?? issued.raw)
  return (Array.isArray(parts) && asText(parts[0]?.[0])) || (/\d{4}/.exec(written)?.[0] ?? written)
}

/** A name in a JSON file may hold anything, so only its parts that are text are kept. */
const toName = (given: Item): Name =>
  Object.fromEntries(
    Object.entries(given).flatMap(([part, value]) => (asText(value) ? [[part, asText(value)]] : []))
  )

/** The authors of a work, or else its editors. */
export function namesOf({author, editor}: Item): Name[] {
  const [list = []] = [author, editor].filter(Array.isArray).filter(({length}) => length > 0)
  return list.filter(isRecord).map(toName)
}

function fromJson(key: string, item: Item): Work {
  const names = namesOf(item)
  return {
    key,
    type: asText(item.type),
    item,
    names: names.map(fullName).join(' and '),
    families: names.map(familyOf),
    year: yearOf(item),
    source: asText(item.publisher) || asText(item['container-title'])
  }
}

const SOURCES = ['publisher', 'journal', 'journaltitle', 'institution', 'school', 'booktitle']

function fromBibtex(entry: BibtexEntry): Work {
  const {key, type, fields} = entry
  const item = toItem(entry)
  const textOf = (tex: string) => plainText(texToRichText(tex))
  const names = splitList(fields.get('author') || fields.get('editor') || '')
  return {
    key,
    type,
    item,
    entry,
    names: names.map(textOf).join(' and '),
    families: names.map((name) =>
      textOf(name.startsWith('{') && name.endsWith('}') ? name : name.replace(/(?<!\\),.*/, ''))
    ),
    year: textOf(fields.get('year') ?? '') || yearOf(item),
    source: texToRichText(SOURCES.map((name) => fields.get(name)).find(Boolean) ?? '')
  }
}

/** Only what is cited is converted, so that a large bibliography costs little. */
export function findWork(database: Database, key: string, meter: Meter): Work | undefined {
  const entry = database.entries.get(key)
  if (!entry) return undefined
  return 'item' in entry
    ? fromJson(key, entry.item)
    : fromBibtex(withInherited(database, entry, meter))
}
