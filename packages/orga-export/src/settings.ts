import {type Headline, type Keyword, propertiesOf, type Root} from 'orga-ast'
import {groupBy} from 'orga-elisp/sequences'
import {
  type OptionValue,
  parseExportOptions,
  readVisibilityRules,
  type VisibilityRules
} from 'orga-links'
import type {Context} from './options.js'

/** What `#+OPTIONS` and its neighbours can set. Each comment starts with the item's name there. */
export interface ExportSettings extends VisibilityRules {
  /** `'` */
  smartQuotes: boolean
  /** `*`; without it the markers are text. */
  emphasis: boolean
  /** `-`: `--`, `---`, `...` and `\-`. */
  specialStrings: boolean
  /** `:` */
  fixedWidth: boolean
  /** `<`: timestamps in a paragraph of their own. */
  timestamps: boolean | 'active' | 'inactive'
  /** `\n` */
  preserveBreaks: boolean
  /** `^`; with `{}`, only those in braces. */
  scripts: boolean | '{}'
  /** `author` */
  author: boolean
  /** `broken-links`; with `false` their messages are errors. */
  brokenLinks: boolean | 'mark'
  /** `c` */
  clocks: boolean
  /** `d`: all, none, these, or with `not` first, all but these. */
  drawers: boolean | string[]
  /** `date` */
  date: boolean
  /** `e` */
  entities: boolean
  /** `email` */
  email: boolean
  /** `f` */
  footnotes: boolean
  /** `H`: the deepest level of a table of contents. */
  headlineLevels: number
  /** `inline` */
  inlinetasks: boolean
  /** `num`; a number is the deepest level. */
  sectionNumbers: boolean | number
  /** `p` */
  planning: boolean
  /** `pri` */
  priorities: boolean
  /** `prop`: all, none, or these. */
  properties: boolean | string[]
  /** `stat` */
  cookies: boolean
  /** `tags` */
  tags: boolean | 'not-in-toc'
  /** `tex` */
  latex: boolean | 'verbatim'
  /** `timestamp`: whether a complete page says when it was made. */
  creationTime: boolean
  /** `title` */
  title: boolean
  /** `toc`; a number is the deepest level. */
  toc: boolean | number
  /** `todo` */
  todo: boolean
  /** `|` */
  tables: boolean
  /** `#+LANGUAGE` */
  language: string
}

/** A setting that a document can change with an item of `#+OPTIONS`, or with a keyword. */
export interface SettingDefinition<Value = OptionValue> {
  default: Value
  /** The item's name, in lower case. */
  option?: string
  /**
   * The words that the item takes beside `t` and `nil`, and `number`, `string` or `list` for any
   * value of that kind. Any other value counts as `t`, unless the default is a number or a string.
   */
  values?: readonly string[]
  /** In upper case. The last line counts, or every line if the default is a list. */
  keyword?: string
}

type Definitions = Record<string, SettingDefinition<unknown>>

const item = (option: string, usual: OptionValue, ...values: string[]) => ({
  option,
  default: usual,
  values
})

const SHARED: Record<Exclude<keyof ExportSettings, keyof VisibilityRules>, SettingDefinition> = {
  smartQuotes: item("'", false),
  emphasis: item('*', true),
  specialStrings: item('-', true),
  fixedWidth: item(':', true),
  timestamps: item('<', true, 'active', 'inactive'),
  preserveBreaks: item('\\n', false),
  scripts: item('^', true, '{}'),
  author: item('author', true),
  brokenLinks: item('broken-links', true, 'mark'),
  clocks: item('c', false),
  drawers: item('d', ['not', 'LOGBOOK'], 'list'),
  date: item('date', true),
  entities: item('e', true),
  email: item('email', false),
  footnotes: item('f', true),
  headlineLevels: item('h', 3, 'number'),
  inlinetasks: item('inline', true),
  sectionNumbers: item('num', false, 'number'),
  planning: item('p', false),
  priorities: item('pri', false),
  properties: item('prop', false, 'list'),
  cookies: item('stat', true),
  tags: item('tags', true, 'not-in-toc'),
  latex: item('tex', true, 'verbatim'),
  creationTime: item('timestamp', false),
  title: item('title', true),
  toc: item('toc', false, 'number'),
  todo: item('todo', true),
  tables: item('|', true),
  language: {keyword: 'LANGUAGE', default: 'en'}
}

