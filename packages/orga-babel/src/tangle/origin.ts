// What `:comments` says about a block: where it stands, and the text that leads up to it.

import {build, type Entry, propertyOf, sectionOf, toSearchText, walkElements} from 'orga-ast'
import {groupBy} from 'orga-elisp/sequences'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import type {Source} from '../blocks.js'
import {dedent} from '../indent.js'

export interface Origin {
  /** The search part of a link to the block. */
  search: string
  label: string
  prose: string
}

/** The Org text before each block of an entry. It is written afresh, as the tree may be edited. */
function proseIn({node}: Entry): string[] {
  const section = sectionOf(node)
  if (!section) return []
  const own = node.type === 'root' ? section : {...node, children: [node.children[0], section]}
  const text = stringify(own as typeof node | typeof section)
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n')
  const lines = text.replace(node.type === 'root' ? '' : /^\*+ /, '').split('\n')
  const find = (pattern: RegExp, from: number) => {
    let index = from
    while (index < lines.length && !pattern.test(lines[index] ?? '')) index++
    return index
  }

  const found: string[] = []
  let next = 0
  walkElements(parse(text), ({type, position}) => {
    if (type !== 'src-block' || !position) return
    const begin = find(/^[ \t]*#\+begin_src/i, position.start.line - 1)
    // The text after a block starts with the end of that block's last line.
    found.push([...(next > 0 ? [''] : []), ...lines.slice(next, begin), ''].join('\n'))
    next = find(/^[ \t]*#\+end_src[ \t]*$/i, begin) + 1
  })
  return found
}

function searchForEntry({node}: Entry, title: string): string | undefined {
  const id = propertyOf(node, 'CUSTOM_ID')
  return id ? `#${id}` : node.type === 'headline' ? `*${toSearchText(title)}` : undefined
}

function searchForLine({node}: Source): string {
  const line = /^[ \t]*#(\+begin_src.*)/im.exec(stringify(node))?.[1] ?? ''
  return line.replace(/\s+/g, ' ').trim()
}

/** Returns a function from a block to its origin. Each entry is read once, and only if asked for. */
export function createOrigins(blocks: readonly Source[]): (block: Source) => Origin {
  const siblings = groupBy(blocks, ({entry}) => entry)
  const origins = new Map<Source, Origin>()

  return function originOf(block): Origin {
    const known = origins.get(block)
    if (known) return known
    const {entry} = block
    const title = entry.node.type === 'headline' ? stringify(entry.node.children[0]).trim() : ''
    const prose = proseIn(entry)
    const search = searchForEntry(entry, title)
    siblings.get(entry)?.forEach((sibling, index) => {
      origins.set(sibling, {
        search: sibling.name || (search ?? searchForLine(sibling)),
        label: sibling.name ?? `${title || 'No heading'}:${index + 1}`,
        prose: dedent(prose[index] ?? '')
      })
    })
    return originOf(block)
  }
}

/** The two lines that stand around a block's code. */
export function linkLines(path: string, search: string, label: string): [string, string] {
  // The label is not Org text here, so only the target is escaped.
  const opening = stringify(build.link(`file:${path}::${search}`)).slice(0, -1)
  return [`${opening}[${label}]]`, `${label} ends here`.trimStart()]
}
