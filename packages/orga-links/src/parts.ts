// Takes a link's target apart.
import type {Link} from 'orga-ast'
import type {Meter} from 'orga-meter'
import {countCopy} from './copies.js'
import type {Registry} from './registry.js'
import type {Abbreviation, LinkParts} from './types.js'
import {percentEncode} from './url.js'

/** The link types and abbreviations that apply in one file. */
export interface Vocabulary {
  registry: Registry
  /** From the file's `#+LINK` lines. */
  local: ReadonlyMap<string, string>
  global: Readonly<Record<string, Abbreviation>>
  meter: Meter
}

/** A path and the search after its `::`. */
export function splitSearch(text: string): [path: string, search?: string] {
  const index = text.indexOf('::')
  return index < 0 ? [text] : [text.slice(0, index), text.slice(index + 2)]
}

function expandAbbreviation(target: string, {local, global, meter}: Vocabulary): string {
  const option = (key: string) => (Object.hasOwn(global, key) ? global[key] : undefined)
  const colon = target.indexOf(':')
  const name = colon < 0 ? target : target.slice(0, colon)
  const replacement = local.get(name) ?? option(name)
  if (replacement === undefined) return target

  const tag = target.slice(name.length).replace(/^::?/, '')
  if (typeof replacement === 'function') return replacement(tag)
  countCopy(meter, replacement.length)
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

/** The whole target. A bracket link may have an abbreviation, and an angle link may span lines. */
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

export const splitLink = (link: Link, vocabulary: Vocabulary): LinkParts =>
  splitTarget(link, fullTarget(link, vocabulary), vocabulary.registry)

export function splitTarget({format}: Link, target: string, registry: Registry): LinkParts {
  if (format === 'radio') return {type: 'radio', path: target}
  if (/^(?:\.{0,2}\/|~(?:\/|$))/.test(target)) return fileParts(target)

  const type = target.slice(0, Math.max(0, target.indexOf(':')))
  const path = target.slice(type.length + 1)
  if (/^file(?:\+(?:sys|emacs))?$/i.test(type)) return fileParts(path)
  if (format !== 'bracket' || registry.has(type.toLowerCase())) return {type, path}
  if (/^\(.*\)$/s.test(target)) return {type: 'coderef', path: target.slice(1, -1)}
  if (target.startsWith('#')) return {type: 'custom-id', path: target.slice(1)}
  return {type: 'fuzzy', path: target}
}
