// Pandoc's JSON tree, as far as it is written here, and builders for it.
import type {OrgNode} from 'orga-ast'

/** An id, classes, and pairs of a name and a value. */
export type Attr = [string, string[], Array<[string, string]>]

/** Where a node came from. Pandoc passes over this field. */
interface Placed {
  position?: OrgNode['position']
}

export type Markup =
  'Emph' | 'Strong' | 'Underline' | 'Strikeout' | 'Superscript' | 'Subscript' | 'SmallCaps'

export type Inline =
  | {t: 'Str'; c: string}
  | {t: 'Space' | 'SoftBreak' | 'LineBreak'}
  | {t: Markup; c: Inline[]}
  | {t: 'Code'; c: [Attr, string]}
  | ({t: 'Math'; c: [{t: 'InlineMath' | 'DisplayMath'}, string]} & Placed)
  | ({t: 'RawInline'; c: [string, string]} & Placed)
  | ({t: 'Link' | 'Image'; c: [Attr, Inline[], [url: string, title: string]]} & Placed)
  | {t: 'Note'; c: Block[]}
  | {t: 'Span'; c: [Attr, Inline[]]}

export type Alignment = {t: 'AlignLeft' | 'AlignRight' | 'AlignCenter' | 'AlignDefault'}
export type Column = [Alignment, {t: 'ColWidth'; c: number} | {t: 'ColWidthDefault'}]
export type Cell = [Attr, Alignment, rowSpan: number, columnSpan: number, Block[]]
export type Row = [Attr, Cell[]]
type Rows = [Attr, Row[]]
type Body = [Attr, headColumns: number, head: Row[], Row[]]
export type Caption = [short: Inline[] | null, Block[]]
export type Numbering = [start: number, style: {t: string}, delimiter: {t: string}]

export type Block =
  | {t: 'Plain' | 'Para'; c: Inline[]}
  | {t: 'LineBlock'; c: Inline[][]}
  | {t: 'CodeBlock'; c: [Attr, string]}
  | ({t: 'RawBlock'; c: [string, string]} & Placed)
  | {t: 'BlockQuote'; c: Block[]}
  | {t: 'OrderedList'; c: [Numbering, Block[][]]}
  | {t: 'BulletList'; c: Block[][]}
  | {t: 'DefinitionList'; c: Array<[Inline[], Block[][]]>}
  | {t: 'Header'; c: [number, Attr, Inline[]]}
  | {t: 'HorizontalRule'}
  | {t: 'Table'; c: [Attr, Caption, Column[], head: Rows, Body[], foot: Rows]}
  | {t: 'Figure'; c: [Attr, Caption, Block[]]}
  | {t: 'Div'; c: [Attr, Block[]]}

export type MetaValue =
  | {t: 'MetaString'; c: string}
  | {t: 'MetaBool'; c: boolean}
  | {t: 'MetaInlines'; c: Inline[]}
  | {t: 'MetaBlocks'; c: Block[]}
  | {t: 'MetaList'; c: MetaValue[]}

export interface PandocDocument {
  'pandoc-api-version': number[]
  meta: Record<string, MetaValue>
  blocks: Block[]
}

/** An office file that has one of these characters cannot be opened. */
const UNWRITABLE = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu

export const writable = (value: string): string => value.replace(UNWRITABLE, '')

export const attr = (id = '', classes: string[] = [], pairs: Attr[2] = []): Attr => [
  id,
  classes,
  pairs
]

export const str = (value: string): Inline => ({t: 'Str', c: value})

export const space = (): Inline => ({t: 'Space'})

export function words(value: string): Inline[] {
  return (writable(value).match(/[ \t\n]+|[^ \t\n]+/g) ?? []).map((piece) =>
    /^[ \t\n]/.test(piece) ? {t: piece.includes('\n') ? 'SoftBreak' : 'Space'} : str(piece)
  )
}

export const code = (value: string, classes?: string[]): Inline => ({
  t: 'Code',
  c: [attr('', classes), writable(value).replaceAll('\n', ' ')]
})

export const span = (attributes: Attr, inlines: Inline[]): Inline => ({
  t: 'Span',
  c: [attributes, inlines]
})

export const rawInline = (format: string, value: string): Inline => ({
  t: 'RawInline',
  c: [format, value]
})

export const rawBlock = (format: string, value: string): Block => ({
  t: 'RawBlock',
  c: [format, value]
})

export const para = (inlines: Inline[]): Block => ({t: 'Para', c: inlines})

export const plain = (inlines: Inline[]): Block => ({t: 'Plain', c: inlines})

export const div = (attributes: Attr, blocks: Block[]): Block => ({
  t: 'Div',
  c: [attributes, blocks]
})

const MARKUP = /^(?:Emph|Strong|Underline|Strikeout|Superscript|Subscript|SmallCaps)$/

export const isMarkup = (node: Inline): node is Extract<Inline, {t: Markup}> => MARKUP.test(node.t)

const isSeen = ({t}: Inline) => t !== 'Space' && t !== 'SoftBreak' && t !== 'LineBreak'

export const trimmed = (inlines: Inline[]): Inline[] =>
  inlines.slice(inlines.findIndex(isSeen), inlines.findLastIndex(isSeen) + 1)

export const spaced = (parts: Inline[][]): Inline[] =>
  parts.flatMap((part, index) => (index > 0 ? [space(), ...part] : part))

/** Put some inlines at the start of the first paragraph, or else into a paragraph before. */
export function withLead(lead: Inline[], blocks: Block[]): Block[] {
  const [first, ...rest] = blocks
  if (lead.length === 0) return blocks
  return first?.t === 'Para' || first?.t === 'Plain'
    ? [{t: first.t, c: [...lead, ...first.c]}, ...rest]
    : [plain(trimmed(lead)), ...blocks]
}
