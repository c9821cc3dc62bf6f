// Header arguments. Org silently ignores one that it does not know, and then runs, exports or
// tangles the block in the default way.
import {parseArguments} from 'orga-ast'
import {splitWords} from 'orga-elisp/strings'
import {type Document, nodesOf} from '../document.js'
import type {Place, Rules} from '../rule.js'
import {meantFor, suggestion} from '../typos.js'

/** From the Org manual. An argument takes one word of each of its groups. */
const VALUES = new Map(
  Object.entries({
    cache: ['yes no'],
    comments: ['no link yes org both noweb'],
    eval: ['yes no never query no-export never-export query-export'],
    exports: ['code results both none'],
    hlines: ['yes no'],
    noweb: ['yes no tangle no-export strip-export strip-tangle eval'],
    padline: ['yes no'],
    results: [
      'value output',
      'table vector list scalar verbatim file',
      'raw code drawer html latex link graphics org pp',
      'replace silent none discard append prepend'
    ]
  }).map(([key, groups]) => [key, groups.map(splitWords)])
)

/** The manual lists none of these values and combinations, but each does what its author expects. */
const HARMLESS =
  /^((eval|padline) (always|t|true)|results (raw drawer|silent none|scalar verbatim|table vector|link graphics))$/

const KEYS = [
  ...VALUES.keys(),
  ...splitWords(`colnames cmdline dir epilogue file file-desc file-ext file-mode mkdirp no-expand
  noweb-prefix noweb-ref noweb-sep output-dir post prologue rownames sep session shebang tangle
  tangle-mode var wrap`)
]

/** As the names of properties, these can hardly mean anything else. */
const OLD_PROPERTIES =
  /^(tangle|exports|noweb|noweb-ref|mkdirp|padline|shebang|colnames|hlines)\+?$/i

/** Every text that holds header arguments, with its place. */
function headersOf(document: Document): Array<[string | undefined, Place]> {
  const headers: Array<[string | undefined, Place]> = []
  for (const node of nodesOf(document, 'src-block', 'inline-src-block'))
    headers.push([node.parameters, node.position])
  for (const node of nodesOf(document, 'babel-call', 'inline-babel-call')) {
    const end = node.endHeader?.replace(/^\[(.*)\]$/, '$1')
    headers.push([node.insideHeader, node.position], [end, node.position])
  }
  for (const {key, value, position} of nodesOf(document, 'keyword')) {
    if (key === 'HEADER') headers.push([value, position])
    if (key === 'PROPERTY') headers.push([/^header-args\S*\s+(.*)/is.exec(value)?.[1], position])
  }
  for (const {key, value, position} of nodesOf(document, 'node-property'))
    if (/^header-args(:|\+?$)/i.test(key)) headers.push([value, position])
  return headers
}

function* mistakesIn(header: string): Generator<string> {
  const [first = ''] = splitWords(header)
  if (KEYS.includes(first)) yield `The header argument \`${first}\` needs a colon before it`
  for (const {key, value, isLisp} of parseArguments(header)) {
    const meant = meantFor(key, KEYS)
    if (meant) yield `\`:${key}\` is no header argument; did you mean \`:${meant}\`?`
    const groups = VALUES.get(key)
    if (!groups || isLisp) continue
    const words = new Set(splitWords(value))
    const known = groups.flat()
    for (const word of words)
      if (!known.includes(word) && !HARMLESS.test(`${key} ${word}`))
        yield `\`${word}\` is no value of \`:${key}\`${suggestion(word, known)}`
    for (const group of groups) {
      const [one, other] = group.filter((word) => words.has(word))
      if (other && !HARMLESS.test(`${key} ${one} ${other}`))
        yield `\`${one}\` and \`${other}\` exclude each other in \`:${key}\``
    }
  }
}

export const codeRules = {
  'invalid-header-argument': {
    check(document, report) {
      for (const [header, place] of headersOf(document))
        for (const reason of header ? mistakesIn(header) : []) report(place, reason)
      for (const {language, position} of nodesOf(document, 'src-block')) {
        if (language && /^:\w/.test(language))
          report(position, `\`${language}\` is read as the block's language, which must come first`)
      }
    }
  },

  'obsolete-header-property': {
    check(document, report) {
      if (nodesOf(document, 'src-block').length === 0) return
      const reasonFor = (key: string) =>
        `Since Org 9 source blocks ignore the property \`${key}\`; set \`header-args\` to \`:${key.toLowerCase().replace(/\+$/, '')} …\``
      for (const {key, value, position} of nodesOf(document, 'keyword')) {
        const [name = ''] = key === 'PROPERTY' ? splitWords(value) : []
        if (KEYS.includes(name.replace(/\+$/, ''))) report(position, reasonFor(name))
      }
      for (const {key, value, position} of nodesOf(document, 'node-property')) {
        const isValue = VALUES.get(key.toLowerCase())?.some((group) => group.includes(value))
        if (isValue || OLD_PROPERTIES.test(key)) report(position, reasonFor(key))
      }
    }
  },

  'invalid-call': {
    check(document, report) {
      for (const {name, position} of nodesOf(document, 'babel-call'))
        if (!name) report(position, 'This `#+CALL` line names no block')
    }
  }
} satisfies Rules
