// The public view of a document's code.
import {
  type BabelCall,
  type Headline,
  type InlineBabelCall,
  type InlineSrcBlock,
  type OrgElement,
  outline,
  outlineWith,
  type Root,
  type Settings,
  type SrcBlock
} from 'orga-ast'
import type {Arguments} from './arguments.js'
import {type BlockOptions, type Code, collectCode, isSourceBlock} from './blocks.js'
import {createNoweb, type Purpose} from './noweb.js'
import {finishNow} from './steps.js'
import {createTask, type TaskOptions} from './task.js'

export {shownParts} from './blocks.js'

export interface Block<Node = SrcBlock> {
  node: Node
  name?: string
  /** The header arguments from every level, by key without its colon. */
  arguments: Record<string, string>
  /** The keys of the arguments whose values Emacs would evaluate. */
  lispArguments?: string[]
  /** Reading the header arguments exceeded the limits, so `arguments` is empty. */
  refused?: true
  /** The element that holds the stored results. */
  results?: OrgElement
  headline?: Headline
}

export interface CodeOptions extends BlockOptions, TaskOptions {
  /** In place of the settings that the tree has. */
  settings?: Settings | undefined
  /** The `source` of the messages. Default: `orga-babel`. */
  source?: string | undefined
}

/** A document's code at the time of `readCode`. Call that again after you change the tree. */
export interface DocumentCode {
  /** The source blocks and `#+CALL` lines, in document order. */
  blocks: Array<Block<SrcBlock | BabelCall>>
  /** The same for inline code. `entry` is the headline, or the root, whose text has it. */
  describeInline<Node extends InlineSrcBlock | InlineBabelCall>(
    node: Node,
    entry: Root | Headline
  ): Block<Node>
  /**
   * A block's code, with its noweb references expanded as `:noweb` says for this purpose.
   *
   * @returns Nothing if a reference cannot be expanded; `file` then has the reason.
   */
  expand(node: SrcBlock, purpose: Purpose): string | undefined
}

function describeArguments(resolved: Arguments) {
  const all = [...resolved.values()]
  const lispArguments = all.filter(({isLisp}) => isLisp).map(({key}) => key)
  return {
    arguments: Object.fromEntries(all.map(({key, value}) => [key, value])),
    ...(lispArguments.length > 0 && {lispArguments})
  }
}

function describe<Node>({
  node,
  name,
  entry,
  results,
  isRefused,
  arguments: resolved
}: Code<Node>): Block<Node> {
  return {
    node,
    ...(name && {name}),
    ...describeArguments(resolved),
    ...(isRefused && {refused: true}),
    ...(results && {results}),
    ...(entry.node.type === 'headline' && {headline: entry.node})
  }
}

/**
 * Reads a document's code: its blocks and calls, their header arguments, and their stored results.
 *
 * @throws {LimitError} Past the limits, if there is no `file`. The same goes for its methods.
 */
export function readCode(tree: Root, options: CodeOptions = {}): DocumentCode {
  const entries = options.settings ? outlineWith(tree, options.settings) : outline(tree)
  // An export can do without an expansion, so here only a limit is fatal.
  const task = createTask(tree, options, () => false, options.source)
  const {all, read} = collectCode(entries, task, options)
  const sources = new Map(all.filter(isSourceBlock).map((block) => [block.node, block]))
  const expanders = new Map<Purpose, ReturnType<typeof createNoweb>>()

  return {
    blocks: all.map(describe),
    describeInline(node, owner) {
      const entry = entries.get(owner)
      if (!entry) throw new TypeError('The headline was not in the tree when its code was read')
      return describe(read(node, entry))
    },
    expand(node, purpose) {
      const block = sources.get(node)
      if (!block) throw new TypeError('The block was not in the tree when its code was read')
      if (block.isRefused) return undefined
      if (!block.arguments.has('noweb')) return node.value
      const expand =
        expanders.get(purpose) ??
        createNoweb([...sources.values()], entries.values(), {...task, purpose})
      expanders.set(purpose, expand)
      return task.attempt(node, 'expand the noweb references', () =>
        finishNow(expand(block), task.meter)
      )
    }
  }
}

/** A document's source blocks, with their resolved header arguments and stored results. */
export const listBlocks = (tree: Root, options?: CodeOptions): Block[] =>
  readCode(tree, options).blocks.filter((block): block is Block => block.node.type === 'src-block')
