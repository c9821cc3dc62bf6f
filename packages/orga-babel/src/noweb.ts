// Replaces `<<name>>` by the code of that name.
import {contentsOf, type Entry, type Headline} from 'orga-ast'
import {LimitError} from 'orga-meter'
import {stringify} from 'orga-stringify'
import {isOff} from './arguments.js'
import {argumentOf, bodyOf, headlinesById, isKnown, type Source} from './blocks.js'
import {Refusal, type Steps} from './steps.js'
import type {Task} from './task.js'

/** `:noweb` can ask for references to be expanded for one of these, and not for another. */
export type Purpose = 'tangle' | 'export' | 'run'

export interface NowebOptions extends Pick<Task, 'meter' | 'report'> {
  purpose: Purpose
  /** A reference to a name that no block has is a failure, and not an empty text. */
  requireBlocks?: boolean | undefined
  /** Returns the text of `<<name(…)>>`. It throws a `Refusal` if there is none. */
  call?(reference: string, into: Source): Steps<string>
  /** Finds a block that the document does not have. */
  elsewhere?(name: string): Source | undefined
  /** Adds comments around the code that a reference inserts. Returns nothing if it cannot. */
  wrap?(code: string, from: Source, into: Source): string | undefined
}

const MAX_DEPTH = 100

const REFERENCE = /<<([^\s<](?:(?:(?!<<|>>).)*?[^\s])??)>>/g

const EXPANDS = {
  tangle: ['yes', 'tangle', 'no-export', 'strip-export'],
  export: ['yes', 'strip-tangle'],
  run: ['yes', 'eval', 'no-export', 'strip-export', 'strip-tangle']
}

/** The arguments that decide what a block adds to another. */
export const NOWEB_KEYS = ['noweb', 'noweb-prefix', 'noweb-ref', 'noweb-sep']

export function isCommented(entry: Entry | undefined): boolean {
  return (
    entry?.node.type === 'headline' && (Boolean(entry.node.commented) || isCommented(entry.parent))
  )
}

/**
 * Returns a function from a block to its code, or to nothing where a reference in it failed. That
 * function throws a `LimitError` past the limits.
 */
export function createNoweb(
  blocks: readonly Source[],
  entries: Iterable<Entry>,
  {purpose, requireBlocks, meter, report, wrap, call, elsewhere}: NowebOptions
): (block: Source) => Steps<string | undefined> {
  const named = new Map<string, Source>()
  const grouped = new Map<string, Source[]>()
  /** The names in COMMENT subtrees. The author has turned their code off on purpose. */
  const turnedOff = new Set<string | undefined>()
  for (const block of blocks) {
    const name = block.name?.toLowerCase()
    const group = argumentOf(block, 'noweb-ref')
    if (isCommented(block.entry)) {
      turnedOff.add(name).add(group?.toLowerCase())
      continue
    }
    if (name && !named.has(name)) named.set(name, block)
    if (group && !grouped.get(group)?.push(block)) grouped.set(group, [block])
  }
  // A block whose `:noweb-ref` is Lisp may belong to any group.
  const unplaced = blocks.find(
    (block) => block.arguments.get('noweb-ref')?.isLisp && !isCommented(block.entry)
  )
  const headlines = headlinesById(entries)
  const bodies = new Map<Headline, string>()
  const open = new Set<Source>()
  const expanded = new Map<Source, string | undefined>()

  return function* (block) {
    // A block that has run may have changed what a call gives.
    if (purpose === 'run') expanded.clear()
    const mode = argumentOf(block, 'noweb') ?? 'no'
    if (mode === `strip-${purpose}`) return bodyOf(block).replace(REFERENCE, '')
    return EXPANDS[purpose].includes(mode) ? yield* expand(block) : bodyOf(block)
  }

  function fail(block: Source, reason: string, ruleId: string): undefined {
    report(block, reason, ruleId)
    return undefined
  }

  function canRead(block: Source, keys: string[]): boolean {
    return purpose === 'export' || isKnown(block, keys, report)
  }

  function* resultOf(reference: string, into: Source): Steps<string | undefined> {
    if (!call) return fail(into, `\`<<${reference}>>\` needs code to be run`, 'needs-evaluation')
    try {
      const text = yield* call(reference, into)
      meter.output(text.length)
      return text
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      return fail(into, error.message, error.ruleId)
    }
  }

  function* lookUp(name: string, into: Source): Steps<string | undefined> {
    if (/^[^(]*\(.*\)/.test(name)) return yield* resultOf(name, into)
    const headline = headlines.get(name)
    if (headline) {
      const text = bodies.get(headline) ?? stringify(contentsOf(headline)).replace(/\n$/, '')
      bodies.set(headline, text)
      meter.output(text.length)
      return text
    }
    const only =
      named.get(name.toLowerCase()) ?? (grouped.has(name) ? undefined : elsewhere?.(name))
    if (!only && unplaced && !canRead(unplaced, ['noweb-ref'])) return undefined
    const sources = only ? [only] : (grouped.get(name) ?? [])
    if (sources.length === 0) {
      const reason = `No block is named \`${name}\``
      if (requireBlocks && !turnedOff.has(name.toLowerCase()))
        return fail(into, reason, 'missing-block')
      report(into, `${reason}, so it expands to nothing`, 'unknown-reference')
    }

    let text = ''
    for (const [index, source] of sources.entries()) {
      if (open.has(source)) return fail(into, `\`<<${name}>>\` leads back to itself`, 'noweb-cycle')
      if (open.size > MAX_DEPTH) throw new LimitError(`references nest more than ${MAX_DEPTH} deep`)
      meter.work(10)
      if (!canRead(source, ['noweb', 'noweb-prefix', 'noweb-sep'])) return undefined
      const mode = argumentOf(source, 'noweb') ?? 'no'
      const code =
        EXPANDS[purpose].includes(mode) || mode.startsWith('strip-')
          ? yield* expand(source)
          : bodyOf(source)
      const piece = wrap && code !== undefined ? wrap(code, source, into) : code
      const separator = index < sources.length - 1 ? (argumentOf(source, 'noweb-sep') ?? '\n') : ''
      if (piece === undefined) return undefined
      meter.output(piece.length + separator.length)
      text += piece + separator
    }
    return text
  }

  function* replaceReferences(block: Source): Steps<string | undefined> {
    const repeatsPrefix = !isOff(argumentOf(block, 'noweb-prefix'))
    const body = bodyOf(block)
    let text = ''
    let end = 0
    let isWhole = true
    // A block that met a limit is expanded anew for each block that refers to it.
    meter.work(body.length)
    for (const {0: reference, 1: name = '', index} of body.matchAll(REFERENCE)) {
      const before = body.slice(end, index)
      const prefix = repeatsPrefix ? before.slice(before.lastIndexOf('\n') + 1) : ''
      const pieces = (yield* lookUp(name, block))?.split('\n')
      end = index + reference.length
      isWhole &&= pieces !== undefined
      if (!pieces || !isWhole) continue
      meter.work(pieces.length)
      meter.output((pieces.length - 1) * prefix.length)
      text += before + pieces.join(`\n${prefix}`)
    }
    return isWhole ? text + body.slice(end) : undefined
  }

  function* expand(block: Source): Steps<string | undefined> {
    if (expanded.has(block)) return expanded.get(block)
    open.add(block)
    try {
      expanded.set(block, yield* replaceReferences(block))
    } finally {
      open.delete(block)
    }
    return expanded.get(block)
  }
}
