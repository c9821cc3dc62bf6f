// Org has no syntax errors: a line that fails to be what its author meant is read as text. So many
// rules look for such lines in the paragraphs.
import {isHanging, type OrgNode, type Paragraph, walk, walkElements} from 'orga-ast'
import {stringify} from 'orga-stringify'
import type {Point} from 'unist'
import {shared} from './document.js'
import {lastLine} from './rule.js'

export interface Line {
  /** Without its indentation. */
  text: string
  /** Its number in the file. */
  line: number
  place: Point | undefined
  paragraph: Paragraph
}

/**
 * A paragraph without a match has no line that a rule looks for. The separator of a conflict needs
 * only five signs, because `=======` is read as the verbatim text `=====`.
 */
const SUSPECT = /^(?:#\+|:|%%\(|<{7}|>{7}|={5}|scheduled|deadline|closed|clock)|\*/im

function isSuspect(paragraph: Paragraph): boolean {
  let found = false
  walk(paragraph, (node) => {
    found ||= 'value' in node && SUSPECT.test(node.value)
  })
  return found
}

function textOf(node: OrgNode, index: number, all: readonly OrgNode[]): string {
  if (node.type === 'text') return node.value
  // A line break holds its line end, but is written without it when it stands alone.
  if (node.type === 'line-break' && index < all.length - 1) return '\\\\\n'
  // Without the word before it, the `_src` of `#+end_src` would be written with braces.
  if (node.type === 'subscript' && node.bare) return `_${sourceOf(node.children)}`
  return stringify(node)
}

/** The text of some objects, with their markup. */
export const sourceOf = (objects: readonly OrgNode[]): string => objects.map(textOf).join('')

function linesOf(paragraph: Paragraph): Line[] {
  const column = paragraph.position?.start.column
  const texts = sourceOf(paragraph.children).split('\n')
  // Lines such as `#+NAME` lie inside a paragraph's position, so it is counted from its end.
  const first = lastLine(paragraph) - texts.length + 1
  return texts.map((text, index) => {
    const line = first + index
    return {text, line, place: column ? {line, column} : undefined, paragraph}
  })
}

/** The lines of text that may have been meant as something else, in source order. */
export const suspectLines = shared(({tree}) => {
  const lines: Line[] = []
  walkElements(tree, (node, parent) => {
    if (node.type !== 'paragraph' || !isSuspect(node)) return
    for (const line of linesOf(node).slice(isHanging(node, parent) ? 1 : 0)) lines.push(line)
  })
  return lines
})
