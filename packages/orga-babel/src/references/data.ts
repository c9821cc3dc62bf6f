// The value of an element that a reference names.
import {build, contentsOf, type Headline, type Item, type OrgElement, type Table} from 'orga-ast'
import {work} from 'orga-elisp/runtime'
import {stringify} from 'orga-stringify'
import {dedent} from '../indent.js'
import {readCell, type Value} from '../value.js'

/** The work, on the meter, of turning a node into one character of text. */
const WRITING = 10

function textOf(node: Parameters<typeof stringify>[0]): string {
  const text = stringify(node, {lineEnd: '\n'})
  work(WRITING * text.length)
  return text
}

const contentText = (elements: OrgElement[]) =>
  dedent(textOf(build.root(...elements))).replace(/\n\s*$/, '\n')

const readTable = ({children}: Table): Value[] =>
  children.map((row) =>
    row.rule ? null : row.children.map((cell) => readCell(textOf(cell).trim()))
  )

const CHECKBOXES = {on: '[X] ', off: '[ ] ', trans: '[-] '}

function readItem({children, checkbox}: Item): Value {
  const [first] = children
  const tag =
    first?.type === 'item-tag' ? `${textOf(build.paragraph(...first.children)).trim()} :: ` : ''
  const own = children.flatMap((child) =>
    child.type === 'item-tag' || child.type === 'plain-list' ? [] : child
  )
  return readCell((checkbox ? CHECKBOXES[checkbox] : '') + tag + contentText(own).trim())
}

/** The link that is all of a paragraph. */
export function loneLink(node: OrgElement | Headline) {
  if (node.type !== 'paragraph') return undefined
  const [only, more] = node.children.filter((child) => child.type !== 'text' || child.value.trim())
  return only?.type === 'link' && !more ? only : undefined
}

export function readElement(node: OrgElement | Headline): Value {
  switch (node.type) {
    case 'headline':
      return textOf(contentsOf(node)).replace(/\n$/, '')
    case 'table':
      return readTable(node)
    case 'plain-list':
      return node.children.map(readItem)
    case 'fixed-width':
      return readCell(node.value.trim())
    case 'keyword':
      return []
    case 'paragraph':
      return (
        loneLink(node)?.target.replace(/^file:/, '') ??
        contentText([build.paragraph(...node.children)])
      )
    case 'verse-block':
      return dedent(
        [
          ...textOf({...node, affiliated: []})
            .trimEnd()
            .split('\n')
            .slice(1, -1),
          ''
        ].join('\n')
      )
    case 'center-block':
    case 'drawer':
    case 'dynamic-block':
    case 'quote-block':
    case 'special-block':
      return contentText(node.children)
    default:
      return 'value' in node ? `${node.value}\n` : ''
  }
}
