import {
  type Entry,
  type Headline,
  type OrgNode,
  placeAt,
  type Root,
  type SrcBlock,
  walk,
  walkElements
} from 'orga-ast'
import {withLimits} from 'orga-elisp/runtime'
import {report} from 'orga-meter'
import {type Runnable, sessionOf} from '../arguments.js'
import {argumentOf, asResults, type Code, isSourceBlock, shownParts} from '../blocks.js'
import {isCommented} from '../noweb.js'
import type {ExecuteOptions, Execution, Step} from '../options.js'
import type {Document} from '../references/document.js'
import {createTask} from '../task.js'
import {createEngine, describeFailure, type Ran} from './engine.js'
import {formatInline, formatResult, isWrapped} from './format.js'
import {putInline} from './store.js'

/** The messages that are not fatal. */
const WARNINGS = [
  'error-output',
  'ignored-variable',
  'not-confirmed',
  'not-run',
  'unknown-reference'
]

interface Piece {
  code: Code<Runnable>
  /** Inline code has its result in the same parent. */
  parent: OrgNode
}

/** The nodes of a subtree, and of the footnotes that it refers to, wherever those are defined. */
function nodesOf(subtree: Headline, tree: Root): Set<OrgNode> {
  const definitions = new Map<string | undefined, OrgNode>()
  walkElements(tree, (node) => {
    if (node.type === 'footnote-definition' && !definitions.has(node.label))
      definitions.set(node.label, node)
  })
  const nodes = new Set<OrgNode>()
  const parts = new Set<OrgNode>([subtree])
  for (const part of parts) {
    walk(part, (node) => {
      nodes.add(node)
      const definition = node.type === 'footnote-reference' && definitions.get(node.label)
      if (definition) parts.add(definition)
    })
  }
  return nodes
}

/** Returns the code in document order, without the code that is part of a result. */
function findPieces({tree, entries, runnable, read}: Document, subtree?: Headline): Piece[] {
  const wanted = subtree && nodesOf(subtree, tree)
  const pieces: Piece[] = []
  let entry: Entry | undefined
  walk(tree, (node, parent = tree) => {
    if (node.type === 'root' || node.type === 'headline') entry = entries.get(node)
    const isInline = node.type === 'inline-src-block' || node.type === 'inline-babel-call'
    const code = isInline && entry ? read(node, entry) : runnable.get(node)
    if (code && (!wanted || wanted.has(node))) pieces.push({code, parent})
    return !asResults(node)
  })
  return pieces
}

const isBlock = (code: Code<Runnable>): code is Code =>
  code.node.type === 'src-block' || code.node.type === 'babel-call'

function isExported(code: Code<Runnable>): boolean {
  const inSession = sessionOf(argumentOf(code, 'session')) !== undefined
  return (
    !isCommented(code.entry) &&
    (shownParts(code.node, argumentOf(code, 'exports')).results || inSession)
  )
}

const stepOf = ({node, name}: Code<Runnable>): Step =>
  node.type === 'src-block' || node.type === 'inline-src-block'
    ? {node, name, language: node.language}
    : {node, name: node.name, language: undefined}

/**
 * Runs a document's code with the runners of `languages`, and puts the results into the tree.
 *
 * @returns What became of each block, call and piece of inline code.
 * @throws {LimitError} Past the limits, if there is no `file`.
 */
