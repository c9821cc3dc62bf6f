// The `csl` processor, which has citeproc apply a style of the Citation Style Language.
import {type Keyword, type OrgObject, walk} from 'orga-ast'
import {LimitError, reasonOf} from 'orga-meter'
import {familyOf} from '../bibliography/names.js'
import {asText, namesOf, type Work} from '../bibliography/works.js'
import type {Cite, Reference} from '../citations.js'
import {capitalize, concat, entryParagraph, join, trim} from '../objects.js'
import {toObjects} from '../rich-text.js'
import type {Job, Processed, Rendered} from '../types.js'
import {type CitationItem, type Cluster, type Engine, findStyle, startEngine} from './csl-engine.js'
import {fromHtml, splitLocator, toAffix} from './csl-text.js'

/** What citeproc writes where a style shows nothing. */
const NOTHING = /\[NO_PRINTED_FORM\]|\[CSL STYLE ERROR[^\]]*\]/g

/** These styles show one field of a work, and are not given to citeproc as citations. */
const PARTS = ['author', 'year', 'title', 'locators', 'bibentry']

interface Run extends Job {
  engine: Engine
  hasNotes: boolean
  /** The objects of prefixes and suffixes. */
  held: OrgObject[]
}

function toCitationItem({key, prefix, suffix}: Reference, {held}: Run): CitationItem {
  const before = toAffix(trim(prefix), held)
  return {id: key, prefix: before && `${before} `, ...splitLocator(toAffix(suffix, held).trimEnd())}
}

/** The `text` style puts each work's author before it, so each work is a cluster of its own. */
function itemGroups(cite: Cite, run: Run): CitationItem[][] {
  const {style, prefix, suffix} = cite
  if (style === 'nocite' || PARTS.includes(style)) return []
  const items = cite.references
    .filter(({key}) => run.works.has(key))
    .map((each) => toCitationItem(each, run))
  if (style === 'text')
    return items.map((item) => [{...item, prefix: '', 'suppress-author': !run.hasNotes}])
  if (style === 'noauthor') for (const item of items) item['suppress-author'] = true
  const [first, last] = [items[0], items.at(-1)]
  if (!first || !last) return []
  if (trim(prefix).length > 0) first.prefix = `${toAffix(trim(prefix), run.held)} ${first.prefix}`
  last.suffix += toAffix(suffix, run.held)
  return [items]
}

/** Returns the HTML of each citation's clusters. A note style needs to know which share a note. */
function processClusters(run: Run): Map<Cite, string[]> {
  const clusters: Cluster[] = []
  const ids = new Map<Cite, string[]>()
  let added = 0
  for (const cite of run.cites) {
    const groups = itemGroups(cite, run)
    if (!cite.isInline && groups.length > 0) added++
    const noteIndex = run.hasNotes ? cite.notesBefore + added : 0
    const add = (citationItems: CitationItem[]) => {
      const citationID = String(clusters.length + 1)
      clusters.push({citationID, citationItems, properties: {noteIndex}})
      return citationID
    }
    ids.set(cite, groups.map(add))
  }
  // citeproc looks at all earlier citations for each one.
  run.context.limits.work(clusters.length ** 2)
  const cited = new Set(clusters.flatMap(({citationItems}) => citationItems.map(({id}) => id)))
  const uncited = [...run.works.keys()].filter((key) => !cited.has(key))
  const results = run.engine.rebuildProcessorState(clusters, 'html', uncited)
  const texts = new Map(results.map(([id, , text]) => [id, text.replace(NOTHING, '')]))
  return new Map(Array.from(ids, ([cite, own]) => [cite, own.map((id) => texts.get(id) ?? '')]))
}

function withoutBrackets(html: string, {citation: {opt}}: Engine): string {
  const {layout_prefix: open = '', layout_suffix: close = ''} = opt
  const isWrapped = html.startsWith(open) && html.endsWith(close)
  return isWrapped ? html.slice(open.length, html.length - close.length) : html
}

/** The authors as the style writes them. A style of numbers or notes has no such form. */
function authorsOf({key, item}: Work, {full}: Cite, run: Run): OrgObject[] {
  const html =
    full || run.hasNotes ? '' : run.engine.makeCitationCluster([{id: key, 'author-only': true}])
  const families = namesOf(item).map(familyOf)
  const styled = html.replace(NOTHING, '')
  const [first = '??'] = families
  if (/\p{L}/u.test(styled) && !/^Reference \d+$/.test(styled)) return fromHtml(styled, [])
  if (families.length > 2) return concat([full ? families.join(', ') : `${first} et al.`])
  return concat([families.length === 2 ? families.join(' & ') : first])
}

function partOf(work: Work, cite: Cite, run: Run, entries: Map<string, string>): OrgObject[] {
  if (cite.style === 'author') return authorsOf(work, cite, run)
  if (cite.style === 'year') return concat([work.year || '????'])
  if (cite.style === 'title') return toObjects(asText(work.item.title))
  return cite.style === 'bibentry' ? fromHtml(entries.get(work.key) ?? '', []) : []
}

