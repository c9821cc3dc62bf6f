// Applies the settings that say how text is shown.
import {
  type Holder,
  type OrgNode,
  type OrgObject,
  type Paragraph,
  type PropertyDrawer,
  propertyDrawerOf,
  propertyOf,
  walk
} from 'orga-ast'
import type {Finishing} from './links.js'
import type {Context} from './options.js'
import {type ExportSettings, isListed} from './settings.js'
import {annotate, asDescription, isBlank, partsOf, replaceNodes, text} from './tree.js'
import {setTypography} from './typography.js'

const MARKERS = {bold: '*', italic: '/', underline: '_', 'strike-through': '+'}

/**
 * The `timestamps` setting applies to a paragraph that has nothing else. An empty one is removed.
 */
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
      return settings.emphasis || node.data?.generated
        ? undefined
        : [text(MARKERS[node.type]), ...node.children, text(MARKERS[node.type])]
    case 'subscript':
    case 'superscript': {
      if (node.data?.generated) return undefined
      if (settings.scripts === true || (settings.scripts && !node.bare)) return undefined
      const mark = node.type === 'subscript' ? '_' : '^'
      return node.bare
        ? [text(mark), ...node.children]
        : [text(`${mark}{`), ...node.children, text('}')]
    }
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
      return settings.preserveBreaks && parent.type !== 'verse-block' && node.value.includes('\n')
        ? withBreaks(node.value)
        : undefined
    default:
      return undefined
  }
}

/** Turns entities back into their names, with `{}` if a letter follows. */
function spellEntities(parent: Holder): void {
  const {children} = parent
  if (!children?.some(({type}) => type === 'entity')) return
  parent.children = children.map((node, index) => {
    if (node.type !== 'entity') return node
    const next = children[index + 1]
    const needsBraces = next?.type === 'text' && /^\p{L}/u.test(next.value) && node.name[0] !== '_'
    return text(`\\${node.name}${needsBraces ? '{}' : ''}`)
  })
}

function style(root: OrgNode, settings: ExportSettings, {format}: Context): void {
  if (!settings.entities) walk(root, spellEntities)
  replaceNodes(root, (node, parent) => replacementOf(node, parent, settings))
  if (format.typography) setTypography(root, settings, format.typography)
}

export function styleObjects(children: OrgObject[], settings: ExportSettings, context: Context) {
  const holder: OrgNode = {type: 'title', children}
  style(holder, settings, context)
  return holder.children
}

export function styleText({document}: Finishing, context: Context): void {
  const {settings, front} = document
  for (const part of partsOf(document)) style(part, settings, context)
  const styled = (objects: OrgObject[]) => styleObjects(asDescription(objects), settings, context)
  document.title = styled(document.title)
  document.front = {
    subtitle: styled(front.subtitle),
    author: styled(front.author),
    date: styled(front.date)
  }
}

/** Copies the properties that the format needs into `data`, before their drawers are removed. */
export function keepProperties({elements}: Finishing, {format: {properties: keys}}: Context): void {
  if (!keys) return
  for (const node of elements) {
    if ((node.type !== 'headline' && node.type !== 'inlinetask') || !propertyDrawerOf(node))
      continue
    for (const key of keys) {
      const value = propertyOf(node, key)
      if (value !== undefined)
        annotate(node, {properties: {...node.data?.properties, [key]: value}})
    }
  }
}
