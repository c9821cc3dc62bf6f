import {
  affiliatedValues,
  type BabelCall,
  type Entry,
  type Headline,
  type Item,
  nameOf,
  type OrgElement,
  type OrgNode,
  outline,
  type Root,
  type SrcBlock,
  sectionOf
} from 'orga-ast'
import {type Argument, type Defaults, resolveArguments} from './arguments.js'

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

/** The label of the `#+RESULTS:` line that an element has, or is. */
function resultsLabel(node: OrgNode): string | undefined {
  if (node.type === 'keyword' && /^RESULTS(\[|$)/.test(node.key)) return node.value
  return 'affiliated' in node ? affiliatedValues(node, 'RESULTS').at(-1) : undefined
}

function elementsIn(node: OrgElement | Item): OrgElement[] {
  switch (node.type) {
    case 'plain-list':
      return node.children.flatMap(elementsIn)
    case 'item':
      return node.children.filter((child) => child.type !== 'item-tag')
    case 'inlinetask': {
      const [, ...elements] = node.children
      return elements
    }
    case 'center-block':
    case 'drawer':
    case 'dynamic-block':
    case 'footnote-definition':
    case 'quote-block':
    case 'special-block':
      return node.children
    default:
      return []
  }
}

export function collectCode(
  entries: Map<Root | Headline, Entry>,
  {headerArguments}: BlockOptions
): Code[] {
  const found: Code[] = []
  const namedResults = new Map<string, OrgElement>()

  for (const entry of entries.values()) {
    const scan = (elements: readonly OrgElement[]) =>
      elements.forEach((node, index) => {
        const label = resultsLabel(node)?.toLowerCase()
        if (label && !namedResults.has(label)) namedResults.set(label, node)
        if (node.type === 'src-block' || node.type === 'babel-call') {
          const next = elements[index + 1]
          const name = nameOf(node)
          const [language, ...own] =
            node.type === 'src-block'
              ? [node.language, node.parameters]
              : [undefined, node.insideHeader, node.endHeader?.replace(/^\[(.*)\]$/, '$1')]
          const results = !name && next && resultsLabel(next) === '' ? next : undefined
          found.push({
            node,
            entry,
            name,
            arguments: resolveArguments(node, entry, language, own, headerArguments),
            results
          })
        }
        scan(elementsIn(node))
      })
    scan(sectionOf(entry.node)?.children ?? [])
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
