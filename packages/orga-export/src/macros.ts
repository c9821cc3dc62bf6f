// Org replaces a macro with text and parses the result. Here only the macro and the text next to it
// are parsed again, so that other nodes keep their positions and the data that plugins have added.

import {
  type Headline,
  type Holder,
  isHanging,
  type Keyword,
  type Macro,
  type OrgNode,
  type OrgObject,
  type Paragraph,
  placeAt,
  type Root,
  sectionOf,
  walkElements
} from 'orga-ast'
import {LimitError, reasonOf} from 'orga-meter'
import {parse, parseObjects} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {isResults} from './code.js'
import {countNodes, countText} from './costs.js'
import {type Expanding, noteChange} from './expansion.js'
import {type Definition, defineMacros} from './macro-definitions.js'
import {type Context, warn, withinLimits} from './options.js'
import {type FoundNode, survey} from './survey.js'
import {objectSyntaxOf} from './tree.js'

const MAX_DEPTH = 50
/** The work, on the meter, of one call of a macro, apart from its text. */
const STEPS_PER_CALL = 150

interface Macros {
  /** Expand the macros in some Org text, such as a keyword's value. */
  inText(text: string, origin: OrgNode, entry: Root | Headline): string
  /** The text of one macro, with those in it expanded too. */
  expand(node: Macro, entry: Root | Headline): string
}

function createMacros(tree: Root, lines: readonly Keyword[], context: Context): Macros {
  let definitions: Map<string, Definition> | undefined
  const syntax = objectSyntaxOf(tree)
  const reported = new Set<string>()
  let isOverLimit = false
  return {
    inText: (text, origin, entry) => inText(text, (node) => expandCall(node, origin, entry)),
    expand: (node, entry) => expandCall(node, node, entry)
  }

  /** After a limit, all later macros are dropped, so that thousands of calls give one message. */
  function expandCall(node: Macro, origin: OrgNode, entry: Root | Headline): string {
    if (isOverLimit) return ''
    const action = `expand the macro \`${node.name}\` and those after it`
    const text = withinLimits(context, origin, action, () => expand(node, origin, entry, []))
    isOverLimit = text === undefined
    return text ?? ''
  }

  function inText(text: string, textOf: (node: Macro) => string): string {
    if (!text.includes('{{{')) return text
    let result = ''
    let done = 0
    const visit = (node: OrgNode) => {
      if (node.type === 'macro') {
        result += text.slice(done, node.position?.start.offset) + textOf(node)
        done = node.position?.end.offset ?? done
      } else if ('children' in node) node.children.forEach(visit)
    }
    parseObjects(text, syntax).forEach(visit)
    return result + text.slice(done)
  }

  function expand(
    {name, args = []}: Macro,
    origin: OrgNode,
    entry: Root | Headline,
    open: string[]
  ): string {
    const refuse = (why: string, ruleId: string) => {
      const reason = `Cannot expand the macro \`${name}\`: ${why}`
      if (!reported.has(reason)) warn(context, origin, reason, ruleId)
      reported.add(reason)
      return ''
    }
    if (open.length > MAX_DEPTH) throw new LimitError(`macros nest more than ${MAX_DEPTH} deep`)
    context.limits.work(STEPS_PER_CALL)
    definitions ??= defineMacros(tree, lines, context)
    const define = definitions.get(name)
    const call = JSON.stringify([name, args])
    let text = ''
    try {
      if (define) text = define(args, entry)
    } catch (error) {
      if (error instanceof LimitError) throw error
      // What the author passed is the best guess at what the macro would have shown.
      return refuse(reasonOf(error), 'failed-macro') + args.join(', ')
    }
    countText(context.limits, text)
    const objects = parseObjects(text, syntax)
    // Plain text adds no nodes, because it is joined to the text around it.
    if (objects.some(({type}) => type !== 'text')) countNodes(context.limits, objects)
    if (!define) return refuse('it is not defined', 'undefined-macro') + args.join(', ')
    if (open.includes(call)) return refuse('it leads back to itself', 'macro-cycle')
    return inText(text, (node) => expand(node, origin, entry, [...open, call]))
  }
}

