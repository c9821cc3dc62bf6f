// Reads an `#+INCLUDE` line, and cuts out of its file the part that it asks for.

import type {OrgNode} from 'orga-ast'
import {bodyOf, splitQuoted, walk} from 'orga-ast/internal'
import {findBySearch, type Page, splitSearch} from 'orga-links/internal'
import {addComma} from 'orga-parse/internal'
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
  const [name, search] = splitSearch(
    splitQuoted(take(/^("[^"]*"|\S+)/)?.replaceAll('\\', '\\\\') ?? '')[0] ?? ''
  )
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

/** The line at the upper end is not included. */
export function cutLines(text: string, range: string | undefined): string {
  const lines = text.replace(/^\ufeff/, '').split(/\r?\n/)
  const [from, to] = (range ?? '-')
    .split('-')
    .map((number) => (number ? Math.max(0, Number(number) - 1) : undefined))
  return lines.slice(from, to).join('\n')
}

function contentsOf(node: OrgNode): string {
  if (node.type === 'headline') return stringify(bodyOf(node))
  const hasParts = 'children' in node && node.type !== 'paragraph' && node.type !== 'verse-block'
  if (hasParts) return node.children.map((child) => stringify(child)).join('')
  return stringify('affiliated' in node ? {...node, affiliated: []} : node)
}

function elementAround(entry: OrgNode, object: OrgNode): OrgNode {
  let element = entry
  let around = entry
  walk(entry, (node) => {
    if (/^(headline|paragraph|table|verse-block)$/.test(node.type)) element = node
    if (node === object) around = element
  })
  return around
}

/** The text of what a search finds. */
export function cutFound(page: Page, search: string, onlyContents: boolean): string | undefined {
  const found = findBySearch(page, search)
  const node =
    found?.node.type === 'target' ? elementAround(found.scope.node, found.node) : found?.node
  return node && (onlyContents ? contentsOf(node) : stringify(node))
}

export const isCodeBlock = ({block = ''}: Include): boolean => /^(src|example|export)$/i.test(block)

export function wrapInBlock(text: string, include: Include): string {
  const {block = '', header} = include
  const lines = text.replace(/\n$/, '').split('\n')
  return [
    `#+begin_${block} ${header}`,
    ...(isCodeBlock(include) ? lines.map(addComma) : lines),
    `#+end_${block}`,
    ''
  ].join('\n')
}
