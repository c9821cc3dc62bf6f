// The `basic` processor, which needs nothing else and works for every format.
import {type OrgObject, toText} from 'orga-ast'
import {groupBy} from 'orga-elisp/sequences'
import {asText, type Work} from '../bibliography/works.js'
import type {Cite} from '../citations.js'
import {capitalize, concat, entryParagraph, join, type Piece, trim, trimStart} from '../objects.js'
import {styled, toObjects} from '../rich-text.js'
import type {Job, Processed, Rendered} from '../types.js'
import {mainAffixes} from './affixes.js'

interface Listed extends Work {
  number: number
}

/** a, b, …, z, aa, ab, … */
const letters = (index: number): string =>
  (index < 26 ? '' : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26))

/** The works by key in the order of their authors. Those of one author and year get a letter. */
function listWorks(works: Iterable<Work>): Map<string, Listed> {
  const {compare} = new Intl.Collator('en', {sensitivity: 'accent'})
  const listed = [...works]
    .sort((a, b) => compare(a.names, b.names))
    .map((work, index) => ({...work, number: index + 1}))
  for (const same of groupBy(listed, ({names, year}) => `${names}\n${year}`).values())
    for (const [index, work] of same.entries())
      if (same.length > 1 && work.year) work.year += letters(index)
  return new Map(listed.map((work) => [work.key, work]))
}

/** `1-3, 5, 6`: three or more numbers in a row become a range. */
function numberList(numbers: number[]): string[] {
  const sorted = [...new Set(numbers)].sort((a, b) => a - b)
  const runs = groupBy([...sorted.entries()], ([index, number]) => number - index)
  return [...runs.values()].flatMap((run) => {
    const inRow = run.map(([, number]) => String(number))
    return inRow.length > 2 ? `${inRow[0]}-${inRow.at(-1)}` : inRow
  })
}

function citeNumbers(cite: Cite, works: Map<string, Listed>, job: Job): OrgObject[] {
  const numbers = cite.references.map(({key}) => works.get(key)?.number)
  const known = numberList(numbers.filter((number) => number !== undefined))
  const list = join([...known, numbers.includes(undefined) ? '??' : ''], ', ')
  const {prefix, suffix} = mainAffixes(cite, job)
  return concat(['(', prefix, list, suffix, ')'])
}

const capitalizeNames = (names: string) =>
  names.replace(/\S+/g, (word) => (word === 'and' ? word : capitalize(word)))

function citeWork({style, bare, caps}: Cite, work: Work | undefined): string {
  const names = (caps ? capitalizeNames : String)(work?.names || '??')
  const year = work?.year || '????'
  if (style === 'author') return names
  if (style === 'noauthor') return year
  if (style === 'text' || style === 'note') return bare ? `${names} ${year}` : `${names} (${year})`
  return `${names}, ${year}`
}

function citeWorks(cite: Cite, works: Map<string, Listed>, job: Job): Rendered {
  const {style} = cite
  if (style === 'nocite') return {objects: []}
  if (style === 'numeric') return {objects: citeNumbers(cite, works, job)}
  const each = cite.references.map(({key, prefix, suffix}, index) =>
    concat([index > 0 ? trimStart(prefix) : prefix, citeWork(cite, works.get(key)), suffix])
  )
  const body = trim(concat([cite.prefix, join(each, ', '), cite.suffix]))
  if (style === 'note') return {objects: [], note: body}
  const isBare = cite.bare || style === 'author' || style === 'text'
  return {objects: isBare ? body : concat(['(', body, ')'])}
}

function entryOf({names, families, year, source, item, number}: Listed, style: string): Piece[] {
  const title = toObjects(asText(item.title))
  const emphasized: Piece = title.length > 0 ? [styled('italic', unemphasized(title))] : ''
  const from = toObjects(source)
  if (style === 'plain') return [join([families.join(', '), join([title, from, year], ', ')], '. ')]
  if (style === 'numeric') return [`[${number}] `, join([names, emphasized, from, year], ', ')]
  return [join([join([names, year && `(${year})`], ' '), join([emphasized, from], ', ')], '. ')]
}

const withFullStop = (objects: OrgObject[]) =>
  toText(objects).endsWith('.') ? objects : concat([objects, '.'])

/** Markdown and Org cannot write italics within italics. */
const unemphasized = (objects: OrgObject[]) =>
  objects.flatMap((node) => (node.type === 'italic' ? node.children : node))

export function basic(job: Job): Processed {
  const {style, line, warn} = job
  if (!['', 'author-year', 'numeric', 'plain'].includes(style)) {
    const reason = `The \`basic\` processor has no style \`${style}\`; it has author-year, numeric and plain`
    warn(line, reason, 'unknown-style')
  }
  const works = listWorks(job.works.values())
  return {
    cite: (cite) => citeWorks(cite, works, job),
    bibliography: () =>
      Array.from(works.values(), (work) =>
        entryParagraph(withFullStop(concat(entryOf(work, style))))
      )
  }
}
