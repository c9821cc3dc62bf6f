// Reads an `#+INCLUDE` line, and cuts out of its file the part that it asks for.

import {contentsOf, type OrgNode, walk} from 'orga-ast'
import {splitQuoted} from 'orga-elisp/strings'
import type {Destination} from 'orga-links'
import type {Meter} from 'orga-meter'
import {escapeCode} from 'orga-parse'
import {stringify} from 'orga-stringify'

export interface Include {
  name: string
  search: string | undefined
  /** The block to wrap the text in, and the rest of its first line. */
  block: string | undefined
  header: string
  lines: string | undefined
  minLevel: number | undefined
  onlyContents: boolean
}

export function readInclude(value: string): Include {
  let rest = value
  const take = (pattern: RegExp) => {
    const match = pattern.exec(rest)
    if (match) rest = rest.replace(match[0], '')
    return match?.[1]
  }
  const [target = ''] = splitQuoted(take(/^("[^"]*"|\S+)/)?.replaceAll('\\', '\\\\') ?? '')
  const [name = '', search] = target.split(/::(.*)/s)
  const lines = take(/:lines +"(\d*-\d*)"/)
  const minLevel = take(/:minlevel +(\d{1,3})/)
  const onlyContents = take(/:only-contents( +[^\s:]\S*|)/)
  take(/:coding +(\S+)/)
  rest = rest.trim()
  const block = splitQuoted(take(/^("[^"]+"|[^\s:]\S*)/) ?? '')[0]
  return {
    name: name.replace(/^file:/, ''),
    search,
    block,
    header: rest.trim(),
    lines,
    minLevel: minLevel ? Math.max(1, Number(minLevel)) : undefined,
    onlyContents: onlyContents !== undefined && onlyContents.trim() !== 'nil'
  }
}

/** Applies `:lines "5-10"`. As in Emacs, the last number is not included. */
export function cutLines(lines: readonly string[], range: string | undefined): string {
  const [from, to] = (range ?? '-')
    .split('-')
    .map((number) => (number ? Math.max(0, Number(number) - 1) : undefined))
  return lines.slice(from, to).join('\n')
}

function textWithin(node: OrgNode): string {
  if (node.type === 'headline') return stringify(contentsOf(node))
  if (node.type === 'verse-block') return stringify({type: 'paragraph', children: node.children})
  if ('children' in node && node.type !== 'paragraph')
    return node.children.map((child) => stringify(child)).join('')
  return stringify('affiliated' in node ? {...node, affiliated: []} : node)
}

function elementAround(entry: OrgNode, object: OrgNode, meter: Meter): OrgNode {
  let element = entry
  let around = entry
  walk(entry, (node) => {
    meter.work(2)
    if (/^(headline|paragraph|table|verse-block)$/.test(node.type)) element = node
    if (node === object) around = element
  })
  return around
}

/** The text of what a search has found. */
export function cutFound({node, entry}: Destination, onlyContents: boolean, meter: Meter): string {
  const element = node.type === 'target' ? elementAround(entry, node, meter) : node
  const text = onlyContents ? textWithin(element) : stringify(element)
  meter.work(10 * text.length)
  return text
}

export const isCodeBlock = ({block = ''}: Include): boolean => /^(src|example|export)$/i.test(block)

export function wrapInBlock(text: string, include: Include): string {
  const {block = '', header} = include
  const body = text.replace(/\n$/, '')
  const opener = `#+begin_${block} ${header}`.trimEnd()
  return `${opener}\n${isCodeBlock(include) ? escapeCode(body) : body}\n#+end_${block}\n`
}