function citeWorks(cite: Cite, texts: string[], run: Run, entries: Map<string, string>): Rendered {
  const {style, references} = cite
  if (style === 'nocite') return {objects: []}
  const shown = texts.map((html) =>
    fromHtml(cite.bare ? withoutBrackets(html, run.engine) : html, run.held)
  )
  const known = references.flatMap((reference) => {
    const work = run.works.get(reference.key)
    return work ? {...reference, work} : []
  })
  const unknown = known.length < references.length ? '??' : ''
  const around = (each: OrgObject[][]) =>
    trim(concat([join([trim(cite.prefix), join([...each, unknown], '; ')], ' '), cite.suffix]))

  if (PARTS.includes(style)) {
    const objects = around(
      known.map(({work, prefix, suffix}) =>
        trim(concat([prefix, partOf(work, cite, run, entries), suffix]))
      )
    )
    const isWrapped = !cite.bare && (style === 'year' || style === 'locators')
    return {objects: isWrapped ? concat(['(', objects, ')']) : objects}
  }
  if (style === 'text') {
    const objects = around(
      known.map(({work, prefix}, index) =>
        join([trim(prefix), authorsOf(work, cite, run), (!run.hasNotes && shown[index]) || ''], ' ')
      )
    )
    return run.hasNotes && known.length > 0 ? {objects, note: join(shown, ' ')} : {objects}
  }
  const all = join([...shown, unknown && '(??)'], ' ')
  return run.hasNotes ? {objects: [], note: all} : {objects: all}
}

function capitalizeFirst({objects, note}: Rendered): void {
  let isDone = false
  walk({type: 'paragraph', children: [...objects, ...(note ?? [])]}, 'text', (node) => {
    if (!isDone) node.value = capitalize(node.value)
    isDone ||= /\p{L}/u.test(node.value)
  })
}

const keywordsOf = ({item}: Work) =>
  asText(item.keyword)
    .split(/[,;]/)
    .map((word) => word.trim())

const FILTERS = new Map<string, (work: Work, values: string[]) => boolean>([
  ['keyword', (work, values) => values.every((value) => keywordsOf(work).includes(value))],
  ['notkeyword', (work, values) => !values.some((value) => keywordsOf(work).includes(value))],
  ['type', ({type}, values) => values.includes(type)],
  ['nottype', ({type}, values) => !values.includes(type)],
  ['csltype', ({item}, values) => values.includes(asText(item.type))],
  ['notcsltype', ({item}, values) => !values.includes(asText(item.type))]
])

function selectWorks(parameters: Map<string, string>, line: Keyword, job: Job): Set<string> {
  let works = [...job.works.values()]
  for (const [name, values] of parameters) {
    const filter = FILTERS.get(name)
    job.context.limits.work(works.length * (values.length + 10))
    if (filter) works = works.filter((work) => filter(work, values.split(',')))
    else
      job.warn(line, `The option \`:${name}\` is not supported, and is ignored`, 'unknown-option')
  }
  return new Set(works.map(({key}) => key))
}

/** Returns the HTML of the bibliography's entries, by key and in their order. */
function entriesOf({engine, context}: Run): Map<string, string> {
  const [{entry_ids: ids}, list] = engine.makeBibliography() || [{entry_ids: []}, []]
  let keys = ids.flat()
  // A work of which the style shows nothing has an id but no entry. citeproc does not say which.
  if (list.length < keys.length) {
    context.limits.work(keys.length ** 2)
    keys = keys.filter((value) => {
      const [, own] = engine.makeBibliography({select: [{field: 'id', value}]}) || []
      return own?.length
    })
  }
  return new Map(list.map((html, index) => [keys[index] ?? '', html.replace(NOTHING, '')]))
}

function process(job: Job, engine: Engine): Processed {
  // citeproc changes the items that it is given.
  engine.sys.retrieveItem = (id) => ({
    type: 'document',
    ...structuredClone(job.works.get(id)?.item),
    id
  })
  engine.restoreProcessorState([])
  const run: Run = {...job, engine, hasNotes: engine.opt.xclass === 'note', held: []}
  const texts = processClusters(run)
  const entries = entriesOf(run)
  const rendered = new Map<Cite, Rendered>()
  for (const [cite, own] of texts) {
    const result = citeWorks(cite, own, run, entries)
    if (cite.caps) capitalizeFirst(result)
    rendered.set(cite, result)
  }
  return {
    cite: (cite) => rendered.get(cite) ?? {objects: []},
    bibliography(parameters, line) {
      const keys = selectWorks(parameters, line, job)
      return [...entries].flatMap(([key, html]) =>
        keys.has(key) ? entryParagraph(fromHtml(html, [])) : []
      )
    }
  }
}

/** Starting an engine can take a second, so the processor keeps one for each style and language. */
export function createCsl(): (job: Job) => Processed | undefined {
  const engines = new Map<string, Engine>()
  return (job) => {
    const {citeproc} = job.options
    const fail = (reason: string, ruleId: string) =>
      void job.warn(job.line, `Cannot use CSL, so \`basic\` is used: ${reason}`, ruleId)
    if (!citeproc)
      return fail(
        'it needs the package citeproc; run `npm install citeproc @citation-js/plugin-csl`',
        'missing-citeproc'
      )
    try {
      const style = findStyle(job)
      const id = [style.xml, style.language, ...style.locales.values()].join('\n')
      const engine = engines.get(id) ?? startEngine(citeproc, style)
      // An engine that has thrown is in no state to be used again.
      engines.delete(id)
      const processed = process(job, engine)
      engines.set(id, engine)
      return processed
    } catch (error) {
      if (error instanceof LimitError) throw error
      return fail(reasonOf(error), 'failed-style')
    }
  }
}
