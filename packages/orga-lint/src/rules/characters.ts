// Org separates words by spaces and tabs alone. Text from a phone or a web page has other blanks,
// which look the same.
import {isTodoKey} from 'orga-ast'
import {splitWords} from 'orga-elisp/strings'
import {isTag} from 'orga-parse'
import {type Document, nodesOf, todoNames} from '../document.js'
import {sourceOf, suspectLines} from '../lines.js'
import {firstLine, lastLine, type Report, type Rules, replaceIn} from '../rule.js'

const BLANKS = '\u00a0\u2000-\u200a\u202f\u205f\u3000'
/** The joiners U+200C and U+200D are not among these, since words and emoji need them. */
const WIDTHLESS = '\u00ad\u200b\u200e\u200f\u2060\ufeff'

const INVISIBLE = new RegExp(`[${BLANKS}${WIDTHLESS}]`)
const BLANK = new RegExp(`[${BLANKS}]`)
/** Inside a word, such a character may stand for a space or for nothing. */
const WITHIN_WORD = new RegExp(`[^\\s${WIDTHLESS}][${WIDTHLESS}]+[^\\s${WIDTHLESS}]`)
const EACH = new RegExp(INVISIBLE, 'g')
const BEFORE_TITLE = new RegExp(`^([^\\s]+)([${BLANKS}])`)
const BEFORE_TAGS = new RegExp(`([${BLANKS}]):(\\S+):$`)
const AFTER_STARS = new RegExp(`^\\*+([${BLANKS}])`)

const AFTER_DATE = new RegExp(`<\\d{4}-\\d\\d-\\d\\d([${BLANKS}])`)

const WORD_LISTS = /^(STARTUP|TAGS|FILETAGS|SELECT_TAGS|EXCLUDE_TAGS|PRIORITIES|OPTIONS)$/

const codeOf = (character: string) =>
  `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`

const reasonFor = (character: string, effect: string) =>
  `The invisible character ${codeOf(character)} ${effect}`

function checkKeywords(document: Document, report: Report): void {
  // A no-break space is also the way to make a keyword of two words.
  const used = new Set(nodesOf(document, 'headline', 'inlinetask').map((node) => node.todoKeyword))
  const isMeant = (word: string) => used.has(word.split('(')[0])
  for (const node of nodesOf(document, 'keyword')) {
    const key = node.key.replace(EACH, '')
    if (!isTodoKey(key) && !WORD_LISTS.test(key)) continue
    const odd = [node.key, ...splitWords(node.value)].filter((word) => INVISIBLE.test(word))
    const [character] = INVISIBLE.exec(odd.find((word) => !isMeant(word)) ?? '') ?? []
    if (!character) continue
    const isSafe =
      !BLANK.test(node.key) && !odd.some((word) => isMeant(word) || WITHIN_WORD.test(word))
    const fix = replaceIn(lastLine(node), EACH, (each) => (BLANK.test(each) ? ' ' : ''))
    const effect = `is read as part of a word in this \`#+${key}\` line`
    report(node.position, reasonFor(character, effect), isSafe && fix)
  }
}

function checkHeadings(document: Document, report: Report): void {
  const names = todoNames(document)
  for (const heading of nodesOf(document, 'headline', 'inlinetask')) {
    const {children} = heading.children[0]
    if (!children.some((node) => node.type === 'text' && BLANK.test(node.value))) continue
    const title = sourceOf(children)
    const [line, place] = [firstLine(heading), heading.position]
    const [, word = '', blank] = BEFORE_TITLE.exec(title) ?? []
    if (blank && names.has(word) && !heading.todoKeyword && !heading.priority)
      report(
        place,
        reasonFor(blank, `makes \`${word}\` a part of the title`),
        replaceIn(line, BLANK, () => ' ')
      )
    const [, gap, tags = ''] = BEFORE_TAGS.exec(title) ?? []
    if (gap && !heading.tags?.length && tags.split(':').every(isTag)) {
      const fix = replaceIn(line, new RegExp(`${gap}(?=:\\S+:[ \\t]*$)`), () => ' ')
      report(place, reasonFor(gap, 'makes the tags a part of the title'), fix)
    }
  }
  for (const {text, place} of suspectLines(document)) {
    const blank = AFTER_STARS.exec(text)?.[1]
    if (blank) report(place, reasonFor(blank, 'after the stars makes this line text'))
  }
}

export const characterRules = {
  'invisible-character': {
    fixes: true,
    check(document, report) {
      checkKeywords(document, report)
      checkHeadings(document, report)
      for (const {value, position} of nodesOf(document, 'text')) {
        const blank = AFTER_DATE.exec(value)?.[1]
        if (blank) report(position, reasonFor(blank, 'makes a timestamp here text'))
      }
    }
  }
} satisfies Rules
