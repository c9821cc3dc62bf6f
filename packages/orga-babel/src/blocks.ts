import {
  affiliatedValues,
  type BabelCall,
  type Entry,
  type Headline,
  nameOf,
  type OrgElement,
  type OrgNode,
  outline,
  type Root,
  type SrcBlock,
  sectionOf
} from 'orga-ast'
import {walkElements} from 'orga-ast/internal'
import {type Argument, createArguments, type Defaults} from './arguments.js'

export interface BlockOptions {
  /** Default header arguments, by language or under `*` for all: `{dot: ':exports results'}`. */
  headerArguments?: Defaults
}

/** A source block or a `#+CALL` line, with what the document says about it. */
export interface Code<Node = SrcBlock | BabelCall> {
  node: Node
  entry: Entry
  name: string | undefined
  arguments: Map<string, Argument>
  results: OrgElement | undefined
}

export const argumentOf = (code: Pick<Code, 'arguments'>, key: string): string | undefined =>
  code.arguments.get(key)?.value

export type Source = Code<SrcBlock>

export type Report = (block: Source, reason: string, ruleId: string) => void

/** Whether these arguments can be read without Emacs. Reports those that cannot. */
export function isKnown(block: Source, keys: readonly string[], report: Report): boolean {
  const unknown = keys.filter((key) => block.arguments.get(key)?.isLisp)
  for (const key of unknown) {
    const reason = `\`:${key} ${argumentOf(block, key)}\` is Lisp, which orga never runs`
    report(block, reason, 'needs-evaluation')
  }
  return unknown.length === 0
}

/** An element that has a `#+RESULTS:` line or is one, with that line's label. */
function asResults(node: OrgNode): {node: OrgElement; label: string} | undefined {
  if (node.type === 'keyword' && /^RESULTS(\[|$)/.test(node.key)) return {node, label: node.value}
  if (!('affiliated' in node)) return undefined
  const label = affiliatedValues(node, 'RESULTS').at(-1)
  return label === undefined ? undefined : {node, label}
}

export function collectCode(
  entries: Map<Root | Headline, Entry>,
  {headerArguments}: BlockOptions
): Code[] {
  const found: Code[] = []
  const argumentsOf = createArguments(headerArguments)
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
        waiting = undefined
        if (node.type !== 'src-block' && node.type !== 'babel-call') return
        const code = {
          node,
          entry,
          name: nameOf(node),
          arguments: argumentsOf(node, entry),
          results: undefined
        }
        found.push(code)
        waiting = {code, parent}
      })
  }
  for (const code of found) if (code.name) code.results = namedResults.get(code.name.toLowerCase())
  return found
}

export const isSourceBlock = (code: Code): code is Code<SrcBlock> => code.node.type === 'src-block'

export interface Block {
  node: SrcBlock
  name?: string
  /** The header arguments from every level, by key without its colon. */
  arguments: Record<string, string>
  /** The element that holds the stored results. */
  results?: OrgElement
  headline?: Headline
}

/** A document's source blocks, with their resolved header arguments and stored results. */
export function listBlocks(tree: Root, options: BlockOptions = {}): Block[] {
  return collectCode(outline(tree), options)
    .filter(isSourceBlock)
    .map(({node, name, entry, results, arguments: resolved}) => ({
      node,
      ...(name && {name}),
      arguments: Object.fromEntries(Array.from(resolved, ([key, {value}]) => [key, value])),
      ...(results && {results}),
      ...(entry.node.type === 'headline' && {headline: entry.node})
    }))
}
