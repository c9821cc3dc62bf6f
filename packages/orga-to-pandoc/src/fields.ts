// The numbers that Word and LibreOffice keep up to date while the document is edited there. Each
// field is written with its value, so it is right before the first update.
import type {State} from './state.js'
import {attr, type Inline, rawInline, span, str} from './tree.js'

type Kind = 'figure' | 'table' | 'listing'

const SEQUENCES = {figure: 'Figure', table: 'Table', listing: 'Listing'}

const fieldMark = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`

export function wordField(instruction: string): [start: Inline, end: Inline] {
  const text = `<w:r><w:instrText xml:space="preserve"> ${instruction} </w:instrText></w:r>`
  return [
    rawInline('openxml', fieldMark('begin') + text + fieldMark('separate')),
    rawInline('openxml', fieldMark('end'))
  ]
}

const odtField = (name: string, attributes: string): [Inline, Inline] => [
  rawInline('opendocument', `<text:${name} ${attributes}>`),
  rawInline('opendocument', `</text:${name}>`)
]

const around = ([start, end]: [Inline, Inline], number: string) => [start, str(number), end]

/** No anchor has this name, since `idOf` writes an underscore only around a number. */
const bookmarkOf = (kind: Kind, number: string) => `Ref_${SEQUENCES[kind]}_${number}`

/** Pandoc's versions give a bookmark different names, and a field has to know the name. */
function wordBookmark(kind: Kind, number: string, content: Inline[]): Inline[] {
  // Pandoc counts its own bookmarks up from a small number.
  const id = `w:id="${1e8 + 3 * Number(number) + Object.keys(SEQUENCES).indexOf(kind)}"`
  return [
    rawInline('openxml', `<w:bookmarkStart ${id} w:name="${bookmarkOf(kind, number)}"/>`),
    ...content,
    rawInline('openxml', `<w:bookmarkEnd ${id}/>`)
  ]
}

/** The number in a caption. */
export function captionNumber({target}: State, kind: Kind, number: string): Inline[] {
  const name = SEQUENCES[kind]
  if (target.name === 'docx')
    return wordBookmark(kind, number, around(wordField(`SEQ ${name} \\* ARABIC`), number))
  if (target.name !== 'odt') return [str(number)]
  const counting = `text:name="${name}" text:formula="ooow:${name}+1" style:num-format="1"`
  return [span(attr(bookmarkOf(kind, number)), around(odtField('sequence', counting), number))]
}

/** Returns a field that repeats a caption's number, for a reference in the text. */
export function referenceNumber({target}: State, kind: Kind, number: string): Inline[] {
  const name = bookmarkOf(kind, number)
  const field =
    (target.name === 'docx' && wordField(`REF ${name} \\h`)) ||
    (target.name === 'odt' &&
      odtField('bookmark-ref', `text:reference-format="text" text:ref-name="${name}"`))
  return field ? around(field, number) : [str(number)]
}
