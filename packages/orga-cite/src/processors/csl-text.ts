// The text that goes into citeproc around a key, and the HTML that comes out.
import type {OrgObject} from 'orga-ast'
import {concat, trim} from '../objects.js'
import {toObjects} from '../rich-text.js'

/** The labels of CSL, each with the ways to write it besides its name and the plural of that. */
// biome-ignore format: a table
const LABELS = Object.entries({
  book: 'bk bks', chapter: 'chap chaps ch', column: 'col cols', figure: 'fig figs', folio: 'fol fols',
  issue: 'number numbers no nos', line: 'l ll', note: 'n nn', opus: 'op opp', page: 'p pp',
  paragraph: 'para paras ¶ ¶¶', part: 'pt pts', section: 'sec secs § §§', verse: 'v vv', volume: 'vol vols'
})

const LABEL_BY_WORD = new Map(
  LABELS.flatMap(([label, words]) =>
    [label, `${label}s`, ...words.split(' ')].map((word) => [word, label] as const)
  )
)

const NUMBER = String.raw`(?:\d+(?:[.:]\d+)*[a-z]{0,2}|[ivxlc]+)(?![\p{L}\d])`
const LOCATOR = new RegExp(
  String.raw`^,? ?(?:([a-z]+(?=[. ])|[¶§]+)\.? ?|(?=\d))(${NUMBER}(?:(?: ?[-–]{1,2} ?|, ?)${NUMBER})*)`,
  'iu'
)

/** Takes a locator such as `pp. 3--5` from the start of a suffix. A bare number is a page. */
export function splitLocator(suffix: string): {locator?: string; label?: string; suffix: string} {
  const [all = '', word = 'page', locator] = LOCATOR.exec(suffix) ?? []
  const label = LABEL_BY_WORD.get(word.toLowerCase())
  if (!locator || !label) return {suffix}
  return {locator: locator.replaceAll('--', '-'), label, suffix: suffix.slice(all.length)}
}

/** citeproc takes only strings, so an object in an affix is replaced by its index in `held`. */
export function toAffix(objects: readonly OrgObject[], held: OrgObject[]): string {
  const hold = (node: OrgObject) => `\uf8f0${held.push(node) - 1}\uf8f1`
  const pieces = objects.map((node) => {
    if (node.type === 'text')
      return node.value.replace(/[<\uf8f0]/g, (value) => hold({type: 'text', value}))
    return node.type === 'entity' && node.name === 'nbsp' ? ' ' : hold(node)
  })
  return pieces.join('').replace(/\s+/g, ' ')
}

const decode = (html: string) =>
  html.replace(/&#(\d{2,4});/g, (_, code) => String.fromCharCode(Number(code)))

const SPECIAL = /(\uf8f0\d+\uf8f1|https?:\/\/[^\s\uf8f0“”]*[^\s\uf8f0<>“”.,;:\])])/

export function fromHtml(html: string, held: readonly OrgObject[]): OrgObject[] {
  // The number of an entry and its text are blocks with nothing between them.
  const spaced = html.replace(/<\/?div\b[^<>]*>/g, ' ').replace(/[ \n]+/g, ' ')
  const readText = (text: string) =>
    decode(text)
      .split(SPECIAL)
      .flatMap((value, index): OrgObject | OrgObject[] => {
        if (index % 2 === 0) return concat([value])
        if (value.startsWith('\uf8f0')) return held[Number(value.slice(1, -1))] ?? []
        const children: OrgObject[] = [{type: 'text', value, data: {literal: true}}]
        return {type: 'link', format: 'bracket', target: value, children}
      })
  return trim(toObjects(spaced, readText))
}
