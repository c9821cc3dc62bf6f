// The dates of a task, which the agenda sees only on a well-formed line right below the headline.
import {type Headline, type OrgElement, ownElements, planningOf, type Repeater} from 'orga-ast'
import {groupBy} from 'orga-elisp/sequences'
import {stringify} from 'orga-stringify'
import {type Document, nodesOf} from '../document.js'
import {openingOf} from '../entries.js'
import {type Line, sourceOf, suspectLines} from '../lines.js'
import {type Fix, firstLine, type Rules, replaceIn} from '../rule.js'

const KEYWORD = /\b(?:SCHEDULED|DEADLINE|CLOSED):/gi
const STARTS_AS_PLANNING = /^(?:SCHEDULED|DEADLINE|CLOSED):[ \t]*[<[](?:\d{4}-\d|%%\()/
const IS_PLANNING = /^(?:(?:SCHEDULED|DEADLINE|CLOSED):[ \t]*[<[]\d{4}-[^<>[\]]*[>\]][ \t]*)+$/

const keywordsIn = (text: string): string[] => text.match(KEYWORD) ?? []

/** The fixes for one entry's lines. With two dates of a kind, only the author knows which holds. */
function movesFor(headline: Headline, lines: readonly Line[]): Array<[Line, Fix]> {
  const planning = ownElements(headline).find(({type}) => type === 'planning')
  const texts = [planning ? stringify(planning) : '', ...lines.map(({text}) => text)]
  const keywords = texts.flatMap(keywordsIn).map((keyword) => keyword.toUpperCase())
  if (new Set(keywords).size < keywords.length) return []
  const opening = new Set<OrgElement>(openingOf(headline))
  const top = firstLine(planning ?? headline)
  const move =
    (line: number): Fix =>
    (lineAt) => [
      [
        top,
        planning ? [`${lineAt(top).trimEnd()} ${lineAt(line).trim()}`] : [lineAt(top), lineAt(line)]
      ],
      [line, []]
    ]
  return lines
    .filter(({text, paragraph}) => IS_PLANNING.test(text) && opening.has(paragraph))
    .map((each) => [each, move(each.line)])
}

function findMoves(document: Document, lines: readonly Line[]): Map<Line, Fix> {
  const byParagraph: Map<OrgElement, Line[]> = groupBy(lines, ({paragraph}) => paragraph)
  return new Map(
    nodesOf(document, 'headline').flatMap((headline) => {
      const own = ownElements(headline).flatMap((element) => byParagraph.get(element) ?? [])
      return own.length > 0 ? movesFor(headline, own) : []
    })
  )
}

/** A repeater's interval in hours or in months, since a month has no fixed number of hours. */
const lengthOf = ({value, unit}: Repeater): string =>
  unit === 'm' || unit === 'y'
    ? `${value * {m: 1, y: 12}[unit]}m`
    : `${value * {h: 1, d: 24, w: 168}[unit]}h`

export const planningRules = {
  'misplaced-planning': {
    fixes: true,
    check(document, report) {
      const why = 'is read as text; it counts only on the one line right below a headline'
      const lines = suspectLines(document).filter(({text}) => STARTS_AS_PLANNING.test(text))
      const moves = lines.length > 0 ? findMoves(document, lines) : undefined
      for (const line of lines)
        report(line.place, `\`${keywordsIn(line.text)[0]}\` ${why}`, moves?.get(line))

      for (const {children} of nodesOf(document, 'title')) {
        for (const [index, node] of children.entries()) {
          const before = node.type === 'timestamp' ? sourceOf(children.slice(index - 1, index)) : ''
          const keyword = /\b(SCHEDULED|DEADLINE):$/.exec(before.trimEnd())?.[0]
          if (keyword) report(node.position, `\`${keyword}\` ${why}`)
        }
      }
    }
  },

  'invalid-planning': {
    fixes: true,
    check(document, report) {
      for (const node of nodesOf(document, 'planning')) {
        // Without `raws`, the line has its dates and nothing else.
        const text = [node, ...node.children].some(({raws}) => raws) ? stringify(node) : ''
        const written = groupBy(keywordsIn(text), (keyword) => keyword.toUpperCase())
        for (const [keyword, [spelling, again]] of written) {
          const entry = node.children.find(({type}) => `${type.toUpperCase()}:` === keyword)
          const say = (what: string, fix?: Fix | false) =>
            report(entry?.position ?? node.position, `\`${spelling}\` ${what}`, fix)
          if (again) say('is on this line twice, and only one date counts')
          else if (spelling !== keyword) {
            // `Closed: for repairs` is a sentence, and must not become a keyword.
            const dated = new RegExp(`\\b${keyword}(?=[ \\t]*[<[]\\d{4}-)`, 'i')
            const fix = replaceIn(firstLine(node), dated, () => keyword)
            if (dated.test(text)) say('counts only in capitals', fix)
            else say('makes this a planning line, which is not exported, and it has no timestamp')
          } else if (!entry) say('has no timestamp such as `<2026-03-14 Sat>` after it')
        }
      }
    }
  },

  'inactive-planning': {
    check(document, report) {
      for (const {type, children, position} of nodesOf(document, 'scheduled', 'deadline')) {
        if (children[0].active) continue
        const reason = `\`${type.toUpperCase()}:\` has an inactive timestamp, which the agenda does not show; write it in \`<…>\``
        report(position, reason)
      }
    }
  },

  'mismatched-repeaters': {
    check(document, report) {
      for (const heading of nodesOf(document, 'headline', 'inlinetask')) {
        const {scheduled, deadline} = planningOf(heading)
        if (!scheduled?.repeater || !deadline?.repeater) continue
        if (lengthOf(scheduled.repeater) === lengthOf(deadline.repeater)) continue
        const reason =
          'The scheduled date and the deadline repeat at different intervals, so they drift apart'
        report(deadline.position, reason)
      }
    }
  }
} satisfies Rules
