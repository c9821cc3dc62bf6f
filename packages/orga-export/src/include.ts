// Puts other files in the place of `#+INCLUDE` lines.

import {
  type Headline,
  isTodoKey,
  type Keyword,
  type OrgElement,
  type OrgNode,
  type Root,
  type Syntax,
  sectionOf,
  subheadlines
} from 'orga-ast'
import {relativePath, resolvePath} from 'orga-elisp/file-names'
import {LimitError, reasonOf, sizeOf} from 'orga-meter'
import {parse} from 'orga-parse'
import {countNodes, countText} from './costs.js'
import {dropCommented, type Expanding, noteChange} from './expansion.js'
import {adoptFootnotes, adoptLinks, openSource, type Source, splitLines} from './include-source.js'
import {
  cutFound,
  cutLines,
  type Include,
  isCodeBlock,
  readInclude,
  wrapInBlock
} from './include-text.js'
import {type Context, warn, withinLimits} from './options.js'
import {placeAt, replaceNodes} from './tree.js'

const MAX_DEPTH = 20
/** The steps for one include, apart from its text. */
const USE = 1500

interface Job {
  context: Context
  syntax: Syntax
  /** How many lines have been included, by which each gets a prefix for its footnotes. */
  count: number
  byPath: Map<string, Source>
  /** Symbolic links give one file any number of paths, but it is input only once. */
  byText: Map<string, Source>
}

/** A headline without its subheadlines, or the root. Includes can change how these nest. */
interface Flat {
  node: Root | Headline
  elements: OrgElement[]
}

class Refusal extends Error {
  constructor(
    readonly ruleId: string,
    reason: string
  ) {
    super(reason)
  }
}

const isInclude = (node: OrgNode): node is Keyword =>
  node.type === 'keyword' && node.key === 'INCLUDE'

const levelOf = (node: Root | Headline) => (node.type === 'root' ? 0 : node.level)

function flatten(node: Root | Headline, list: Flat[] = []): Flat[] {
  list.push({node, elements: sectionOf(node)?.children ?? []})
  for (const child of subheadlines(node)) flatten(child, list)
  return list
}

function nest(list: readonly Flat[]): void {
  const open: Array<Root | Headline> = []
  for (const {node, elements} of list) {
    node.children.length = node.type === 'root' ? 0 : 1
    if (elements.length > 0) node.children.push({type: 'section', children: elements})
    while (open.length > 1 && levelOf(open.at(-1) ?? node) >= levelOf(node)) open.pop()
    if (node.type === 'headline') open.at(-1)?.children.push(node)
    open.push(node)
  }
}

function sourceAt({context, syntax, byPath, byText}: Job, path: string): Source {
  if (!context.read) throw new Refusal('missing-include', 'there is no `read` option')
  const known = byPath.get(path)
  if (known) return known
  const text = context.read(path)
  if (text === undefined) throw new Refusal('missing-include', 'there is no such file')
  if (byText.has(text)) context.limits.work(text.length / 10)
  else context.limits.input(text.length)
  const source = byText.get(text) ?? openSource(text, syntax)
  byPath.set(path, source)
  byText.set(text, source)
  return source
}

/** Returns how many of these characters go beyond the file's own length, and so repeat it. */
function use(source: Source, length: number): number {
  source.used += length
  return Math.max(0, Math.min(length, source.used - source.text.length))
}

/** The part that a line asks for, parsed. */
function cut({context: {limits}, syntax}: Job, source: Source, include: Include): Root {
  const {search, lines, onlyContents, block} = include
  const found = search ? source.whole().resolver.find(search) : undefined
  if (search && !found) throw new Refusal('missing-include', `\`${search}\` is not in it`)
  const all = found ? splitLines(cutFound(found, onlyContents, limits)) : source.lines()
  const text = cutLines(all, lines)
  limits.work(text.length / 10)
  const repeated = use(source, text.length)
  if (repeated > 0 && isCodeBlock(include)) limits.output(repeated)
  else if (repeated > 0) countText(limits, text, repeated / text.length)
  const part = parse(block ? wrapInBlock(text, include) : text, syntax)
  if (repeated > 0) countNodes(limits, part.children, repeated / text.length)
  return part
}

