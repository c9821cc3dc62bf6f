// Replaces `#+INCLUDE` lines with the contents of other files.

import {
  type Headline,
  isTodoKey,
  type Keyword,
  type OrgElement,
  type OrgNode,
  placeAt,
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
import {replaceNodes} from './tree.js'

const MAX_DEPTH = 20
/** The work, on the meter, of one include, apart from its text. */
const STEPS_PER_INCLUDE = 1500

interface Job {
  context: Context
  syntax: Syntax
  /** The number of includes so far. It gives each a different prefix for its footnotes. */
  count: number
  byPath: Map<string, Source>
  /** Symbolic links can give one file many paths, but it must count as input only once. */
  byText: Map<string, Source>
}

/** A headline without its subheadlines, or the root. Includes can change how these nest. */
interface FlatEntry {
  node: Root | Headline
  elements: OrgElement[]
}

class IncludeError extends Error {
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

function flatten(node: Root | Headline, list: FlatEntry[] = []): FlatEntry[] {
  list.push({node, elements: sectionOf(node)?.children ?? []})
  for (const child of subheadlines(node)) flatten(child, list)
  return list
}

function nest(list: readonly FlatEntry[]): void {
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
  if (!context.read) throw new IncludeError('missing-include', 'there is no `read` option')
  const known = byPath.get(path)
  if (known) return known
  const text = context.read(path)
  if (text === undefined) throw new IncludeError('missing-include', 'there is no such file')
  if (byText.has(text)) context.limits.work(text.length / 10)
  else context.limits.input(text.length)
  const source = byText.get(text) ?? openSource(text, syntax)
  byPath.set(path, source)
  byText.set(text, source)
  return source
}

/**
 * Records that `length` characters were included. Returns how many of them exceed the file's own
 * length, and so are repetition.
 */
function recordUse(source: Source, length: number): number {
  source.used += length
  return Math.max(0, Math.min(length, source.used - source.text.length))
}

/** Parses the part of the file that an `#+INCLUDE` line asks for. */
function parsePart({context: {limits}, syntax}: Job, source: Source, include: Include): Root {
  const {search, lines, onlyContents, block} = include
  const found = search ? source.whole().resolver.find(search) : undefined
  if (search && !found) throw new IncludeError('missing-include', `\`${search}\` is not in it`)
  const all = found ? splitLines(cutFound(found, onlyContents, limits)) : source.lines()
  const text = cutLines(all, lines)
  limits.work(text.length / 10)
  const repeated = recordUse(source, text.length)
  if (repeated > 0 && isCodeBlock(include)) limits.output(repeated)
  else if (repeated > 0) countText(limits, text, repeated / text.length)
  const part = parse(block ? wrapInBlock(text, include) : text, syntax)
  if (repeated > 0) countNodes(limits, part.children, repeated / text.length)
  return part
}

/**
 * Returns the entries that one line includes. The first holds the text before any headline. `chain`
 * identifies the includes that led here, to detect a cycle.
 */
function load(job: Job, line: Keyword, level: number, chain: string[]): FlatEntry[] {
  const include = readInclude(line.value)
  const {name, search, block, lines} = include
  const [from = ''] = chain.at(-1)?.split('\n') ?? []
  const path = resolvePath(from, name)
  const key = [path, search, lines].join('\n')
  if (/^[a-z]{2,}:\/\//i.test(name))
    throw new IncludeError('missing-include', 'URLs are not fetched')
  if (!block && chain.includes(key))
    throw new IncludeError('include-cycle', 'it leads back to itself')
  if (chain.length > MAX_DEPTH) throw new LimitError(`includes nest more than ${MAX_DEPTH} deep`)
  const {limits, file} = job.context
  // Each part is parsed with the TODO keywords of the whole.
  limits.work(STEPS_PER_INCLUDE + 10 * (job.syntax.todoKeywords?.join().length ?? 0))
  const source = sourceAt(job, path)
  const part = parsePart(job, source, include)
  const definitions = adoptFootnotes(part, source, `include${++job.count}`)
  const repeated = recordUse(source, sizeOf(definitions))
  limits.output(repeated)
  limits.work(10 * repeated)
  for (const tree of [part, ...definitions]) adoptLinks(tree, relativePath(file?.path ?? '', path))
  placeAt([part, ...definitions], line)

  const list = flatten(part)
  const headlines = list.flatMap(({node}) => (node.type === 'headline' ? [node] : []))
  const least = headlines.reduce((low, node) => Math.min(low, node.level), Number.POSITIVE_INFINITY)
  for (const node of headlines) node.level += (include.minLevel ?? level + 1) - least
  for (const definition of definitions) list.at(-1)?.elements.push(definition)
  return expandEntries(job, list, level, [...chain, key])
}

function tryToLoad(job: Job, line: Keyword, level: number, chain: string[]): FlatEntry[] {
  const action = `include \`${readInclude(line.value).name}\``
  const run = () => {
    try {
      return load(job, line, level, chain)
    } catch (error) {
      if (error instanceof LimitError) throw error
      const ruleId = error instanceof IncludeError ? error.ruleId : 'missing-include'
      warn(job.context, line, `Cannot ${action}: ${reasonOf(error)}`, ruleId)
      return []
    }
  }
  // A limit drops the outermost include as a whole, so that no file is included in part.
  return (chain.length > 1 ? run() : withinLimits(job.context, line, action, run)) ?? []
}

/** Text after an include belongs to the last included headline, as if the file were pasted in. */
function expandEntries(
  job: Job,
  list: readonly FlatEntry[],
  outerLevel: number,
  chain: string[]
): FlatEntry[] {
  const result: FlatEntry[] = []
  for (const {node, elements} of list) {
    const level = node.type === 'headline' ? node.level : outerLevel
    result.push({node, elements: []})
    for (const element of elements) {
      const holder: OrgNode = {type: 'section', children: [element]}
      const later: FlatEntry[][] = []
      replaceNodes(holder, (child) => {
        if (!isInclude(child)) return undefined
        const [first, ...rest] = tryToLoad(job, child, level, chain)
        const [opening] = first?.elements ?? []
        // A name or a caption above the line applies to the first included element.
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
  nest(expandEntries(job, flatten(tree), 0, [start]))
  noteChange(work)
  dropCommented(work)
}