const STARTS_ELEMENT = /^(?:#\+|[-+:|] |\*+ |\d+[.)] |-----|\\begin\{)/

function expandRuns(
  objects: readonly OrgNode[],
  textOf: (macro: Macro) => string,
  read: (text: string) => OrgObject[]
): OrgNode[] {
  const result: OrgNode[] = []
  let run: OrgNode[] = []
  const flush = () => {
    const macro = run.find(({type}) => type === 'macro')
    const text = run
      .map((node) => (node.type === 'macro' ? textOf(node) : 'value' in node ? node.value : ''))
      .join('')
    for (const node of macro ? placeAt(read(text), macro) : run) result.push(node)
    run = []
  }
  for (const node of objects) {
    if (node.type === 'text' || node.type === 'macro') run.push(node)
    else {
      flush()
      result.push(node)
    }
  }
  flush()
  return result
}

/**
 * A macro at the start of a line can make that line a keyword, an item or another element. A
 * paragraph that `hangs` starts after a bullet or a label.
 */
function opensElement(
  {children}: Paragraph,
  hangs: boolean,
  textOf: (macro: Macro) => string
): boolean {
  return children.some((node, index) => {
    const before = children[index - 1]
    const startsLine = before ? before.type === 'text' && before.value.endsWith('\n') : !hangs
    return node.type === 'macro' && startsLine && STARTS_ELEMENT.test(textOf(node))
  })
}

/** The Org text of an object. On its own, the script of `user_id` would be written with braces. */
function sourceOf(node: OrgObject): string {
  if (node.type === 'text') return node.value
  if ((node.type !== 'subscript' && node.type !== 'superscript') || !node.bare)
    return stringify(node)
  return (node.type === 'subscript' ? '_' : '^') + node.children.map(sourceOf).join('')
}

/** Returns whether there were any macros. */
function replaceMacros(tree: Root, found: readonly FoundNode[], macros: Macros): boolean {
  const texts = new Map<Macro, string>()
  const parents = new Set<OrgNode>()
  for (const {node, parent, entry} of found) {
    if (node.type !== 'macro') continue
    texts.set(node, macros.expand(node, entry))
    parents.add(parent)
  }
  if (texts.size === 0) return false

  const textOf = (macro: Macro) => texts.get(macro) ?? stringify(macro)
  const toElements = new Set<OrgNode>()
  const opens = (node: OrgNode, hangs: boolean) =>
    node.type === 'paragraph' && parents.has(node) && opensElement(node, hangs, textOf)
  // Only a walk can tell whether a paragraph hangs, and that rarely matters.
  if ([...parents].some((node) => opens(node, false)))
    walkElements(tree, (node, parent) => {
      if (node.type === 'paragraph' && opens(node, isHanging(node, parent))) toElements.add(node)
    })
  for (const parent of parents) {
    if (toElements.has(parent) || !('children' in parent)) continue
    const holder: {children: OrgNode[]} = parent
    const within = parent.type === 'link' ? 'link' : 'paragraph'
    holder.children = expandRuns(holder.children, textOf, (text) =>
      parseObjects(text, {within, ...objectSyntaxOf(tree)})
    )
  }
  if (toElements.size === 0) return true
  const elementsOf = (node: OrgNode): OrgNode[] => {
    if (node.type !== 'paragraph' || !toElements.has(node)) return [node]
    const pieces = node.children.map((child) =>
      child.type === 'macro' ? textOf(child) : sourceOf(child)
    )
    // Indent the text, so that a line of stars cannot start a headline inside a section.
    const source = pieces.join('').replace(/^/gm, ' ')
    return placeAt(sectionOf(parse(source, tree.syntax))?.children ?? [], node)
  }
  walkElements(tree, (holder: Holder) => {
    if (holder.children?.some((node) => toElements.has(node)))
      holder.children = holder.children.flatMap(elementsOf)
  })
  return true
}

export function expandMacros(work: Expanding, context: Context): void {
  const {document} = work
  const {tree} = document
  const macros = createMacros(tree, document.keywords, context)
  work.expandText = macros.inText
  if (replaceMacros(tree, work.found ?? survey(tree), macros)) noteChange(work)
}

/** A macro can hold inline code. The `results` macros stay, so that new results can replace them. */
export function expandMacrosBeforeRunning(work: Expanding, context: Context): void {
  work.found = survey(work.document.tree).filter(({node}) => !isResults(node))
  expandMacros(work, context)
}
