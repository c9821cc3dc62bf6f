// Puts results into the tree, and changes nothing else.
import {
  type FixedWidth,
  type Headline,
  nameOf,
  type OrgElement,
  type OrgNode,
  type OrgObject,
  placeAt,
  type Root,
  sameNode,
  sectionOf,
  subheadlines,
  syntaxOf,
  walkElements
} from 'orga-ast'
import {parse, parseElements} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {asResults, type Code, isLooseLine} from '../blocks.js'
import type {Document} from '../references/document.js'
import {Refusal} from '../steps.js'
import {addHeadlines} from './outline.js'

const HASH = /^([ \t]*#\+results)(?:\[(.*?)\])?:/im

const BLOCK = /^(?:drawer|(?:center|dynamic|quote|special)-block|inlinetask)$/

const REPLACED =
  /^(?:drawer|fixed-width|latex-environment|plain-list|table(?:-el)?|(?:example|export|special|src)-block)$/

const LINK_LINE = /^[ \t]*\[\[(?:\\.|(?!\]\])[^\\\n])*\]\][ \t]*\n/

/** Returns the part of an old result that is kept, because the author may have written it. */
function authorsPart(node: OrgElement | undefined, body: string, text: string): string {
  if (!node || REPLACED.test(node.type)) return ''
  if (node.type === 'paragraph') return body.replace(LINK_LINE, '')
  const [before, now] = [body, text].map((each) => /^#\+begin_\S+/i.exec(each)?.[0].toLowerCase())
  return before && before === now ? '' : body
}

/** A raw result can bring its own `#+CAPTION` or `#+ATTR_HTML`, which replaces that of the last run. */
function withoutLinesOf(text: string, head: string): string {
  const keyOf = (line: string) => /^#\+(?!results)[\w-]+:/i.exec(line)?.[0].toLowerCase()
  const keys = new Set(/^(?:#\+.*\n)*/.exec(text)?.[0].split('\n').map(keyOf))
  const lines = head.split('\n')
  const start = lines.findIndex((line) => HASH.test(line))
  return lines
    .filter((line, index) => index <= start || !keyOf(line) || !keys.has(keyOf(line)))
    .join('\n')
}

const childrenOf = (node: OrgNode | undefined): OrgNode[] =>
  node && 'children' in node ? node.children : []

/** An element's text, without the blank lines after it and its own indentation. */
const textOf = (node: OrgElement) =>
  stringify({...node, raws: {...node.raws, blank: 0, indent: 0}}, {lineEnd: '\n'})

interface Stored {
  /** The result's element. For an empty result, these are its `#+RESULTS:` line and those above. */
  nodes: OrgElement[]
  /** The text of `#+RESULTS:` and of the other affiliated lines, such as the caption. */
  head: string
  body: string
}

export interface Placement {
  /** The lines below `#+RESULTS:`. */
  text: string
  words: ReadonlySet<string>
  hash: string | undefined
  isWrapped: boolean
}

/** With `isFinal`, the tree is only exported, so a result need not be one that can be replaced. */
export function createStore(document: Document, isFinal: boolean) {
  const {tree, parents, named} = document
  const syntax = syntaxOf(tree)
  // Blocks of one name have one result.
  const keyOf = (code: Code) => code.name?.toLowerCase() ?? code
  const results = new Map(document.all.map((code) => [keyOf(code), code.results]))
  /** Placeholders for results that change the outline. `finish` replaces them with their text. */
  const standIns = new Set<FixedWidth>()
  /** With `isFinal`, such results by their last element. `finish` adds their headlines. */
  const outlines = new Map<OrgNode, Root>()

  return {resultOf, hashOf, put, finish}

  function resultOf(code: Code): OrgElement | undefined {
    return results.get(keyOf(code))
  }

  function hashOf(code: Code): string | undefined {
    return HASH.exec(read(code)?.head ?? '')?.[2]?.toLowerCase()
  }

  function read(code: Code): Stored | undefined {
    const node = resultOf(code)
    if (!node) return undefined
    if ('affiliated' in node && node.affiliated) {
      const head = textOf({type: 'horizontal-rule', affiliated: node.affiliated}).replace(
        /.*\n$/,
        ''
      )
      return {nodes: [node], head, body: textOf({...node, affiliated: []})}
    }
    const siblings = childrenOf(parents.get(node))
    const end = siblings.indexOf(node) + 1
    let start = end - 1
    while (isLooseLine(siblings[start - 1]) && !siblings[start - 1]?.raws?.blank) start--
    const nodes = siblings.slice(start, end) as OrgElement[]
    return {nodes, head: nodes.map(textOf).join(''), body: ''}
  }

  /** Whether the line after the node has text. */
  function touchesNext(node: OrgNode): boolean {
    const parent = parents.get(node)
    if (node.raws?.blank || !parent) return false
    return childrenOf(parent).at(-1) !== node || BLOCK.test(parent.type) || touchesNext(parent)
  }

  function toElements(head: string, body: string, code: Code, isWrapped: boolean): OrgElement[] {
    if (isFinal) return toFinalElements(head + body, code)
    const parent = parents.get(resultOf(code) ?? code.node)
    const endsFootnote = isInFootnote(parent) && /^\[fn:|\n\n\n/m.test(body)
    const nodes =
      endsFootnote || /^\*+ /m.test(body) ? undefined : parseElements(head + body, syntax)
    const fits = nodes && !nodes.some((node) => endsContainer(node, parent))
    const staysWhole = fits && nodes.length === 1 && nodes[0]?.type !== 'paragraph'
    if (endsFootnote)
      throw new Refusal('unfit-result', 'The result would end the footnote that its block is in')
    if (isWrapped && !staysWhole) {
      const reason = 'The result has a headline or a line that would end a drawer or a block'
      throw new Refusal('unfit-result', `${reason}; \`:results raw\` inserts it as it is`)
    }
    if (fits) return nodes
    const [standIn] = parseElements(`${head}:\n`, syntax) as [FixedWidth]
    standIn.value = body.replace(/\n$/, '')
    standIns.add(standIn)
    return [standIn]
  }

  /** Nothing reads this tree's text again, so any element may stand in any container. */
  function toFinalElements(text: string, code: Code): OrgElement[] {
    const result = parse(text, syntax)
    placeAt([result], code.node)
    const nodes = sectionOf(result)?.children ?? []
    const last = nodes.at(-1)
    if (last && subheadlines(result).length > 0) outlines.set(last, result)
    return nodes
  }

  /** Whether the stored result and the elements after it are exactly this text. */
  function isStored(text: string, {nodes: [first], body}: Stored): boolean {
    if (!first || !body) return false
    const siblings = childrenOf(parents.get(first)) as OrgElement[]
    const wanted = text.trim()
    let found = body
    for (let at = siblings.indexOf(first); found.length < wanted.length; at++) {
      const [node, next] = [siblings[at], siblings[at + 1]]
      if (!node || !next) break
      const blank = node.raws?.blank ?? 0
      found += '\n'.repeat(Array.isArray(blank) ? blank.length : blank) + textOf(next)
    }
    return found.trim() === wanted
  }

  function isInFootnote(node: OrgNode | undefined): boolean {
    return (
      node !== undefined && (node.type === 'footnote-definition' || isInFootnote(parents.get(node)))
    )
  }

  /** A drawer within a drawer cannot be written from a tree, nor a block within one of its name. */
  function endsContainer(node: OrgNode, container: OrgNode | undefined): boolean {
    if (!container || !BLOCK.test(node.type)) return false
    const isAlike =
      container.type === node.type && (node.type !== 'special-block' || sameName(node, container))
    return isAlike || endsContainer(node, parents.get(container))
  }

  function replace(
    old: OrgNode[],
    nodes: OrgElement[],
    parent: OrgNode | undefined,
    at: number
  ): void {
    const eachElement = (
      roots: OrgNode[],
      visit: (node: OrgNode, name: string, parent?: OrgNode) => void
    ) => {
      for (const root of roots)
        walkElements(root, (node, above = parent) => {
          visit(node, nameOf(node)?.toLowerCase() ?? '', above)
        })
    }
    eachElement(old, (node, name) => named.get(name) === node && named.delete(name))
    const siblings = childrenOf(parent)
    const rest = siblings.splice(at).slice(old.length)
    for (const node of [...nodes, ...rest]) siblings.push(node)
    eachElement(nodes, (node, name, above) => {
      parents.set(node, above)
      if (name && !named.has(name)) named.set(name, node as OrgElement)
    })
  }

  /** Returns whether the stored result was missing or different. */
  function put(code: Code, {text, words, hash, isWrapped}: Placement): boolean {
    const old = read(code)
    const {
      head = `#+RESULTS:${code.name ? ` ${code.name}` : ''}\n`,
      body = '',
      nodes: oldNodes = []
    } = old ?? {}
    const last = oldNodes.at(-1)
    const adds = words.has('append') || words.has('prepend')
    const kept = adds ? body : authorsPart(last, body, text)
    const newHead = withoutLinesOf(text, head).replace(HASH, hash ? `$1[${hash}]:` : '$1:')
    const newBody = words.has('append') ? kept + text : text + kept
    // The text of an old raw result is never removed, so the same text must not be added again.
    const isRepeated = old && !adds && newHead === head && words.has('raw') && isStored(text, old)
    if (isRepeated || (old && newHead + newBody === head + body)) return false

    const anchor = last ?? code.node
    const nodes = toElements(newHead, newBody, code, isWrapped && newBody === text)
    const [first] = oldNodes
    if (
      first &&
      !nodes.some((node) => outlines.has(node)) &&
      nodes.length === oldNodes.length &&
      newHead === head &&
      nodes.every((node, index) => sameNode(node, oldNodes[index] ?? first))
    )
      return false
    const needsGap = touchesNext(anchor) && (!old || newBody.trim() === '')
    const {indent, blank} = anchor.raws ?? {}
    for (const node of nodes) if (indent) node.raws = {...node.raws, indent}
    const end = nodes.at(-1)
    if (end && (blank || needsGap)) end.raws = {...end.raws, blank: blank || 1}
    if (!old) code.node.raws = {...code.node.raws, blank: 1}
    const parent = parents.get(anchor)
    const at = first ? childrenOf(parent).indexOf(first) : childrenOf(parent).indexOf(anchor) + 1
    replace(oldNodes, nodes, parent, at)
    results.set(keyOf(code), nodes.find(asResults))
    return true
  }

  /** Adds the results that change the outline. Unless `isFinal`, that parses the document again. */
  function finish(subtree: Headline | undefined): void {
    if (outlines.size > 0) addHeadlines(document, outlines, subtree)
    if (standIns.size === 0) return
    const imports: unknown[] = []
    const isSetup = (node: OrgNode) => node.type === 'keyword' && node.key === 'SETUPFILE'
    // Parsing does not read the setup files again, so their keywords are carried over.
    walkElements(tree, (node) => {
      if (isSetup(node)) imports.push('imported' in node && node.imported)
    })
    const texts = Array.from(standIns, ({value}) => value)
    const mark = crypto.getRandomValues(new Uint32Array(4)).join('-')
    for (const [index, node] of [...standIns].entries()) node.value = `${mark} ${index}`
    const text = stringify(tree).replace(
      new RegExp(`^[ \\t]*: ${mark} (\\d+)(?=(\\r?))`, 'gm'),
      (_, index, carriageReturn) => texts[index]?.replaceAll('\n', `${carriageReturn}\n`) ?? ''
    )
    Object.assign(tree, parse(text, syntax))
    walkElements(tree, (node) => {
      const imported = isSetup(node) && imports.shift()
      if (imported) Object.assign(node, {imported})
    })
  }
}

const sameName = (a: object, b: object) =>
  'name' in a && 'name' in b && String(a.name).toLowerCase() === String(b.name).toLowerCase()

/** Puts objects after inline code, in place of its `results` macro. Returns whether that differs. */
export function putInline(node: OrgNode, parent: OrgNode, objects: OrgObject[]): boolean {
  const siblings = childrenOf(parent)
  const at = siblings.indexOf(node) + 1
  const next = siblings[at]
  const gap = next?.type === 'text' && next.value.trim() === '' ? 1 : 0
  const old = siblings[at + gap]
  const [only, more] = objects
  if (old?.type !== 'macro' || old.name !== 'results') {
    if (only) siblings.splice(at, 0, {type: 'text', value: ' '}, ...objects)
    return Boolean(only)
  }
  if (only && !more && sameNode(only, old)) return false
  siblings.splice(at + gap, 1, ...objects)
  return true
}
