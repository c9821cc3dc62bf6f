import {type Headline, type Keyword, propertiesOf, type Root} from 'orga-ast'
import {groupBy} from 'orga-elisp/sequences'
import {
  type OptionValue,
  parseExportOptions,
  readVisibilityRules,
  type VisibilityRules
} from 'orga-links'
import type {Context} from './options.js'

/**
 * The settings of an export. In parentheses is the item of `#+OPTIONS` that sets each. A format can
 * have other defaults.
 */
export interface ExportSettings extends VisibilityRules {
  /** Use the language's quotation marks (`'`). Default: `false`. */
  smartQuotes: boolean
  /** Apply bold and other emphasis. Otherwise the markers are text (`*`). Default: `true`. */
  emphasis: boolean
  /** Replace `--`, `---`, `...` and `\-` (`-`). Default: `true`. */
  specialStrings: boolean
  /** Show lines that start with a colon (`:`). Default: `true`. */
  fixedWidth: boolean
  /** Show timestamps in a paragraph that has nothing else (`<`). Default: `true`. */
  timestamps: boolean | 'active' | 'inactive'
  /** Make each line end a line break (`\n`). Default: `false`. */
  preserveBreaks: boolean
  /**
   * Apply subscripts and superscripts, or with `{}` only those in braces (`^`). Default: `true`.
   */
  scripts: boolean | '{}'
  /** Show the author (`author`). Default: `true`. */
  author: boolean
  /**
   * `mark` highlights broken links, and `false` makes their messages errors (`broken-links`).
   * Default: `true`.
   */
  brokenLinks: boolean | 'mark'
  /** Show `CLOCK` lines (`c`). Default: `false`. */
  clocks: boolean
  /**
   * Show drawers, or those listed. `not` first inverts the list (`d`). Default: all but `LOGBOOK`.
   */
  drawers: boolean | string[]
  /** Show the date (`date`). Default: `true`. */
  date: boolean
  /** Replace entities such as `\alpha` (`e`). Default: `true`. */
  entities: boolean
  /** Show the email address (`email`). Default: `false`. */
  email: boolean
  /** Show footnotes (`f`). Default: `true`. */
  footnotes: boolean
  /** The deepest level in `toc:t` and `#+TOC` (`H`). Default: 3. */
  headlineLevels: number
  /** Show inline tasks (`inline`). Default: `true`. */
  inlinetasks: boolean
  /** Number the headlines. A number is the deepest level (`num`). Default: `false`. */
  sectionNumbers: boolean | number
  /** Show `SCHEDULED`, `DEADLINE` and `CLOSED` (`p`). Default: `false`. */
  planning: boolean
  /** Show priorities (`pri`). Default: `false`. */
  priorities: boolean
  /** Show properties, or those listed (`prop`). Default: `false`. */
  properties: boolean | string[]
  /** Show statistics cookies such as `[1/3]` (`stat`). Default: `true`. */
  cookies: boolean
  /** Show tags, or show them except in tables of contents (`tags`). Default: `true`. */
  tags: boolean | 'not-in-toc'
  /** Show LaTeX fragments and environments, or show their source (`tex`). Default: `true`. */
  latex: boolean | 'verbatim'
  /** Record in a complete page when it was made (`timestamp`). Default: `false`. */
  creationTime: boolean
  /** Show the title (`title`). Default: `true`. */
  title: boolean
  /** Add a table of contents. A number is its depth (`toc`). Default: `false`. */
  toc: boolean | number
  /** Show TODO keywords (`todo`). Default: `true`. */
  todo: boolean
  /** Show tables (`|`). Default: `true`. */
  tables: boolean
  /** The language of labels and quotation marks (`#+LANGUAGE`). Default: `en`. */
  language: string
}

/** A setting that a document can change with an item of `#+OPTIONS`, or with a keyword. */
export interface SettingDefinition<Value = OptionValue> {
  default: Value
  /** The item of `#+OPTIONS` that sets it, in lower case. */
  option?: string
  /**
   * The words that the item takes besides `t` and `nil`. `number`, `string` and `list` allow any
   * value of that kind. Any other value counts as `t`, or is ignored if the default is a number or
   * a string.
   */
  values?: readonly string[]
  /**
   * The keyword that sets it, in upper case. The last line counts, or all if the default is a list.
   */
  keyword?: string
}

type Definitions = Record<string, SettingDefinition<unknown>>

const item = (option: string, fallback: OptionValue, ...values: string[]) => ({
  option,
  default: fallback,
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

function readItem({default: fallback, values = []}: Definitions[string], value: OptionValue) {
  const kind = Array.isArray(value) ? 'list' : typeof value
  const isWord =
    typeof value === 'string' && values.includes(value) && !/^(list|number)$/.test(value)
  if (isWord || values.includes(kind)) return value
  // As in Lisp, any value but `nil` is true.
  return typeof fallback === 'number' || typeof fallback === 'string' ? undefined : value !== false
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

/** Merges the defaults, the caller's options, each of `layers` and `force`. Later ones override. */
export function resolveSettings(context: Context, ...layers: Lines[]): ExportSettings {
  const {format, force} = context
  const index = format.settings ? indexDefinitions({...SHARED, ...format.settings}) : SHARED_INDEX
  const fields = {...index.defaults}
  // Lists are copied, because `isListed` caches them and the caller may change its own.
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
