// Replaces `<<name>>` by the code of that name.
import {type Entry, type Headline, propertyOf} from 'orga-ast'
import {bodyOf} from 'orga-ast/internal'
import {stringify} from 'orga-stringify'
import {argumentOf, isKnown, type Report, type Source} from './blocks.js'

export interface NowebOptions {
  purpose: 'tangle' | 'export'
  /** Told of each reference that cannot be expanded, with the block that has it. */
  report: Report
  /** Puts something around the code that a reference brings into `into`, or fails with nothing. */
  wrap?(code: string, from: Source, into: Source): string | undefined
}

/** The characters that all expansions of a document may come to, and how deep they may go. */
const MAX_SIZE = 20_000_000
const MAX_DEPTH = 100

const REFERENCE = /<<([^\s<](?:(?:(?!<<|>>).)*?[^\s])??)>>/g

const EXPANDS = {
  tangle: ['yes', 'tangle', 'no-export', 'strip-export'],
  export: ['yes', 'strip-tangle']
}

export function isCommented(entry: Entry | undefined): boolean {
  return (
    entry?.node.type === 'headline' && (Boolean(entry.node.commented) || isCommented(entry.parent))
  )
}

/** Gives a function from a block to its code, or to nothing where a reference in it failed. */
export function createNoweb(
  blocks: readonly Source[],
  entries: Iterable<Entry>,
  {purpose, report, wrap}: NowebOptions
): (block: Source) => string | undefined {
  const named = new Map<string, Source>()
  const grouped = new Map<string, Source[]>()
  for (const block of blocks.filter(({entry}) => !isCommented(entry))) {
    const name = block.name?.toLowerCase()
    const group = argumentOf(block, 'noweb-ref')
    if (name && !named.has(name)) named.set(name, block)
    if (group && !grouped.get(group)?.push(block)) grouped.set(group, [block])
  }
  // A block whose `:noweb-ref` is Lisp may belong to any group.
  const unplaced = blocks.find(
    (block) => block.arguments.get('noweb-ref')?.isLisp && !isCommented(block.entry)
  )
  const headlines = new Map<string | undefined, Headline>()
  for (const {node} of entries) {
    if (node.type === 'headline')
      headlines.set(propertyOf(node, 'CUSTOM_ID'), node).set(propertyOf(node, 'ID'), node)
  }

  const bodies = new Map<Headline, string>()
  const open = new Set<Source>()
  const expanded = new Map<Source, string | undefined>()
  let size = 0

  return (block) => {
    const mode = argumentOf(block, 'noweb') ?? 'no'
    if (mode === `strip-${purpose}`) return block.node.value.replace(REFERENCE, '')
    return EXPANDS[purpose].includes(mode) ? expand(block) : block.node.value
  }

  function fail(block: Source, reason: string, ruleId: string): undefined {
    report(block, reason, ruleId)
    return undefined
  }

  function canRead(block: Source, keys: string[]): boolean {
    return purpose === 'export' || isKnown(block, keys, report)
  }

  function spend(block: Source, characters: number): boolean {
    const wasWithin = size <= MAX_SIZE
    size += characters
    if (wasWithin && size > MAX_SIZE)
      fail(block, `Noweb references expand to more than ${MAX_SIZE} characters`, 'noweb-limit')
    return size <= MAX_SIZE
  }

  function lookUp(name: string, into: Source): string | undefined {
    if (/^[^(]*\(.*\)/.test(name))
      return fail(
        into,
        `\`<<${name}>>\` needs code to be run, which orga never does`,
        'needs-evaluation'
      )
    const headline = headlines.get(name)
    if (headline) {
      const text = bodies.get(headline) ?? stringify(bodyOf(headline)).replace(/\n$/, '')
      bodies.set(headline, text)
      return spend(into, text.length) ? text : undefined
    }
    const only = named.get(name.toLowerCase())
    if (!only && unplaced && !canRead(unplaced, ['noweb-ref'])) return undefined
    const sources = only ? [only] : (grouped.get(name) ?? [])
    if (sources.length === 0)
      report(into, `No block is named \`${name}\`, so it expands to nothing`, 'unknown-reference')

    let text = ''
    for (const [index, source] of sources.entries()) {
      if (open.has(source)) return fail(into, `\`<<${name}>>\` leads back to itself`, 'noweb-cycle')
      if (open.size > MAX_DEPTH)
        return fail(into, `Noweb references nest more than ${MAX_DEPTH} deep`, 'noweb-limit')
      if (!canRead(source, ['noweb', 'noweb-prefix', 'noweb-sep'])) return undefined
      const mode = argumentOf(source, 'noweb') ?? 'no'
      const code =
        EXPANDS[purpose].includes(mode) || mode.startsWith('strip-')
          ? expand(source)
          : source.node.value
      const piece = wrap && code !== undefined ? wrap(code, source, into) : code
      const separator = index < sources.length - 1 ? (argumentOf(source, 'noweb-sep') ?? '\n') : ''
      if (piece === undefined || !spend(into, piece.length + (separator.length || 1)))
        return undefined
      text += piece + separator
    }
    return text
  }

  function expand(block: Source): string | undefined {
    if (expanded.has(block)) return expanded.get(block)
    open.add(block)
    const repeatsPrefix = !/^(no|nil)$/.test(argumentOf(block, 'noweb-prefix') ?? '')
    let isWhole = true
    const lines = block.node.value.split('\n').map((line) => {
      let prefixStart = 0
      return line.replace(REFERENCE, (reference, name: string, index: number) => {
        const prefix = repeatsPrefix ? line.slice(prefixStart, index) : ''
        const pieces = lookUp(name, block)?.split('\n')
        prefixStart = index + reference.length
        isWhole &&= pieces !== undefined && spend(block, pieces.length * prefix.length)
        return isWhole ? (pieces?.join(`\n${prefix}`) ?? '') : ''
      })
    })
    open.delete(block)
    expanded.set(block, isWhole ? lines.join('\n') : undefined)
    return expanded.get(block)
  }
}
