import {hasOddLevels, outline, ownElements, type Settings, subheadlines} from 'orga-ast'
import {isTag} from 'orga-parse'
import {nodesOf, settingsOf, todoNames} from '../document.js'
import {sourceOf, suspectLines} from '../lines.js'
import {firstLine, type Rules, replaceIn} from '../rule.js'

const rankOf = (priority: string) =>
  /^\d+$/.test(priority) ? Number(priority) : priority.charCodeAt(0)

function rangeOf({highest, lowest}: Settings['priorities']): (priority: string) => boolean {
  const ends = [rankOf(highest), rankOf(lowest)]
  return (priority) =>
    Math.min(...ends) <= rankOf(priority) && rankOf(priority) <= Math.max(...ends)
}

export const headlineRules = {
  'invalid-priority': {
    check(document, report) {
      const isInRange = rangeOf(settingsOf(document).priorities)
      for (const heading of nodesOf(document, 'headline', 'inlinetask')) {
        const {priority, position} = heading
        if (priority && !isInRange(priority)) {
          const reason = `The priority \`${priority}\` is outside the file's range, which a line such as \`#+PRIORITIES: A E C\` sets`
          report(position, reason)
        }
        const [first] = heading.children[0].children
        // `[#123]` is more likely the number of a ticket.
        const cookie =
          first?.type === 'text' && /^\[#(?:-\d+\]|[A-Z]{2}\]|[A-Z\d](?= |$))/.exec(first.value)
        if (cookie && !priority)
          report(
            position,
            `\`${cookie[0]}\` is read as text; a priority has the form \`[#A]\` or \`[#1]\``
          )
      }
    }
  },

  'invalid-tags': {
    fixes: true,
    check(document, report) {
      for (const heading of nodesOf(document, 'headline', 'inlinetask')) {
        const {tags = [], position} = heading
        if (tags.includes('') && tags.some(Boolean)) {
          const fix = replaceIn(firstLine(heading), /(?<=[ \t]):\S+(?=[ \t]*$)/, (all) =>
            all.replace(/:+/g, ':')
          )
          // `::name::` is not fixed, because it is a path in some programming languages.
          report(position, 'The tags have a colon too many', tags.slice(1, -1).includes('') && fix)
        }
        const last = heading.children[0].children.at(-1)
        if (last?.type !== 'text' || !last.value.endsWith(':')) continue
        const word = sourceOf(heading.children[0].children).split(/[ \t]/).slice(1).at(-1) ?? ''
        const names = /^:.+:$/.test(word) ? word.slice(1, -1).split(':') : []
        const wrong = names.find((name) => !isTag(name) && isTag(name.replace(/[-.+/&]/g, '')))
        if (wrong)
          report(
            position,
            `\`${word}\` is read as text, since a tag has only letters, digits and \`_@#%\``
          )
      }
    }
  },

  'malformed-headline': {
    check(document, report) {
      const names = todoNames(document)
      for (const {text, place} of suspectLines(document)) {
        const glued = /^\*+([^\s*]+) [^*]*$/.exec(text)?.[1] ?? ''
        // An earlier star would make these the end of bold text in Markdown.
        const joined = /^[^*]+\*{2,} (\S+) /.exec(text)?.[1] ?? ''
        if (names.has(glued))
          report(place, 'This is read as text; a headline needs a space after its stars')
        else if (names.has(joined))
          report(place, 'A headline seems to have been joined to the end of this line')
      }
    }
  },

  'text-in-footnote-section': {
    check(document, report) {
      for (const headline of nodesOf(document, 'headline')) {
        const [only, more] = headline.children[0].children
        if (more || only?.type !== 'text' || only.value !== 'Footnotes') continue
        if (headline.commented || headline.tags?.includes('noexport')) continue
        const lost =
          ownElements(headline).find(
            ({type}) =>
              !/^(footnote-definition|comment|comment-block|keyword|property-drawer)$/.test(type)
          ) ??
          subheadlines(headline).find(
            ({commented, tags}) => !commented && !tags?.includes('noexport')
          )
        if (lost)
          report(
            lost.position,
            'This is not exported, because it is below the headline `Footnotes`'
          )
      }
    }
  },

  'skipped-level': {
    isTaste: true,
    check(document, report) {
      const step = hasOddLevels(settingsOf(document)) ? 2 : 1
      for (const {node, level, parent} of outline(document.tree).values()) {
        const expected = parent?.level ? parent.level + step : 1
        if (level > expected)
          report(node.position, `This headline has ${level} stars, where ${expected} would do`)
      }
    }
  }
} satisfies Rules