/** The entries that one line includes; the first holds what comes before any headline. */
function load(job: Job, line: Keyword, level: number, chain: string[]): Flat[] {
  const include = readInclude(line.value)
  const {name, search, block, lines} = include
  const [from = ''] = chain.at(-1)?.split('\n') ?? []
  const path = resolvePath(from, name)
  const key = [path, search, lines].join('\n')
  if (/^[a-z]{2,}:\/\//i.test(name)) throw new Refusal('missing-include', 'URLs are not fetched')
  if (!block && chain.includes(key)) throw new Refusal('include-cycle', 'it leads back to itself')
  if (chain.length > MAX_DEPTH) throw new LimitError(`includes nest more than ${MAX_DEPTH} deep`)
  const {limits, file} = job.context
  // Each part is parsed with the TODO keywords of the whole.
  limits.work(USE + 10 * (job.syntax.todoKeywords?.join().length ?? 0))
  const source = sourceAt(job, path)
  const part = cut(job, source, include)
  const definitions = adoptFootnotes(part, source, `include${++job.count}`)
  const repeated = use(source, sizeOf(definitions))
  limits.output(repeated)
  limits.work(10 * repeated)
  for (const tree of [part, ...definitions]) adoptLinks(tree, relativePath(file?.path ?? '', path))
  placeAt([part, ...definitions], line)

  const list = flatten(part)
  const headlines = list.flatMap(({node}) => (node.type === 'headline' ? [node] : []))
  const least = headlines.reduce((low, node) => Math.min(low, node.level), Number.POSITIVE_INFINITY)
  for (const node of headlines) node.level += (include.minLevel ?? level + 1) - least
  for (const definition of definitions) list.at(-1)?.elements.push(definition)
  return splice(job, list, level, [...chain, key])
}

function tryToLoad(job: Job, line: Keyword, level: number, chain: string[]): Flat[] {
  const action = `include \`${readInclude(line.value).name}\``
  const run = () => {
    try {
      return load(job, line, level, chain)
    } catch (error) {
      if (error instanceof LimitError) throw error
      const ruleId = error instanceof Refusal ? error.ruleId : 'missing-include'
      warn(job.context, line, `Cannot ${action}: ${reasonOf(error)}`, ruleId)
      return []
    }
  }
  // A line of the document itself is included whole, with all that it includes, or not at all.
  return (chain.length > 1 ? run() : withinLimits(job.context, line, action, run)) ?? []
}

/** What follows an include belongs to the last headline that it brings, as it would in the text. */
function splice(job: Job, list: readonly Flat[], outerLevel: number, chain: string[]): Flat[] {
  const result: Flat[] = []
  for (const {node, elements} of list) {
    const level = node.type === 'headline' ? node.level : outerLevel
    result.push({node, elements: []})
    for (const element of elements) {
      const holder: OrgNode = {type: 'section', children: [element]}
      const later: Flat[][] = []
      replaceNodes(holder, (child) => {
        if (!isInclude(child)) return undefined
        const [first, ...rest] = tryToLoad(job, child, level, chain)
        const [opening] = first?.elements ?? []
        // A name or a caption above the line is meant for the block that it brings.
        if (opening && child.affiliated) Object.assign(opening, {affiliated: child.affiliated})
        later.push(rest)
        return first?.elements ?? []
      })
      for (const each of holder.children) result.at(-1)?.elements.push(each)
      for (const entry of later.flat()) result.push(entry)
    }
  }
  return result
}

export function expandIncludes(work: Expanding, context: Context): void {
  const {tree, keywords: lines} = work.document
  if (!lines.some(isInclude)) return
  const sequences = lines.filter(({key}) => isTodoKey(key)).map(({value}) => value)
  const syntax = {...tree.syntax, ...(sequences.length > 0 && {todoKeywords: sequences})}
  const start = `${resolvePath(undefined, context.file?.path ?? '')}\n\n`
  const job: Job = {context, syntax, count: 0, byPath: new Map(), byText: new Map()}
  nest(splice(job, flatten(tree), 0, [start]))
  noteChange(work)
  dropCommented(work)
}
