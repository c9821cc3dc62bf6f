// Quotation marks, and the names that babel and polyglossia have for languages.
import {type Mark, type Typography, webFormat} from 'orga-export'

const GUILLEMETS = ['\\guillemotleft{}', '\\guillemotright{}']
const ENGLISH = ['``', "''", '`', "'"]
const GERMAN = ['"`', `"'`, '\\glq{}', '\\grq{}']
const NORWEGIAN = [...GUILLEMETS, '`', "'"]
const RUSSIAN = ['{}<<', '>>{}', '\\glqq{}', '\\grqq{}']
const SPANISH = [...GUILLEMETS, '``', "''"]

const QUOTE_MARKS: Mark[] = ['openQuote', 'closeQuote', 'openInnerQuote', 'closeInnerQuote']

/** In the order of `QUOTE_MARKS`. Many of these work only with babel. */
// biome-ignore format: a table
const QUOTES = new Map(Object.entries({
  ar: [...GUILLEMETS, '\\guilsinglleft{}', '\\guilsinglright{}'],
  da: ['>>', '<<', '\\frq{}', '\\flq{}'],
  fr: ['\\og ', '\\fg{}', '\\og ', '\\fg{}'],
  ro: ['"`', "''", ...GUILLEMETS],
  de: GERMAN, is: GERMAN, el: SPANISH, es: SPANISH, en: ENGLISH, it: ENGLISH,
  nb: NORWEGIAN, nn: NORWEGIAN, no: NORWEGIAN, ru: RUSSIAN, sl: RUSSIAN
}))

/** TeX reads dashes and apostrophes as they are typed. */
export const typography: Typography = (mark, language) => {
  const isQuote = QUOTE_MARKS.includes(mark)
  if (!isQuote && mark !== 'ellipsis' && mark !== 'softHyphen') return undefined
  const value = String(webFormat.typography?.(mark, language))
  if (!isQuote)
    return {type: 'text', value, data: {latex: mark === 'ellipsis' ? '\\ldots{}' : '\\-'}}
  const quotes = QUOTES.get(language)
  const spelling = quotes?.[QUOTE_MARKS.indexOf(mark)]
  if (!spelling) return value
  const data = quotes === ENGLISH ? {latex: spelling} : {babel: spelling}
  return {type: 'text', value, data: {...data, literal: true}}
}

export interface Language {
  /** The option for babel. */
  babel: string
  /** The name for polyglossia, and for `\babelprovide`. */
  name: string
  /** Polyglossia's variant. */
  variant?: string | undefined
  isLatin: boolean
}

/** Each word is a language code and the fields of its `Language`, without those that repeat. */
const LATIN = `af:afrikaans br:breton ca:catalan cs:czech cy:welsh da:danish de:ngerman:german
de-at:naustrian:german:austrian de-ch:nswissgerman:german:swiss en:american:english
en-au:australian:english:australian en-gb:british:english:uk en-nz:newzealand:english:newzealand
eo:esperanto es:spanish et:estonian eu:basque fi:finnish fr:french ga:irish gl:galician hr:croatian
hu:magyar:hungarian ia:interlingua id:indonesian is:icelandic it:italian la:latin lt:lithuanian
lv:latvian nb:norsk:norwegian:bokmal nl:dutch nn:nynorsk:norwegian:nynorsk no:norsk:norwegian
pl:polish pt:portuges:portuguese pt-br:brazilian:portuguese:brazilian ro:romanian sk:slovak
sl:slovene:slovenian sq:albanian sr:serbian sv:swedish tr:turkish`

const OTHER = `ar:arabic be:belarusian bg:bulgarian el:greek el-polyton:polutonikogreek:greek:polytonic
fa:persian he:hebrew hi:hindi hy:armenian ja:japanese ka:georgian ko:korean mk:macedonian ru:russian
th:thai uk:ukrainian vi:vietnamese zh:chinese`

/** The language for a code such as `de-AT`, or else that for `de`. */
export function languageOf(code: string): Language | undefined {
  const wanted = code.toLowerCase().replace('_', '-')
  for (const each of [wanted, wanted.split('-')[0]]) {
    for (const table of [LATIN, OTHER]) {
      const entry = table.split(/\s/).find((entry) => entry.split(':')[0] === each)
      const [, babel, name = babel, variant] = entry?.split(':') ?? []
      if (babel && name) return {babel, name, variant, isLatin: table === LATIN}
    }
  }
  return undefined
}

function polyglossia(list: string, main: Language): string {
  const others = list.split(',').filter((name) => name.trim() !== 'AUTO')
  return [
    '\\usepackage{polyglossia}',
    `\\setmainlanguage${main.variant ? `[variant=${main.variant}]` : ''}{${main.name}}`,
    ...others.map((name) => `\\setotherlanguage{${name.trim()}}`)
  ].join('\n')
}

/** Puts the document's language in the place of `AUTO`, where a line loads babel or polyglossia. */
export function fillInLanguage(preamble: string, code: string): string {
  const main = languageOf(code) ?? {babel: 'english', name: 'english', isLatin: true}
  return preamble
    .replace(/\\usepackage\[([^[\]]*)\]\{(babel|polyglossia)\}/g, (line, list, name) => {
      if (!/\bAUTO\b/.test(list)) return line
      return name === 'babel' ? line.replace(/\bAUTO\b/, main.babel) : polyglossia(list, main)
    })
    .replace(/(\\babelprovide(?:\[[^[\]]*\])?)\{AUTO\}/g, `$1{${main.name}}`)
}