export async function execute(tree: Root, options: ExecuteOptions = {}): Promise<Execution[]> {
  const task = createTask(tree, options, (ruleId) => !WARNINGS.includes(ruleId))
  const engine = createEngine(tree, task, options)
  const {main} = engine.resolver
  const store = engine.storeOf(main)
  const forExport = options.purpose === 'export'
  const unrun = new Set<string>()
  const pieces = choose(findPieces(main, options.subtree))
  const executions: Execution[] = []

  for (const [index, piece] of pieces.entries()) {
    const execution: Execution = {...stepOf(piece.code), status: 'failed', changed: false}
    executions.push(execution)
    try {
      await take(piece, execution, index)
    } catch (error) {
      execution.status = 'failed'
      task.fail(piece.code.node, 'run the block', error)
    }
  }
  if (forExport) await expandCalls()
  store.finish(options.subtree)
  if (!options.dryRun) return executions
  for (const {node, status} of executions) if (status === 'planned') engine.referenced.delete(node)
  const more = Array.from(
    engine.referenced.values(),
    (step): Execution => ({...step, status: 'planned', changed: false})
  )
  return [...executions, ...more]

  function choose(all: Piece[]): Piece[] {
    const {names} = options
    if (!names) return forExport ? all.filter(({code}) => isExported(code)) : all
    const isNamed = ({code}: Piece, name: string) => code.name?.toLowerCase() === name.toLowerCase()
    for (const name of names.filter((name) => !all.some((piece) => isNamed(piece, name)))) {
      const reason = `No block is named \`${name}\``
      report(options.file, {source: 'orga-babel', ruleId: 'missing-reference', reason, fatal: true})
    }
    return all.filter((piece) => names.some((name) => isNamed(piece, name)))
  }

  async function take({code, parent}: Piece, execution: Execution, index: number): Promise<void> {
    const call = await engine.wait(engine.callOf(code, main))
    const {language = ''} = call.block.node
    execution.language = call.block.node.language
    execution.status = 'skipped'
    // A document may show code in any language. Only one that is asked for by name has to run.
    if (!call.language.run && call.block === code && !options.names) {
      const isMeant = language && !/^(no|never)$/.test(argumentOf(call, 'eval') ?? '')
      if (isMeant && !unrun.has(language))
        task.report(
          code,
          `Nothing here runs \`${language}\`, so its blocks are left as they are`,
          'not-run'
        )
      if (isMeant) unrun.add(language)
      return
    }
    const refusal = await engine.objection(call)
    if (refusal) {
      const ruleId = options.names ? 'not-allowed' : refusal.ruleId
      if (options.names || ruleId === 'not-confirmed')
        task.report(code, `The block is not run: ${refusal.message}`, ruleId)
      return
    }
    options.onStart?.({...stepOf(code), language}, index, pieces.length)
    const ran = await engine.run(call, isBlock(code) ? code : undefined, main)
    execution.status = ran.isCached
      ? 'cached'
      : options.dryRun
        ? 'planned'
        : ran.failure
          ? 'failed'
          : 'done'
    if (ran.isCached || options.dryRun) return
    if (ran.failure)
      task.report(code, `The ${language} block failed: ${describeFailure(ran)}`, 'block-failed')
    else if (ran.stderr?.trim())
      task.report(code, `The ${language} block said:\n${ran.stderr.trimEnd()}`, 'error-output')
    execution.changed = withLimits(task.meter, () => keep(code, parent, ran))
  }

  function keep(code: Code<Runnable>, parent: OrgNode, ran: Ran): boolean {
    const {words, hash} = ran
    if (words.has('silent') || words.has('none') || words.has('discard')) return false
    if (!isBlock(code)) {
      const objects = formatInline(ran)
      return putInline(code.node, parent, forExport ? placeAt(objects, code.node) : objects)
    }
    return store.put(code, {
      text: formatResult(ran, task.meter),
      words,
      hash,
      isWrapped: isWrapped(ran)
    })
  }

  /** The export expands noweb references itself, but cannot run those that are calls. */
  async function expandCalls(): Promise<void> {
    const values = new Map<SrcBlock, string>()
    for (const block of main.all.filter(isSourceBlock)) {
      const isShown =
        !isCommented(block.entry) && shownParts(block.node, argumentOf(block, 'exports')).code
      if (!isShown || !block.arguments.has('noweb') || !main.runnable.has(block.node)) continue
      try {
        const call = await engine.wait(engine.callOf(block, main))
        values.set(block.node, await engine.wait(engine.expand(call, 'export')))
      } catch (error) {
        task.fail(block.node, 'expand the noweb references', error)
      }
    }
    if (!options.dryRun) for (const [node, value] of values) node.value = value
  }
}
