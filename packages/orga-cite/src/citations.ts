// Finds the citations of a document in the order of reading, and takes each apart.
import {type Citation, type Keyword, type OrgNode, type OrgObject, walk} from 'orga-ast'
import type {Selection} from 'orga-export'

export interface Affixes {
  prefix: OrgObject[]
  suffix: OrgObject[]
}

export interface Reference extends Affixes {
  key: string
  node: OrgNode
}

export interface Cite extends Affixes {
  node: Citation
  references: Reference[]
  /** The long name of its style, or an empty string for the default. */
  style: string
  bare: boolean
  caps: boolean
  full: boolean
  /** How many of the author's footnotes have begun before it. */
  notesBefore: number
  /** Whether it cannot have a footnote, as in a footnote, in the title or with `f:nil`. */
  isInline: boolean
}

// biome-ignore format: a table
const STYLES = new Map(Object.entries({
  nil: '', a: 'author', na: 'noauthor', n: 'nocite', t: 'text', ft: 'note', nb: 'numeric',
  l: 'locators', y: 'year', ti: 'title', b: 'bibentry'
}))

/**
 * A citation that names a style gets nothing from the document's default. One that names only a
 * variant keeps the default style.
 */
function readStyle(written: string, fallback: string) {
  const [own, ownVariant] = written.split('/')
  const [usual = '', usualVariant] = fallback.split('/')
  const name = own || usual
  const variant = (own ? ownVariant : ownVariant || usualVariant) ?? ''
  const words = /^b?c?f?$/.test(variant) ? [...variant] : variant.split('-')
  const has = (word: string) => words.includes(word) || words.includes(word.charAt(0))
  return {style: STYLES.get(name) ?? name, bare: has('bare'), caps: has('caps'), full: has('full')}
}

function affixesOf(children: Citation['children']): Affixes {
  return {
    prefix: children.flatMap((node) => (node.type === 'citation-prefix' ? node.children : [])),
    suffix: children.flatMap((node) => (node.type === 'citation-suffix' ? node.children : []))
  }
}

export interface Found {
  cites: Cite[]
  /** The `#+PRINT_BIBLIOGRAPHY` lines. */
  prints: Keyword[]
  /** The parents of the citations and of those lines. */
  parents: Set<OrgNode>
}

/** @param fallback The document's default style, such as `text/bare`. */
export function findCitations(
  {tree, footnotes, settings}: Selection,
  headings: readonly OrgNode[],
  fallback: string
): Found {
  const found: Found = {cites: [], prints: [], parents: new Set()}
  // Footnotes are numbered in the order of reading, so all up to the one referred to are read there.
  let read = 0

  function visit(root: OrgNode): void {
    walk(root, (node, parent = root) => {
      if (node.type === 'footnote-reference' && root === tree) readNotes(Number(node.label))
      else if (node.type === 'keyword' && node.key === 'PRINT_BIBLIOGRAPHY') {
        found.prints.push(node)
        found.parents.add(parent)
      } else if (node.type === 'citation') {
        const references = node.children.flatMap((child) =>
          child.type === 'citation-reference'
            ? {key: child.key, node: child, ...affixesOf(child.children)}
            : []
        )
        const style = readStyle(node.style ?? '', fallback)
        const isInline = root !== tree || !settings.footnotes
        found.cites.push({
          node,
          references,
          ...affixesOf(node.children),
          ...style,
          notesBefore: read,
          isInline
        })
        found.parents.add(parent)
      }
    })
  }

  function readNotes(last: number): void {
    for (const note of footnotes.slice(read, last)) {
      read++
      visit(note)
    }
  }

  for (const heading of headings) visit(heading)
  visit(tree)
  readNotes(footnotes.length)
  return found
}
