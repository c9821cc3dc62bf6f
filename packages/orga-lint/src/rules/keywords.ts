// Lines that start with `#+`.
import {type Keyword, keywords, type OrgNode, walkElements} from 'orga-ast'
import {splitWords} from 'orga-elisp/strings'
import {parseExportOptions} from 'orga-links'
import {nodesOf, shared} from '../document.js'
import {suspectLines} from '../lines.js'
import {type Rules, replaceIn} from '../rule.js'
import {meantFor} from '../typos.js'

/** A line that starts with one of these and has no colon can only be a mistyped keyword. */
const KNOWN_KEY =
  /^(TITLE|SUBTITLE|AUTHOR|DATE|EMAIL|LANGUAGE|DESCRIPTION|KEYWORDS|CATEGORY|FILETAGS|TAGS|STARTUP|OPTIONS|NAME|CAPTION|ATTR_\w+)$/i

/**
 * The keywords that only mean something above an element. `#+RESULTS` is not among them, since it
 * stands alone if a block had no results. `#+SOURCE` and `#+DATA` are also used as metadata.
 */
const NEEDS_ELEMENT = /^(NAME|TBLNAME|SRCNAME|CAPTION(\[.*)?|ATTR_.+|HEADERS?|PLOT)$/

/** The items that the Org manual lists under "Export Settings". */
const OPTIONS =
  splitWords(`' * - : < \\n ^ arch author broken-links c creator d date e email expand-links
  f h inline num p pri prop stat tags tasks tex timestamp title toc todo |`)

/** The keyword lines that stand by themselves, each with the element before it. */
const ownKeywords = shared(({tree}) => {
  const found: Array<{node: Keyword; before: OrgNode | undefined}> = []
  walkElements(tree, (parent) => {
    const children: readonly OrgNode[] = 'children' in parent ? parent.children : []
    let before: OrgNode | undefined
    for (const node of children) {
      if (node.type === 'keyword') found.push({node, before})
      if (node.type !== 'keyword' || node.key !== 'TBLFM') before = node
    }
  })
  return found
})

export const keywordRules = {
  'malformed-keyword': {
    fixes: true,
    check(document, report) {
      for (const {text, line, place} of suspectLines(document)) {
        const [start, gap, key = '', colon] =
          /^#\+([ \t]*)([a-z][\w-]*)([ \t]*:)?/i.exec(text) ?? []
        if (!start || /^(begin|end)(_|$)/i.test(key) || (gap && !colon)) continue
        const what = colon ? 'no blank before its colon' : 'a colon after its name'
        const isWhole = colon || /^\s|^$/.test(text.slice(start.length))
        const fix = replaceIn(line, /#\+[ \t]*[\w-]+([ \t]*:(?!\S))?/, () => `#+${key}:`)
        report(
          place,
          `\`${start}\` is read as text; a keyword has ${what}`,
          Boolean(isWhole) && KNOWN_KEY.test(key) && !(colon && gap) && fix
        )
      }
    }
  },

  'orphaned-keyword': {
    check(document, report) {
      for (const {node, before} of ownKeywords(document)) {
        const {key, position} = node
        if (NEEDS_ELEMENT.test(key))
          report(
            position,
            `\`#+${key}\` has no effect unless it is right above a table, a block or another element`
          )
        else if (key === 'TBLFM' && node.value && !before?.type.startsWith('table'))
          report(position, 'These formulas have no effect, because no table is above them')
      }
    }
  },

  'duplicate-category': {
    check(document, report) {
      const lines = nodesOf(document, 'keyword').filter(({key}) => key === 'CATEGORY')
      for (const [index, {value, position}] of lines.entries()) {
        if (index > 0 && value !== lines[index - 1]?.value)
          report(
            position,
            'A file has one `#+CATEGORY`; give an entry its own with the property `:CATEGORY:`'
          )
      }
    }
  },

  'invalid-option': {
    check(document, report) {
      for (const {key, value, position} of nodesOf(document, 'keyword')) {
        if (key !== 'OPTIONS') continue
        for (const [name] of parseExportOptions(value)) {
          const meant = meantFor(name.toLowerCase(), OPTIONS)
          if (meant) report(position, `\`${name}\` is no export option; did you mean \`${meant}\`?`)
        }
        for (const word of splitWords(value.replace(/\([^()]*\)|"[^"]*"/g, 't'))) {
          if (OPTIONS.includes(word.replace(/(?<=.):$/, '').toLowerCase()))
            report(
              position,
              `The option \`${word}\` needs a colon and a value with no blank between, as in \`toc:nil\``
            )
        }
      }
    }
  },

  'macro-arguments': {
    check(document, report) {
      const macros = nodesOf(document, 'macro')
      if (macros.length === 0) return
      const counts = new Map<string, number>()
      // The first definition of a name counts.
      for (const {key, value} of keywords(document.tree).reverse()) {
        const [, name, template = ''] = (key === 'MACRO' && /^(\S+)\s*(.*)/s.exec(value)) || []
        const numbers = Array.from(template.matchAll(/\$(\d+)/g), ([, number]) => Number(number))
        if (name)
          counts.set(
            name.toLowerCase(),
            numbers.reduce((a, b) => Math.max(a, b), 0)
          )
      }
      for (const {name, args = [], position} of macros) {
        const count = counts.get(name)
        // A macro that takes nothing may be there to hide its arguments.
        if (!count) continue
        const extra = args.slice(count).find((value) => value.trim())
        if (extra)
          report(
            position,
            `The macro \`${name}\` drops its argument \`${extra.trim()}\`; write \`\\,\` for a comma within one`
          )
        else if (args.length === 0) report(position, `The macro \`${name}\` is given no argument`)
      }
    }
  }
} satisfies Rules