type Lines = ReadonlyArray<{key: string; value: string}>

function readItem({default: usual, values = []}: Definitions[string], value: OptionValue) {
  const kind = Array.isArray(value) ? 'list' : typeof value
  const isWord =
    typeof value === 'string' && values.includes(value) && !/^(list|number)$/.test(value)
  if (isWord || values.includes(kind)) return value
  // As in Lisp, any value but `nil` is true.
  return typeof usual === 'number' || typeof usual === 'string' ? undefined : value !== false
}

/** The definitions by the names that a document uses, and the defaults by field. */
function indexDefinitions(definitions: Definitions) {
  const all = Object.entries(definitions)
  const defaults: Record<string, unknown> = {
    ...readVisibilityRules([]),
    ...Object.fromEntries(all.map(([field, each]) => [field, each.default]))
  }
  return {
    byOption: groupBy(all, ([, {option}]) => option),
    byKeyword: new Map(all.map((entry) => [entry[1].keyword, entry])),
    fields: new Set([...Object.keys(defaults), 'secretTags']),
    defaults,
    lists: Object.entries(defaults).filter(([, value]) => Array.isArray(value))
  }
}

const SHARED_INDEX = indexDefinitions(SHARED)

function fromLines(lines: Lines, {byOption, byKeyword}: typeof SHARED_INDEX) {
  const settings: Record<string, unknown> = {}
  for (const {key, value} of lines) {
    const [field, definition] = (value && byKeyword.get(key)) || []
    if (field) {
      const earlier = settings[field]
      if (Array.isArray(earlier)) earlier.push(value)
      else settings[field] = Array.isArray(definition?.default) ? [value] : value
    }
    for (const [name, given] of key === 'OPTIONS' ? parseExportOptions(value) : []) {
      for (const [field, definition] of byOption.get(name.toLowerCase()) ?? []) {
        const setting = readItem(definition, given)
        if (setting !== undefined) settings[field] = setting
      }
    }
  }
  return settings
}

/** From weak to strong: the defaults, the caller's options, each of `layers`, and `force`. */
export function resolveSettings(context: Context, ...layers: Lines[]): ExportSettings {
  const {format, force} = context
  const index = format.settings ? indexDefinitions({...SHARED, ...format.settings}) : SHARED_INDEX
  const fields = {...index.defaults}
  // Lists are copied, as the caller may change its own and `isListed` remembers them.
  const apply = (entries: Iterable<[string, unknown]>) => {
    for (const [field, value] of entries)
      if (index.fields.has(field) && value !== undefined)
        fields[field] = Array.isArray(value) ? [...value] : value
  }
  apply(index.lists)
  apply(Object.entries(format.defaults ?? {}))
  apply(Object.entries(context))
  // Every field has its default by now.
  const settings = fields as object as ExportSettings
  for (const lines of layers.filter(({length}) => length > 0))
    Object.assign(settings, readVisibilityRules(lines, settings), fromLines(lines, index))
  apply(Object.entries(force ?? {}))
  return settings
}

/** A subtree's `EXPORT_` properties, as the keywords that they stand for. */
export function exportProperties(owner: Root | Headline): Keyword[] {
  if (owner.type === 'root') return []
  const {position} = owner.children[0]
  return [...propertiesOf(owner)].flatMap(([key, value]) =>
    key.startsWith('EXPORT_') ? {type: 'keyword', key: key.slice(7), value, position} : []
  )
}

const namesIn = new WeakMap<string[], Set<string>>()

/** Whether a setting such as `drawers` shows what has this name. */
export function isListed(name: string, setting: boolean | string[]): boolean {
  if (!Array.isArray(setting)) return setting
  const names = namesIn.get(setting) ?? new Set(setting.map((other) => other.toUpperCase()))
  namesIn.set(setting, names)
  return names.has(name.toUpperCase()) !== (setting[0] === 'not')
}
