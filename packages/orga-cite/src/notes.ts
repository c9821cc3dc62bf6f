// Puts the mark of a citation's footnote where the typography of the language wants it.
import type {FootnoteReference, OrgNode} from 'orga-ast'

const PUNCTUATION = /^(\s*)([.,;:!?]+)/
const CLOSING_QUOTE = /["”»]$/

/**
 * The mark takes the place of the blank before it. It follows the punctuation after the citation,
 * except in French. That punctuation moves into a quotation in American English, and wherever the
 * citation touches the quotation mark.
 *
 * @param before The nodes before the citation, to which the mark is added.
 * @param next The node after the citation, which may lose its punctuation.
 */
export function addNote(
  before: OrgNode[],
  note: FootnoteReference,
  next: OrgNode | undefined,
  language: string
): void {
  const last = before.at(-1)
  const isSpaced = last?.type === 'text' && /\s$/.test(last.value)
  if (isSpaced) last.value = last.value.trimEnd()

  const [all = '', gap = '', marks = ''] =
    (next?.type === 'text' && PUNCTUATION.exec(next.value)) || []
  if (next?.type === 'text') next.value = next.value.slice(all.length)
  const punctuation: OrgNode[] = marks ? [{type: 'text', value: gap + marks}] : []
  let quote: OrgNode[] = []
  const movesIn = !isSpaced || /^en[-_]us$/i.test(language)
  if (marks && movesIn && last?.type === 'text' && CLOSING_QUOTE.test(last.value)) {
    quote = [{type: 'text', value: last.value.slice(-1)}]
    last.value = last.value.slice(0, -1)
  }
  if (/^fr\b/i.test(language)) before.push(note, ...punctuation, ...quote)
  else before.push(...punctuation, ...quote, note)
}
