// Which objects each kind of container can hold.
import type {OrgObject} from 'orga-ast'
import type {Allowed} from './scanner.js'

type Type = OrgObject['type']

const add = (base: Iterable<Type>, ...types: Type[]): Allowed => new Set([...base, ...types])
const remove = (base: Allowed, ...types: Type[]): Allowed =>
  new Set([...base].filter((type) => !types.includes(type)))

export const MINIMAL = add(
  ['bold', 'italic', 'underline', 'strike-through', 'code', 'verbatim'],
  'entity',
  'latex-fragment',
  'subscript',
  'superscript'
)

export const IN_DESCRIPTION = add(
  MINIMAL,
  'export-snippet',
  'inline-babel-call',
  'inline-src-block',
  'macro',
  'statistics-cookie'
)

export const IN_CELL = add(
  MINIMAL,
  'citation',
  'export-snippet',
  'footnote-reference',
  'link',
  'macro',
  'radio-target',
  'target',
  'timestamp'
)

export const IN_TITLE = add(IN_CELL, ...IN_DESCRIPTION)

export const STANDARD = add(IN_TITLE, 'line-break')

export const IN_CAPTION = remove(STANDARD, 'footnote-reference')

export const IN_CITATION = remove(IN_TITLE, 'citation', 'footnote-reference', 'link')
