// The stage of the export: it reads the bibliography, asks a processor for the text of each
// citation, and puts that text in the citation's place.
import type {Context, Selection, Transform} from 'orga-export'
import {attempt, type Meter, report} from 'orga-meter'
import {asText, createDatabase, type Database, findWork, type Work} from './bibliography/works.js'
import {findCitations} from './citations.js'
import {wordsOf} from './parameters.js'
import {basic} from './processors/basic.js'
import {createCsl} from './processors/csl.js'
import {biblatex, bibtex, natbib} from './processors/latex.js'
import {frontOf, renderAll, replaceIn} from './replace.js'
import {readSources} from './sources.js'
import type {Job, Options, Processed, Source} from './types.js'

const source = 'orga-cite'

/** Returns nothing if it cannot do the job, which `basic` then does. */
type Processor = (job: Job) => Processed | undefined

const LATEX_PROCESSORS = new Map<string, Processor>(Object.entries({bibtex, natbib, biblatex}))

/** Returns a function that parses a set of files, unless they have the texts that it last saw. */
function createParser(): (sources: Source[], meter: Meter) => Database {
  const known = new Map<string, {texts: string[]; database: Database}>()
  return (sources, meter) => {
    const files = sources.map(({path, text = ''}) => ({path, text}))
    const id = files.map(({path}) => path).join('\n')
    const last = known.get(id)
    if (last && files.every(({text}, index) => text === last.texts[index])) {
      meter.output(last.database.expanded)
      return last.database
    }
    const database = createDatabase(files, meter)
    known.set(id, {texts: files.map(({text}) => text), database})
    return database
  }
}

/** Returns the cited works, and reports what is wrong with the files and the keys. */
function lookUp(database: Database, {cites, sources, context, warn}: Omit<Job, 'works'>) {
  const lines = new Map(sources.map(({path, line}) => [path, line]))
  for (const {path, key, reason} of database.problems)
    warn(
      lines.get(path),
      `Cannot read ${key ? `the entry \`${key}\` at ` : ''}${reason}`,
      'broken-entry'
    )

  const broken = new Set(database.problems.map(({key}) => key))
  const works = new Map<string, Work>()
  const add = (key: string) => {
    const work = works.get(key) ?? findWork(database, key, context.limits)
    if (work) context.limits.work(work.names.length + asText(work.item.title).length)
    return work && works.set(key, work)
  }
  let wantsAll = false
  for (const {style, references} of cites) {
    for (const {key, node} of references) {
      if (key === '*' && style === 'nocite') wantsAll = true
      else if (!add(key)) {
        const cause = broken.has(key)
          ? 'has an entry that cannot be read'
          : 'is not in the bibliography'
        warn(node, `The key \`${key}\` ${cause}`, 'unknown-key')
      } else if (database.repeated.has(key))
        warn(node, `The key \`${key}\` has several entries, so the first is used`, 'repeated-key')
    }
  }
  if (wantsAll) for (const key of database.entries.keys()) add(key)
  return works
}

/** A document's `#+CITE_EXPORT`: the processor, the style of bibliography and that of citations. */
function readChoice({keywords, metadata}: Selection, {citeExport = ''}: Options) {
  const line = keywords.findLast(({key}) => key === 'CITE_EXPORT')
  const value = metadata.properties.EXPORT_CITE_EXPORT ?? line?.value ?? citeExport
  const [name = 'basic', style = '', citationStyle = ''] = wordsOf(value)
  return {line, name, style: style === 'nil' ? '' : style, citationStyle}
}

/** Any other format gets `basic` in place of the processors that only LaTeX has. */
function latexProcessor(name: string, {format}: Context): Processor | undefined {
  const isLatex = [format.name, ...(format.aliases ?? [])].includes('latex')
  return isLatex ? LATEX_PROCESSORS.get(name) : undefined
}

function processBasic(name: string, job: Job): Processed {
  if (name === 'basic') return basic(job)
  if (name !== 'csl' && !LATEX_PROCESSORS.has(name)) {
    const reason = `There is no citation processor \`${name}\`, so \`basic\` is used; the others are csl, bibtex, natbib and biblatex`
    job.warn(job.line, reason, 'unknown-processor')
  }
  return basic({...job, style: ''})
}

/**
 * Create the step that formats citations and bibliographies, for the `citations` option of any
 * export. Use one for many documents: it parses a bibliography again only if its text has changed.
 *
 * The step reports through the export's `file`. Without one, it throws a `LimitError` past a limit.
 */
export function createCitations(options: Options = {}): Transform<Selection> {
  const parse = createParser()
  const csl = createCsl()

  function process(name: string, given: Omit<Job, 'works'>): Processed | undefined {
    const {sources, context} = given
    const latex = latexProcessor(name, context)
    // TeX has its own places to look for a file, so its processors can do without the text.
    if (sources.every(({text}) => text === undefined)) return latex?.({...given, works: new Map()})
    const job = {...given, works: lookUp(parse(sources, context.limits), given)}
    return (name === 'csl' ? csl(job) : latex?.(job)) ?? processBasic(name, job)
  }

  return (document, context) => {
    const {file, limits} = context
    const {line, name, style, citationStyle} = readChoice(document, options)
    const lines = document.keywords.filter(({key, value}) => key === 'BIBLIOGRAPHY' && value)
    if (lines.length === 0 && !options.bibliography?.length && !latexProcessor(name, context))
      return
    const front = frontOf(document)
    const found = findCitations(
      document,
      front.map(({holder}) => holder),
      citationStyle
    )
    if (found.parents.size === 0) return

    const warn: Job['warn'] = (node, reason, ruleId) =>
      report(file, {source, ruleId, reason, place: node?.position})
    const unit = {file, source, action: 'format the citations', place: lines[0]?.position}
    const result = attempt(limits, unit, () => {
      const sources = readSources(lines, options, context, warn)
      const {cites} = found
      const processed = process(name, {
        document,
        context,
        options,
        line,
        style,
        sources,
        cites,
        warn
      })
      return processed && {data: processed.data, replacements: renderAll(found, processed, limits)}
    })
    if (!result) return
    for (const parent of found.parents)
      replaceIn(parent, result.replacements, document.settings.language)
    for (const {store} of front) store()
    if (result.data) document.tree.data = {...document.tree.data, ...result.data}
  }
}
