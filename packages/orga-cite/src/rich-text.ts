// Rich text is text with a few HTML tags, as CSL-JSON has it and as citeproc writes it. It becomes
// Org objects here, so that every back end can write it and nothing in it stays HTML.
import type {OrgObject} from 'orga-ast'

const TAG = /(<\/?(?:i|em|b|strong|sup|sub|sc|span|div)(?: [^<>]*)?>)/

type Style = 'italic' | 'bold' | 'superscript' | 'subscript' | 'underline'

const STYLES: Array<[RegExp, Style]> = [
  [/^<(?:i|em)\b/, 'italic'],
  [/^<(?:b|strong)\b/, 'bold'],
  [/^<sup/, 'superscript'],
  [/^<sub/, 'subscript'],
  [/text-decoration:underline/, 'underline']
]

/** `generated` keeps options such as `^:nil`, which are about the author's text, from undoing it. */
export const styled = (type: Style, children: OrgObject[]) => ({
  type,
  children,
  data: {generated: true as const}
})

export const plainText = (rich: string): string =>
  rich
    .split(TAG)
    .filter((_, index) => index % 2 === 0)
    .join('')

/** @param readText Makes the objects for the text between the tags. */
export function toObjects(
  rich: string,
  readText = (value: string): OrgObject[] => [{type: 'text', value}]
): OrgObject[] {
  const result: OrgObject[] = []
  const open: Array<{children: OrgObject[]; styles: Style[]}> = []
  for (const [index, piece] of rich.split(TAG).entries()) {
    const {children, styles} = open.at(-1) ?? {children: result, styles: []}
    if (index % 2 === 0) for (const node of piece ? readText(piece) : []) children.push(node)
    else if (piece.startsWith('</')) open.pop()
    else {
      const type = STYLES.find(([pattern]) => pattern.test(piece))?.[1]
      // A style within itself adds nothing, and leaving it out keeps the tree shallow.
      if (!type || styles.includes(type)) open.push({children, styles})
      else {
        const node = styled(type, [])
        children.push(node)
        open.push({children: node.children, styles: [...styles, type]})
      }
    }
  }
  return result
}
