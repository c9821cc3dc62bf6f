import {entityText} from './entities.js'
import {formatTimestamp} from './timestamp.js'
import type {OrgNode} from './types/document.js'

const LINE_BY_LINE =
  /^(root|headline|inlinetask|section|plain-list|item|table|drawer|footnote-definition|(quote|center|special|dynamic)-block)$/

/**
 * Returns the plain text of a node or a list of objects, without markup. Elements are separated by
 * line ends, and table cells by tabs. It leaves out footnote references, targets, comments,
 * keywords, planning lines, properties, clocks, diary expressions, and export blocks and snippets.
 */
export function toText(node: OrgNode | readonly OrgNode[]): string {
  if (!('type' in node))
    return node.length === 1 ? toText(node[0] as OrgNode) : node.map(toText).join('')
  switch (node.type) {
    case 'text':
      return node.value
    case 'entity':
      return entityText(node.name) ?? ''
    case 'line-break':
      return '\n'
    case 'link':
      return node.children.length > 0 ? toText(node.children) : node.target
    case 'subscript':
    case 'superscript':
      // Most bare scripts are part of a `snake_case` name, which needs its underscore.
      return (node.bare ? (node.type === 'subscript' ? '_' : '^') : '') + toText(node.children)
    case 'timestamp':
      return formatTimestamp(node)
    case 'table-row':
      return node.children.map(toText).join('\t')
    case 'citation':
      return node.children.map((child) => toText(child).trim()).join('; ')
    case 'citation-reference': {
      const affix = (type: string) => toText(node.children.filter((child) => child.type === type))
      return `${affix('citation-prefix')}@${node.key}${affix('citation-suffix')}`
    }
    case 'clock':
    case 'comment':
    case 'comment-block':
    case 'diary-sexp':
    case 'export-block':
    case 'export-snippet':
    case 'footnote-reference':
    case 'keyword':
    case 'planning':
    case 'property-drawer':
    case 'target':
      return ''
    default:
      if (!('children' in node)) return 'value' in node ? node.value : ''
      if (node.children.length === 1) return toText(node.children[0] as OrgNode)
      return node.children
        .map(toText)
        .filter(Boolean)
        .join(LINE_BY_LINE.test(node.type) ? '\n' : '')
  }
}
