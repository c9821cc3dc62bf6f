// Converts a BibTeX entry to an item of CSL-JSON.
import type {BibtexEntry} from './bibtex.js'
import {parseName, splitList} from './names.js'
import {texToRichText} from './tex.js'

/** A work in CSL-JSON. One from a file may hold anything. */
export type Item = Record<string, unknown>

/** Reads a table. Each row ends at a `;` or a line end, and has a name of CSL and those of BibTeX. */
const table = (lines: string): Array<[string, string[]]> =>
  lines.split(/[\n;]/).map((line) => {
    const [name = '', ...others] = line.trim().split(' ')
    return [name, others]
  })

const TYPES =
  table(`article-journal article; pamphlet booklet; paper-conference inproceedings conference
  book book mvbook collection mvcollection proceedings mvproceedings reference manual
  chapter inbook incollection bookinbook suppbook; entry-encyclopedia inreference
  thesis thesis phdthesis mastersthesis; report report techreport; manuscript unpublished
  webpage online electronic www; patent patent; dataset dataset; software software
  periodical periodical; standard standard; motion_picture movie video`)

const TEXTS = table(`container-title journaltitle journal booktitle; collection-title series
  container-title-short shortjournal; title-short shorttitle; event-title eventtitle
  publisher publisher institution school organization howpublished; publisher-place location address
  volume volume; number-of-volumes volumes; edition edition; chapter-number chapter; page pages
  number-of-pages pagetotal; version version; ISBN isbn; ISSN issn; note note; keyword keywords`)

const NAMES = ['author', 'editor', 'translator']

/** The values that BibTeX and BibLaTeX give to a `type` field, or that the entry's type implies. */
const GENRES = new Map(
  Object.entries({
    phdthesis: 'PhD thesis',
    mastersthesis: 'Master’s thesis',
    mathesis: 'Master’s thesis'
  })
)

export const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')

function isoDate(text: string): object {
  const ends = text.split('/').filter(Boolean)
  const parts = ends.flatMap((end) => /^\d{4}(?:-\d\d?){0,2}/.exec(end) ?? [])
  if (parts.length === 0 || parts.length > 2) return {literal: text}
  const [from = [], to] = parts.map((part) => part.split('-').map(Number))
  // citeproc refuses a range whose ends are not equally exact.
  return {'date-parts': to ? [from.slice(0, to.length), to.slice(0, from.length)] : [from]}
}

function issued(text: (name: string) => string): object | undefined {
  const [date, year, month] = [text('date'), text('year'), text('month')]
  if (date) return isoDate(date)
  if (!/^\d+$/.test(year)) return year ? {literal: year} : undefined
  const number = MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1 || Number(month)
  return {'date-parts': [number >= 1 && number <= 12 ? [Number(year), number] : [Number(year)]]}
}

export function toItem({type, fields}: BibtexEntry): Item {
  const text = (name: string, protects = false) => texToRichText(fields.get(name) ?? '', protects)
  // A URL or a DOI is not TeX, but people escape its characters all the same.
  const address = (name: string) => fields.get(name)?.replace(/\\url\b|[{}\s]|\\(?=[_%&#~])/g, '')
  const kind = TYPES.find(([, names]) => names.includes(type))?.[0] ?? 'document'
  const numberName =
    kind === 'article-journal' ? 'issue' : fields.has('series') ? 'collection-number' : 'number'
  const item: Item = {
    type: kind,
    title: [text('title', true), text('subtitle', true)].filter(Boolean).join(': '),
    genre: GENRES.get(text('type') || type) ?? text('type'),
    issued: issued(text),
    accessed: text('urldate') && isoDate(text('urldate')),
    [numberName]: text('number') || text('issue'),
    URL: address('url'),
    DOI: address('doi')?.replace(/^https?:\/\/(?:dx\.)?doi\.org\//, '')
  }
  for (const [name, sources] of TEXTS)
    item[name] = sources.map((source) => text(source, name === 'container-title')).find(Boolean)
  for (const role of NAMES) {
    const names = splitList(fields.get(role) ?? '').map(parseName)
    if (names.length > 0) item[role] = names
  }
  return Object.fromEntries(Object.entries(item).filter(([, value]) => value))
}
