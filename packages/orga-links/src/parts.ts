// Takes a link's target apart.
import type {Link} from 'orga-ast'
import type {Registry} from './registry.js'
import type {Abbreviation, LinkParts} from './types.js'
import {percentEncode} from './url.js'

export interface Vocabulary {
  registry: Registry
  /** From the file's `#+LINK` lines. */
  local: ReadonlyMap<string, string>
  global: Readonly<Record<string, Abbreviation>>
}

/** Each link gets a copy of what a `#+LINK` line says. */
const MAX_ABBREVIATION = 2000

/** A path and the search after its `::`. */
export function splitSearch(text: string): [path: string, search?: string] {
  const index = text.indexOf('::')
  return index < 0 ? [text] : [text.slice(0, index), text.slice(index + 2)]
}

export function expandAbbreviation(target: string, {local, global}: Vocabulary): string {
  const option = (key: string) => (Object.hasOwn(global, key) ? global[key] : undefined)
  const colon = target.indexOf(':')
  const name = colon < 0 ? target : target.slice(0, colon)
  const replacement = local.get(name) ?? option(name)
  if (replacement === undefined || (local.get(name)?.length ?? 0) > MAX_ABBREVIATION) return target

  const tag = target.slice(name.length).replace(/^::?/, '')
  if (typeof replacement === 'function') return replacement(tag)
  const call = /%\(([^()]+)\)/.exec(replacement)
  if (call) {
    const convert = option(call[1] ?? '')
    return typeof convert === 'function' ? replacement.replace(call[0], () => convert(tag)) : target
  }
  if (replacement.includes('%s')) return replacement.replace('%s', () => tag)
  if (replacement.includes('%h'))
    return replacement.replace('%h', () => tag.replace(/[^\w.~-]+/g, percentEncode))
  return replacement + tag
}

/** The target in full. Only brackets allow an abbreviation, and only angles a line end. */
export function fullTarget({format, target}: Link, vocabulary: Vocabulary): string {
  if (format === 'bracket') return expandAbbreviation(target, vocabulary)
  return format === 'angle'
    ? target
        .split('\n')
        .map((line, index, all) => (index < all.length - 1 ? line.trimEnd() : line))
        .join('')
    : target
}

function fileParts(text: string): LinkParts {
  const [written, search] = splitSearch(text)
  const path = written.replace(/^\/{3,}(.:)?/, (_, drive = '') => drive || '/')
  return {type: 'file', path, ...(search && {search})}
}

export function splitLink(link: Link, vocabulary: Vocabulary): LinkParts {
  if (link.format === 'radio') return {type: 'radio', path: link.target}
  const target = fullTarget(link, vocabulary)
  if (/^(?:\.{0,2}\/|~(?:\/|$))/.test(target)) return fileParts(target)

  const type = target.slice(0, Math.max(0, target.indexOf(':')))
  const path = target.slice(type.length + 1)
  if (/^file(?:\+(?:sys|emacs))?$/i.test(type)) return fileParts(path)
  if (link.format !== 'bracket' || vocabulary.registry.has(type.toLowerCase())) return {type, path}
  if (/^\(.*\)$/s.test(target)) return {type: 'coderef', path: target.slice(1, -1)}
  if (target.startsWith('#')) return {type: 'custom-id', path: target.slice(1)}
  return {type: 'fuzzy', path: target}
}
