// Applies the settings that say how text is shown.
import type {OrgNode, OrgObject, Paragraph, PropertyDrawer} from 'orga-ast'
import {walk} from 'orga-ast/internal'
import {type ExportSettings, isListed} from './settings.js'
import {isBlank, replaceNodes, text} from './tree.js'
import {smartQuotes, specialStrings} from './typography.js'

const MARKERS = {bold: '*', italic: '/', underline: '_', 'strike-through': '+'}

/** Timestamps are left out only where they stand alone. What is left empty goes. */
function trimParagraph(node: Paragraph, {timestamps}: ExportSettings): [] | undefined {
  if (
    timestamps !== true &&
    node.children.every((child) => child.type === 'timestamp' || isBlank(child))
  ) {
    node.children = node.children.filter(
      (child) => child.type !== 'timestamp' || timestamps === (child.active ? 'active' : 'inactive')
    )
  }
  return node.children.every(isBlank) ? [] : undefined
}

function trimProperties(node: PropertyDrawer, {properties}: ExportSettings): [] | undefined {
  node.children = node.children.filter(({key}) => isListed(key, properties))
  return node.children.length > 0 ? undefined : []
}

const withBreaks = (value: string): OrgObject[] =>
  value
    .split('\n')
    .flatMap((line, index) => (index > 0 ? [{type: 'line-break'}, text(line)] : text(line)))

function replacementOf(
  node: OrgNode,
  parent: OrgNode,
  settings: ExportSettings
): OrgNode[] | undefined {
  switch (node.type) {
    case 'bold':
    case 'italic':
    case 'underline':
    case 'strike-through':
      return settings.emphasis
        ? undefined
        : [text(MARKERS[node.type]), ...node.children, text(MARKERS[node.type])]
    case 'subscript':
    case 'superscript': {
      if (settings.scripts === true || (settings.scripts && !node.bare)) return undefined
      const mark = node.type === 'subscript' ? '_' : '^'
      return node.bare
        ? [text(mark), ...node.children]
        : [text(`${mark}{`), ...node.children, text('}')]
    }
    case 'entity':
      return settings.entities
        ? undefined
        : [text(`\\${node.name}${node.raws?.braces ? '{}' : ''}`)]
    case 'latex-fragment':
      return settings.latex === 'verbatim'
        ? [{...text(node.value), data: {literal: true}}]
        : undefined
    case 'latex-environment':
      return settings.latex === 'verbatim' ? [{...node, type: 'example-block'}] : undefined
    case 'statistics-cookie':
      return settings.cookies ? undefined : []
    case 'paragraph':
      return trimParagraph(node, settings)
    case 'property-drawer':
      return trimProperties(node, settings)
    case 'text':
      if (settings.preserveBreaks && parent.type !== 'verse-block' && node.value.includes('\n'))
        return withBreaks(node.value)
      if (settings.specialStrings && !node.data?.literal) node.value = specialStrings(node.value)
      return undefined
    default:
      return undefined
  }
}

export function applySettings(root: OrgNode, settings: ExportSettings): void {
  replaceNodes(root, (node, parent) => replacementOf(node, parent, settings))
  if (!settings.smartQuotes) return
  walk(root, (node) => {
    if (
      'children' in node &&
      /^(paragraph|title|item-tag|table-cell|verse-block|caption)$/.test(node.type)
    ) {
      smartQuotes(node.children, settings.language)
    }
  })
}
