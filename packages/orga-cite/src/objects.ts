// Small tools for putting the text of a citation together.
import type {OrgObject, Paragraph} from 'orga-ast'

export type Piece = string | readonly OrgObject[]

/** Strings and objects in a row. Neighbouring texts become one. */
export function concat(pieces: readonly Piece[]): OrgObject[] {
  const result: OrgObject[] = []
  for (const piece of pieces) {
    for (const node of typeof piece === 'string'
      ? [{type: 'text' as const, value: piece}]
      : piece) {
      const last = result.at(-1)
      if (node.type !== 'text' || node.data) result.push(node)
      else if (last?.type === 'text' && !last.data) last.value += node.value
      else if (node.value) result.push({type: 'text', value: node.value})
    }
  }
  return result
}

/** The pieces that are not empty, with a separator between them. */
export const join = (pieces: readonly Piece[], separator: string): OrgObject[] =>
  concat(
    pieces
      .filter((piece) => piece.length > 0)
      .flatMap((piece, index) => (index > 0 ? [separator, piece] : [piece]))
  )

export function trimStart([first, ...rest]: readonly OrgObject[]): OrgObject[] {
  return first ? concat([first.type === 'text' ? first.value.trimStart() : [first], rest]) : []
}

export function trim(objects: readonly OrgObject[]): OrgObject[] {
  const start = trimStart(objects)
  const last = start.at(-1)
  return last?.type === 'text' && !last.data
    ? concat([start.slice(0, -1), last.value.trimEnd()])
    : start
}

/** Only the first letter changes, so that `McBride` stays as it is. */
export const capitalize = (text: string): string =>
  text.replace(/\p{L}/u, (letter) => letter.toUpperCase())

/** One entry of a bibliography. The class is for HTML, and means nothing to other formats. */
export const entryParagraph = (children: OrgObject[]): Paragraph => ({
  type: 'paragraph',
  children,
  data: {hProperties: {className: ['bibliography-entry']}} as Paragraph['data']
})
