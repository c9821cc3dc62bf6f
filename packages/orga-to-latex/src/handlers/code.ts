import {
  captionOf,
  type ExampleBlock,
  type FixedWidth,
  type InlineSrcBlock,
  type SrcBlock
} from 'orga-ast'
import {indentation} from 'orga-elisp/indentation'
import {fixedWidthText} from 'orga-export'
import {attributesOf} from '../attributes.js'
import {escapeCode, withoutControls} from '../escape.js'
import {headerOf, isHarmless} from '../guard.js'
import {KEYS} from '../known.js'
import {claimLabel} from '../labels.js'
import type {Handler, State} from '../state.js'
import {
  caption,
  environment,
  floatOf,
  hasCaption,
  lines,
  objectsInLine,
  placementOf
} from '../write.js'
import {code as typewriter} from './objects.js'

/** Turns tabs in the indentation into spaces, since TeX shows a tab as a single space. */
const withoutTabs = (code: string) =>
  withoutControls(code).replace(/^ *\t[ \t]*/gm, (blanks) => ' '.repeat(indentation(blanks)))

/** Whether code can stand in an environment that reads it verbatim, and would not end that. */
function fitsIn(state: State, name: string, code: string): boolean {
  const ends = code.match(/(?<=\\end\s{0,9}\{)[^{}]*/g) ?? []
  const isEnded = ends.some((end) => end === name || (state.around.isFrame && end === 'frame'))
  return !state.around.isArgument && !isEnded && isHarmless(state, code)
}

/** Code as ordinary text in a typewriter font, which may stand anywhere. */
function escapedLines(code: string): string {
  const all = code.split('\n').map((line) => `\\mbox{}${escapeCode(line).replace(/[ \t]/g, '\\ ')}`)
  return environment('flushleft', '\\ttfamily', all.join('\\\\\n'))
}

export function verbatim(state: State, source: string, name = 'verbatim'): string {
  const code = withoutTabs(source)
  return fitsIn(state, name, code) ? environment(name, '', code) : escapedLines(code)
}

function withNumbers({value, data}: SrcBlock | ExampleBlock): string {
  const last = data?.lines?.at(-1)?.number
  if (!data?.lines || last === undefined) return value
  const width = String(last).length
  return data.lines
    .map(({text, number}) => `${String(number).padStart(width)}  ${withoutTabs(text)}`)
    .join('\n')
}

export const fixedWidth: Handler<FixedWidth> = (state, node) =>
  verbatim(state, fixedWidthText(node))

export const exampleBlock: Handler<ExampleBlock> = (state, node) =>
  node.value.trim()
    ? verbatim(state, withNumbers(node), attributesOf(state, node).environment('environment'))
    : undefined

// biome-ignore format: a table
const LISTINGS_NAMES = new Map(Object.entries({
  'emacs-lisp': 'Lisp', elisp: 'Lisp', clojure: 'Lisp', scheme: 'Lisp', cc: 'C++', cpp: 'C++',
  shell: 'bash', 'shell-script': 'bash', latex: '{[LaTeX]TeX}', ocaml: '{[Objective]Caml}',
  sqlite: 'SQL', makefile: 'make', cperl: 'Perl'
}))

/** The listings package stops at a language that it lacks. */
const LISTINGS_LANGUAGES = `Ada Awk bash C C++ Cobol Erlang Fortran Gnuplot Go Haskell HTML Java Lisp
make Matlab Octave Pascal Perl PHP Prolog Python R Ruby Scala sh SQL tcl TeX Verilog VHDL XML XSLT`

// biome-ignore format: a table
const MINTED_NAMES = new Map(Object.entries({
  'emacs-lisp': 'common-lisp', cc: 'c++', cperl: 'perl', 'shell-script': 'bash', caml: 'ocaml'
}))

function listingsLanguage(language: string): string {
  const wanted = language.toLowerCase()
  const isWanted = (name: string) => name.toLowerCase() === wanted
  return LISTINGS_NAMES.get(wanted) ?? LISTINGS_LANGUAGES.split(/\s/).find(isWanted) ?? '{}'
}

/** The minted package passes the name to a shell. */
const mintedLanguage = (language: string) =>
  MINTED_NAMES.get(language) ?? (/^\w[\w+-]*$/.test(language) ? language.toLowerCase() : 'text')

/** The listings package fails on characters beyond ASCII, unless the preamble has taught it some. */
const suitsListings = (state: State, code: string) =>
  /^[\t\n -~]*$/.test(code) || (state.documentClass.preamble + headerOf(state)).includes('literate')

function listing(state: State, node: SrcBlock, language: string, code: string): string {
  const attributes = attributesOf(state, node)
  const first = node.data?.lines?.[0]?.number
  const label = claimLabel(state, node)
  const text = objectsInLine(state, captionOf(node))
  const float = floatOf(state, attributes, 'figure', false)
  const options = [
    float && `float=${float === 'figure*' ? '*' : 'htbp'}`,
    `language=${listingsLanguage(language)}`,
    label && `label=${label}`,
    text && `caption={{${text}}},captionpos=b`,
    first === undefined ? 'numbers=none' : `firstnumber=${first},numbers=left`,
    attributes.keys(KEYS.code)
  ]
  return environment('lstlisting', `[${options.filter(Boolean).join(',')}]`, code)
}

function minted(state: State, node: SrcBlock, language: string, code: string): string {
  const attributes = attributesOf(state, node)
  const first = node.data?.lines?.[0]?.number
  const options = [
    first !== undefined && `linenos,firstnumber=${first}`,
    attributes.keys(KEYS.code)
  ]
  const start = `[${options.filter(Boolean).join(',')}]{${mintedLanguage(language)}}`
  const body = environment('minted', start, code)
  const float = floatOf(state, attributes, 'listing', hasCaption(node, attributes))
  const text = caption(state, node, attributes, float ? undefined : 'listing')
  if (!float) return lines(body, text)
  return environment(float, placementOf(state, attributes, '[htbp]'), body, text)
}

export const srcBlock: Handler<SrcBlock> = (state, node) => {
  if (!node.value.trim()) return undefined
  const {latexCode} = state.options
  if (node.language && (latexCode === 'listings' || latexCode === 'minted')) {
    const code = withoutTabs(node.value)
    const [name, write] = latexCode === 'minted' ? ['minted', minted] : ['lstlisting', listing]
    const isReadable = latexCode === 'minted' || suitsListings(state, code)
    if (isReadable && fitsIn(state, name, code)) return write(state, node, node.language, code)
  }
  const attributes = attributesOf(state, node)
  const body = verbatim(state, withNumbers(node))
  if (floatOf(state, attributes, 'figure', false) === 'figure*')
    return environment('figure*', '[htbp]', body, caption(state, node, attributes))
  return hasCaption(node, attributes)
    ? lines(body, caption(state, node, attributes, 'figure'))
    : body
}

export const inlineSrcBlock: Handler<InlineSrcBlock> = (state, node) => {
  const {options, around} = state
  const {value, language} = node
  const isPlain = !/[\\{}%#^]|[^ -~]/.test(value) && !around.isArgument && !around.isLine
  if (isPlain && options.latexCode === 'listings')
    return `\\lstinline[language=${listingsLanguage(language)}]{${value}}`
  if (isPlain && options.latexCode === 'minted')
    return `\\mintinline{${mintedLanguage(language)}}{${value}}`
  return typewriter(state, node)
}
