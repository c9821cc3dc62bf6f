// The processors that leave the work to TeX: `bibtex`, `natbib` and `biblatex`. They write raw
// LaTeX that the back end trusts, so each name from the document is checked before it goes in.
import {type Node, type OrgElement, type OrgObject, toText} from 'orga-ast'
import {safeCopy} from '../bibliography/safe-copy.js'
import {isJson} from '../bibliography/works.js'
import type {Affixes, Cite, Reference} from '../citations.js'
import {trim} from '../objects.js'
import type {Job, Processed, Source} from '../types.js'
import {hasAffixes, mainAffixes} from './affixes.js'

/** Two carets spell any character in TeX, a backslash too. */
const KEY = /^[^\\{}%#^~,\s]+$/
const PATH = /^[^\\{}%#^~,$|"`\p{Cc}]+$/u
const STYLE = /^[\w-]+$/
const OPTION = /^[\p{L}\p{N} .,:;!?'’()+/-]*$/u

const raw = (value: string): OrgObject => ({
  type: 'export-snippet',
  backend: 'latex',
  value,
  data: {generated: true}
})

const rawLines = (lines: string[]): OrgElement[] => [
  {type: 'export-block', backend: 'latex', value: lines.join('\n'), data: {generated: true}}
]

function isSafe(job: Job, node: Node | undefined, text: string, pattern: RegExp): boolean {
  if (pattern.test(text)) return true
  job.warn(node, `\`${text}\` is left out, since LaTeX cannot take it as a name`, 'unsafe-name')
  return false
}

/** An optional argument. Braces keep a delimiter in its text from ending it. */
function argument(objects: OrgObject[], open: string, close: string): OrgObject[] {
  const isPlain = objects.every(({type}) => type === 'text') && !toText(objects).includes(close)
  return [raw(isPlain ? open : `${open}{`), ...objects, raw(isPlain ? close : `}${close}`)]
}

/** The packages put a comma of their own before a suffix. */
const withoutComma = (objects: OrgObject[]) =>
  trim(
    trim(objects).map((node, index) =>
      index === 0 && node.type === 'text' ? {...node, value: node.value.replace(/^,/, '')} : node
    )
  )

/** The optional arguments for a prefix and a suffix. A single one is always the suffix. */
function notes(affixes: Affixes, open = '[', close = ']'): OrgObject[] {
  const [prefix, suffix] = [trim(affixes.prefix), withoutComma(affixes.suffix)]
  const given = prefix.length > 0 ? [prefix, suffix] : suffix.length > 0 ? [suffix] : []
  return given.flatMap((objects) => argument(objects, open, close))
}

const keyList = (references: Reference[]) => raw(`{${references.map(({key}) => key).join(',')}}`)

/** @param write Makes the command for a citation that is shown, and whose keys are safe. */
const citer = (job: Job, write: (cite: Cite) => OrgObject[]) => (cite: Cite) => {
  const references = cite.references.filter(({key, node}) => isSafe(job, node, key, KEY))
  if (references.length === 0) return {objects: [raw('??')]}
  if (cite.style === 'nocite') return {objects: [raw('\\nocite'), keyList(references)]}
  return {objects: write({...cite, references})}
}

const command = (name: string, cite: Cite, job: Job): OrgObject[] => [
  raw(`\\${name}`),
  ...notes(mainAffixes(cite, job)),
  keyList(cite.references)
]

const capitalized = (name: string, {caps}: Cite) =>
  caps ? name.charAt(0).toUpperCase() + name.slice(1) : name

function filesOf(job: Job): Source[] {
  return job.sources.filter(({path, name, text, line}) => {
    // TeX may have a missing file among its own, but must not be sent to look in other folders.
    if (text === undefined && /[/:]/.test(name)) return false
    if (!isJson({path, text: text ?? ''})) return isSafe(job, line, name, PATH)
    job.warn(
      line,
      `TeX cannot read \`${name}\`; use a BibTeX file or the \`csl\` processor`,
      'missing-bibliography'
    )
    return false
  })
}

const isTrusted = ({context}: Job) => Reflect.get(context, 'allowDangerousLatex') === true

function dataFor(job: Job, files: Source[], latexHeader: string[]): Processed['data'] {
  const bibliographies = files.flatMap(({path, name, text}, index) => {
    if (isTrusted(job)) return text === undefined ? [] : {path, name, text}
    // The first copy has all that is cited. A missing file gets an empty one, so that TeX goes on.
    return {path, name, text: index === 0 ? safeCopy(job.works.values()) : ''}
  })
  return {latexHeader, bibliographies}
}

function withBibtex(
  job: Job,
  header: string[],
  usual: string,
  write: (cite: Cite) => OrgObject[]
): Processed {
  const files = filesOf(job)
  const style = job.style && isSafe(job, job.line, job.style, STYLE) ? job.style : usual
  const names = files.map(({name}) => name.replace(/\.bib$/, '')).join(',')
  // BibTeX refuses a second style, which the author may have given in raw LaTeX.
  const hasOwn =
    isTrusted(job) &&
    job.document.keywords.some(
      ({key, value}) => key.startsWith('LATEX') && value.includes('\\bibliographystyle')
    )
  const lines = [
    ...(hasOwn && !job.style ? [] : [`\\bibliographystyle{${style}}`]),
    `\\bibliography{${names}}`
  ]
  return {
    cite: citer(job, write),
    bibliography: () => (names ? rawLines(lines) : []),
    data: dataFor(job, files, header)
  }
}

export function bibtex(job: Job): Processed {
  return withBibtex(job, [], 'plain', (cite) => {
    // `\cite` has no argument for a prefix.
    const {prefix, suffix} = mainAffixes(cite, job)
    const before = hasAffixes({prefix, suffix: []}) ? [...trim(prefix), raw('~')] : []
    return [...before, raw('\\cite'), ...notes({prefix: [], suffix}), keyList(cite.references)]
  })
}

function natbibCommand(cite: Cite): string {
  const {style, bare, full} = cite
  if (style === 'noauthor') return bare ? 'citeyear' : 'citeyearpar'
  const name =
    style === 'author' ? 'citeauthor' : `cite${bare ? 'al' : ''}${style === 'text' ? 't' : 'p'}`
  return capitalized(name, cite) + (full ? '*' : '')
}

export function natbib(job: Job): Processed {
  const header = ['\\usepackage{natbib}']
  return withBibtex(job, header, 'unsrtnat', (cite) => command(natbibCommand(cite), cite, job))
}

/** The command, and whether it has a plural that takes a prefix and a suffix for each key. */
function biblatexCommand(cite: Cite): [name: string, hasPlural: boolean] {
  const {style, bare, full} = cite
  if (style === 'author') return [capitalized('citeauthor', cite) + (full ? '' : '*'), false]
  if (style === 'noauthor') return [bare ? 'cite*' : 'autocite*', false]
  if (style === 'locators') return [capitalized(bare ? 'notecite' : 'pnotecite', cite), false]
  return [capitalized(style === 'text' ? 'textcite' : bare ? 'cite' : 'autocite', cite), true]
}

/** `numeric,backend=bibtex`, `bibstyle/citestyle`, or options as the package takes them. */
function packageOptions(job: Job): string[] {
  return job.style.split(',').flatMap((option, index) => {
    if (!option || !isSafe(job, job.line, option, /^[\w -]+(?:[=/][\w -]+)?$/)) return []
    if (option.includes('/')) return option.replace(/(.*)\//, 'bibstyle=$1,citestyle=')
    return index === 0 && !option.includes('=') ? `style=${option}` : option
  })
}

export function biblatex(job: Job): Processed {
  const files = filesOf(job)
  const options = packageOptions(job).join(',')
  const header = [
    `\\usepackage${options && `[${options}]`}{biblatex}`,
    ...files.map(({name}) => `\\addbibresource{${name}}`)
  ]
  return {
    cite: citer(job, (cite) => {
      const [name, hasPlural] = biblatexCommand(cite)
      const {references} = cite
      if (!hasPlural || references.length === 1 || !references.some(hasAffixes))
        return command(name, cite, job)
      const each = references.flatMap((reference) => [...notes(reference), keyList([reference])])
      // Without `\relax`, a bracket or a brace in the text after it would be one more argument.
      return [raw(`\\${name}s`), ...notes(cite, '(', ')'), ...each, raw('\\relax{}')]
    }),
    bibliography(parameters, line) {
      const list = [...parameters].flatMap(([name, values]) => {
        if (!isSafe(job, line, name, STYLE)) return []
        // Only a filter takes several values; a comma in a title is part of it.
        const each = name === 'title' ? [values] : values.split(',')
        return each
          .filter((value) => isSafe(job, line, value, OPTION))
          .map((value) =>
            !value || value === 't' ? name : `${name}=${value.includes(',') ? `{${value}}` : value}`
          )
      })
      return rawLines([`\\printbibliography${list.length > 0 ? `[${list.join(',')}]` : ''}`])
    },
    data: dataFor(job, files, header)
  }
}
