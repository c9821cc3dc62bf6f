// Reads Org text that is to become part of a tree.
import {type OrgElement, type OrgObject, type Syntax, walk} from 'orga-ast'
import type {Point} from 'unist'
import {readBody} from './elements/entry.js'
import {createGrammar} from './grammar.js'
import {IN_CAPTION, IN_CELL, IN_DESCRIPTION, IN_TITLE, STANDARD} from './objects/allowed.js'
import {createScanner, mayHoldMarkup, readObjects} from './objects/index.js'
import {nextHeadline} from './outline.js'
import {skipBlankLines} from './source.js'
import {createState} from './start.js'

export interface FragmentOptions extends Syntax {
  /** Whether the nodes get their `position` in this text. Default: `false`. */
  positions?: boolean | undefined
}

const CONTAINERS = {
  paragraph: STANDARD,
  title: IN_TITLE,
  'table-cell': IN_CELL,
  caption: IN_CAPTION,
  link: IN_DESCRIPTION
}

export interface ObjectOptions extends FragmentOptions {
  /**
   * The type of the future parent, which decides what markup is recognised, or a list of the object
   * types to recognise. Default: `'paragraph'`.
   */
  within?: keyof typeof CONTAINERS | ReadonlyArray<OrgObject['type']> | undefined
}

function createLocator(text: string): (offset: number) => Point {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({index}) => index + 1)]
  return (offset) => {
    let [low, high] = [0, starts.length]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if ((starts[middle] ?? 0) <= offset) low = middle
      else high = middle
    }
    return {line: low + 1, column: offset - (starts[low] ?? 0) + 1, offset}
  }
}

const nowhere = (): Point => ({line: 1, column: 1, offset: 0})

function dropUnwantedPositions<Node extends OrgElement | OrgObject>(
  nodes: Node[],
  {positions}: FragmentOptions
) {
  if (!positions) for (const node of nodes) walk(node, (each) => void delete each.position)
  return nodes
}

/**
 * Parses inline markup, such as `a /small/ [[link]]`, to put it into a paragraph, a title or a cell
 * of a tree. orga-ast's `syntaxOf(tree)` returns the syntax options of a document.
 *
 * @returns A list of objects, which are inline nodes.
 */
export function parseObjects(text: string, options: ObjectOptions = {}): OrgObject[] {
  const {within = 'paragraph', positions} = options
  if (!positions && !mayHoldMarkup(text)) return text ? [{type: 'text', value: text}] : []
  const allowed = typeof within === 'string' ? CONTAINERS[within] : new Set(within)
  const context = {
    grammar: createGrammar(Object.assign({}, options, {todoKeywords: []})),
    locate: positions ? createLocator(text) : nowhere
  }
  return dropUnwantedPositions(readObjects(createScanner(context, text, 0, 0), allowed), options)
}

/**
 * Parses paragraphs, lists, tables, blocks and the like, to put them into the body of an entry. It
 * takes the syntax options of `parse`, and `positions` as `parseObjects` does.
 *
 * @returns A list of elements, which are block-level nodes.
 * @throws {SyntaxError} If the text has a headline. Use `parse` for such text.
 */
export function parseElements(text: string, options: FragmentOptions = {}): OrgElement[] {
  const state = createState(text, createGrammar(options))
  const end = nextHeadline(state, 0)
  if (end < state.lines.length)
    throw new SyntaxError(`Expected no headline among the elements, but line ${end + 1} is one`)
  return dropUnwantedPositions(
    readBody(state, skipBlankLines(state, 0, end), {end, margin: 0}, 'later'),
    options
  )
}
