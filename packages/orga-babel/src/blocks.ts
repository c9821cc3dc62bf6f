import {
  affiliatedValues,
  type BabelCall,
  type Entry,
  type Headline,
  type InlineSrcBlock,
  nameOf,
  type OrgElement,
  type OrgNode,
  propertyOf,
  type Root,
  type SrcBlock,
  sectionOf,
  walkElements
} from 'orga-ast'
import {type Arguments, createArguments, type Defaults, type Runnable} from './arguments.js'
import type {Report, Task} from './task.js'

export interface BlockOptions {
  /** Default header arguments, by language or under `*` for all: `{dot: ':exports results'}`. */
  headerArguments?: Defaults
}

/** A source block or a `#+CALL` line, with what the document says about it. */
export interface Code<Node = SrcBlock | BabelCall> {
  node: Node
  entry: Entry
  name: string | undefined
  arguments: Arguments
  /** Its arguments met a limit, and are not known. */
  isRefused: boolean
  /** A source block's code with all its indentation, if the file asks for that. */
  indented?: string | undefined
  results: OrgElement | undefined
}

export const argumentOf = (code: Pick<Code, 'arguments'>, key: string): string | undefined =>
  code.arguments.get(key)?.value

export type Source = Code<SrcBlock>

export const bodyOf = ({node, indented}: Code<SrcBlock | InlineSrcBlock>): string =>
  indented ?? node.value

/**
 * Returns whether an export shows a block, a call or inline code, and whether it shows the results.
 *
 * @param exports The value of `:exports`, if there is one.
 */
export function shownParts(
  {type}: Runnable,
  exports: string | undefined
): {code: boolean; results: boolean} {
  const usual = type === 'src-block' ? 'code' : 'results'
  const word = exports?.match(/\b(code|results|both|none)\b/g)?.at(-1) ?? usual
  return {code: word === 'code' || word === 'both', results: word === 'results' || word === 'both'}
}

/** Returns whether the Lisp in these arguments has been evaluated. If not, it reports why. */
export function isKnown(block: Source, keys: readonly string[], report: Report): boolean {
  const unknown = keys.filter((key) => block.arguments.get(key)?.isLisp)
  for (const key of unknown) {
    const problem = block.arguments.get(key)?.problem
    if (problem) report(block, problem.message, problem.ruleId)
  }
  return unknown.length === 0
}

/** If the node has a `#+RESULTS:` line or is one, returns it with the label of that line. */
export function asResults(node: OrgNode): {node: OrgElement; label: string} | undefined {
  if (node.type === 'keyword' && /^RESULTS(\[|$)/.test(node.key)) return {node, label: node.value}
  if (!('affiliated' in node)) return undefined
  const label = affiliatedValues(node, 'RESULTS').at(-1)
  return label === undefined ? undefined : {node, label}
}

/** Whether a node is an affiliated line, such as `#+CAPTION`, that has no element below it. */
export const isLooseLine = (node: OrgNode | undefined): boolean =>
  node?.type === 'keyword' && /^(NAME|CAPTION|PLOT|ATTR_[\w-]+)(\[|$)/.test(node.key)

/** Returns the headlines by their `ID` and by their `CUSTOM_ID`. */
export function headlinesById(entries: Iterable<Entry>): Map<string | undefined, Headline> {
  const headlines = new Map<string | undefined, Headline>()
  for (const {node} of entries) {
    if (node.type === 'headline')
      headlines.set(propertyOf(node, 'CUSTOM_ID'), node).set(propertyOf(node, 'ID'), node)
  }
  return headlines
}

/** Returns the blocks and calls, and a function that reads any other code of the document. */
export function collectCode(
  entries: ReadonlyMap<Root | Headline, Entry>,
  task: Task,
  {headerArguments}: BlockOptions
) {
  const found: Code[] = []
  const argumentsOf = createArguments(task.meter, headerArguments)
  const namedResults = new Map<string, OrgElement>()

  for (const entry of entries.values()) {
    const section = sectionOf(entry.node)
    // Code without a name has its results right after it.
    let waiting: {code: Code; parent: OrgNode | undefined} | undefined
    if (section)
      walkElements(section, (node, parent) => {
        const results = asResults(node)
        const label = results?.label.toLowerCase()
        if (results && label && !namedResults.has(label)) namedResults.set(label, results.node)
        if (label === '' && waiting && waiting.parent === parent)
          waiting.code.results = results?.node
        if (!isLooseLine(node)) waiting = undefined
        if (node.type !== 'src-block' && node.type !== 'babel-call') return
        const code = read(node, entry)
        found.push(code)
        waiting = {code, parent}
      })
  }
  for (const code of found) if (code.name) code.results = namedResults.get(code.name.toLowerCase())
  return {all: found, read, argumentsOf}

  function read<Node extends Runnable>(node: Node, entry: Entry): Code<Node> {
    const resolved = task.attempt(node, 'read the header arguments', () => argumentsOf(node, entry))
    return {
      node,
      entry,
      name: nameOf(node),
      arguments: resolved ?? new Map(),
      isRefused: !resolved,
      results: undefined
    }
  }
}

export const isSourceBlock = (code: Code): code is Code<SrcBlock> => code.node.type === 'src-block'
