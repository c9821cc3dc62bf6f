// Finds a CSL style and its locale, and starts citeproc with them.
import {dirname, resolvePath} from 'orga-elisp/file-names'
import type {Item} from '../bibliography/items.js'
import {readFile} from '../sources.js'
import type {Job} from '../types.js'

export interface CitationItem {
  id: string
  prefix?: string
  suffix?: string
  locator?: string
  label?: string
  'suppress-author'?: boolean
  'author-only'?: boolean
}

export interface Cluster {
  citationID: string
  citationItems: CitationItem[]
  properties: {noteIndex: number}
}

/** The parts of citeproc's engine that are used here. */
export interface Engine {
  sys: {retrieveItem(id: string): Item | undefined}
  opt: {xclass: string}
  citation: {opt: {layout_prefix?: string; layout_suffix?: string}}
  restoreProcessorState(clusters: []): void
  rebuildProcessorState(
    clusters: Cluster[],
    format: 'html',
    uncited: string[]
  ): Array<[id: string, note: number, text: string]>
  makeCitationCluster(items: CitationItem[]): string
  makeBibliography(filter?: {
    select: Array<{field: string; value: string}>
  }): false | [{entry_ids: Array<[string]>}, string[]]
}

type EngineClass = new (system: object, style: string, language: string, force: boolean) => Engine

export interface Style {
  xml: string
  language: string
  /** By language. American English is always among them, since citeproc falls back on it. */
  locales: Map<string, string>
}

/** The regions of those languages whose usual locale is not like `de-DE`. */
// biome-ignore format: a table
const REGIONS = new Map(Object.entries({
  af: 'ZA', ca: 'AD', cs: 'CZ', cy: 'GB', da: 'DK', el: 'GR', en: 'US', et: 'EE', fa: 'IR', he: 'IL',
  hi: 'IN', ja: 'JP', ko: 'KR', nb: 'NO', nn: 'NO', sl: 'SI', sr: 'RS', sv: 'SE', uk: 'UA', vi: 'VN',
  zh: 'CN'
}))

const own = (table: Record<string, string> | undefined, name: string) =>
  table && Object.hasOwn(table, name) ? table[name] : undefined

/** Returns the first of these files that exists beside the document, or else in `cslFolder`. */
function findFile({context, options}: Job, names: string[]) {
  const starts = [context.file?.path, ...(options.cslFolder ? [`${options.cslFolder}/`] : [])]
  for (const start of starts) {
    for (const name of names) {
      const text = readFile(context, resolvePath(start, name), name)
      if (text !== undefined) return text
    }
  }
  return undefined
}

function findXml(job: Job, name: string): string {
  const bare = name.replace(/\.csl$/, '')
  const xml = findFile(job, [`${bare}.csl`]) ?? own(job.options.cslStyles, bare)
  if (xml === undefined) throw new Error(`there is no file \`${bare}.csl\``)
  if (!/<style\b/.test(xml)) throw new Error(`\`${bare}.csl\` is not a CSL style`)
  return xml
}

/** Most journals' styles only name another one, which has to be there too. */
function findIndependent(job: Job, name: string, xml: string): string {
  const link = /<link\b[^<>]*independent-parent[^<>]*>/.exec(xml)?.[0]
  const parent = link && /([\w-]+)["']/.exec(/href=\S+/.exec(link)?.[0] ?? '')?.[1]
  return parent ? findXml(job, dirname(name) + parent) : xml
}

/** Throws an error that says what is missing. */
export function findStyle(job: Job): Style {
  const name = job.style || 'apa'
  const named = findXml(job, name)
  const xml = findIndependent(job, name, named)
  const locales = new Map<string, string>()
  function hasLocale(language: string): boolean {
    const file = `locales-${language}.xml`
    const names = [file, dirname(name) + file]
    const text = findFile(job, names) ?? own(job.options.cslLocales, language)
    if (text) locales.set(language, text)
    return Boolean(text)
  }
  if (!hasLocale('en-US'))
    throw new Error(
      'there is no locale; put `locales-en-US.xml` beside the style, or run `npm install @citation-js/plugin-csl`'
    )

  // The document's language counts. If it has none, that of the style does, and then its parent's.
  const {keywords, settings} = job.document
  const isSet = settings.language !== 'en' || keywords.some(({key}) => key === 'LANGUAGE')
  const wanted = (!isSet && /default-locale="([\w-]+)"/.exec(named + xml)?.[1]) || settings.language
  const [, base = 'en', region] =
    /^([a-z]{2,3})(?:[-_]([a-z]{2}))?\b/.exec(wanted.toLowerCase()) ?? []
  const usual = `${base}-${REGIONS.get(base) ?? base.toUpperCase()}`
  const language = [region ? `${base}-${region.toUpperCase()}` : usual, usual, base].find(hasLocale)
  if (!language) {
    const reason = `There is no file \`locales-${usual}.xml\`, so the citations are in English`
    job.warn(job.line, reason, 'missing-locale')
  }
  return {xml, language: language ?? 'en-US', locales}
}

export function startEngine(citeproc: {Engine: unknown}, {xml, language, locales}: Style): Engine {
  const system = {
    retrieveLocale: (name: string) => locales.get(name) ?? locales.get(language),
    retrieveItem: () => undefined
  }
  // citeproc has no types.
  return new (citeproc.Engine as EngineClass)(system, xml, language, true)
}
