import {stringify} from 'orga-stringify'
import {type Document, nodesOf} from '../document.js'
import {type Line, suspectLines} from '../lines.js'
import {firstLine, lastLine, type Rules, replaceIn} from '../rule.js'

/** Before Org 9, these were the names of export blocks. */
const BACK_ENDS = /^(html|latex|beamer|ascii|odt|texinfo|md|markdown)$/i

/** The end lines without a start. If the start is read as text too, the parser has reported it. */
function strayEnds(document: Document, start: RegExp, end: RegExp): Line[] {
  let open = 0
  return suspectLines(document).filter(({text}) => {
    if (!end.test(text)) open += start.test(text) ? 1 : 0
    else if (open === 0) return true
    else open--
    return false
  })
}

export const blockRules = {
  'unopened-block': {
    check(document, report) {
      for (const {text, place} of strayEnds(document, /^#\+begin[_:]/i, /^#\+end(_|[ \t]*$)/i))
        report(place, `\`${text.trim()}\` ends no block, so it is read as text`)
    }
  },

  'unopened-drawer': {
    check(document, report) {
      for (const {place} of strayEnds(document, /^:[^\s:]+:[ \t]*$/, /^:end:[ \t]*$/i))
        report(place, '`:END:` ends no drawer, so it is read as text')
    }
  },

  'missing-backend': {
    check(document, report) {
      for (const {backend, position} of nodesOf(document, 'export-block')) {
        if (!backend)
          report(
            position,
            'This block is never exported; it must name one format, as in `#+begin_export html`'
          )
      }
    }
  },

  'obsolete-export-block': {
    fixes: true,
    check(document, report) {
      for (const node of nodesOf(document, 'special-block')) {
        if (!BACK_ENDS.test(node.name)) continue
        const name = node.name.toLowerCase()
        const first = firstLine(node) + (node.affiliated?.length ?? 0)
        const cased = (word: string, like: string) =>
          /[a-z]/.test(like) ? word : word.toUpperCase()
        const opening = replaceIn(
          first,
          /(begin)_\S+/i,
          (_, begin = '') => `${begin}_${cased('export', begin)} ${name}`
        )
        const closing = replaceIn(
          lastLine(node),
          /(end)_\S+/i,
          (_, end = '') => `${end}_${cased('export', end)}`
        )
        const isSafe = !node.parameters && !/#\+(begin|end)_export/i.test(stringify(node))
        report(
          node.position,
          `Since Org 9 this block's content is exported as text; write \`#+begin_export ${name}\``,
          isSafe && ((lineAt) => [...opening(lineAt), ...closing(lineAt)])
        )
      }
      for (const {key, value, position} of nodesOf(document, 'keyword')) {
        const name = key === 'INCLUDE' && /^(?:"[^"]*"|[^\s"]+)[ \t]+(\w+)/.exec(value)?.[1]
        if (name && BACK_ENDS.test(name))
          report(position, `Since Org 9 this file is included as text; write \`export ${name}\``)
      }
    }
  },

  'missing-language': {
    isTaste: true,
    check(document, report) {
      for (const {language, position} of nodesOf(document, 'src-block'))
        if (!language) report(position, 'This source block names no language')
    }
  }
} satisfies Rules
