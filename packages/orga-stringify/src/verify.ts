// Reads the written text back and compares it with the tree. What the writer is known to change,
// such as blanks and escapes, is left out of the comparison.
import {
  entryElements,
  formatTimestamp,
  type Headline,
  type Holder,
  type OrgNode,
  type Root,
  subheadlines,
  toText
} from 'orga-ast'
import {reasonOf, report} from 'orga-meter'
import {type Grammar, parseWith} from 'orga-parse/internal'
import type {VFile} from 'vfile'
import {MARKERS, spellsTarget} from './objects/print.js'

const source = 'orga-stringify'

type Entry = Root | Headline

/** The start or end of a node, or a run of text. */
interface Token {
  node: OrgNode
  key: string
}

const NOT_COMPARED = new Set([
  ...['position', 'raws', 'data', 'children', 'affiliated'],
  ...['level', 'todoType', 'listType', 'format', 'imported', 'emptyDefinition']
])

/** An empty node of one of these types produces no text. */
const VANISHING = /^(?:paragraph|planning|plain-list|table|item-tag|citation-(?:pre|suf)fix)$/

const isField = (value: unknown) => value !== undefined && value !== null && value !== false

const squeeze = (text: string) => text.replace(/[\s\u200b]+/g, '')

function fieldsOf(node: OrgNode): string {
  if (node.type === 'timestamp') return formatTimestamp({...node, raws: undefined})
  if (node.type === 'link') return squeeze(node.target).replaceAll('%7C', '|')
  let fields = ''
  for (const [key, value] of Object.entries(node).sort(([a], [b]) => (a < b ? -1 : 1))) {
    const text = NOT_COMPARED.has(key) || !isField(value) ? '' : squeeze(String(value))
    if (text) fields += ` ${key}=${text.toLowerCase()}`
  }
  return fields
}

/** The characters that a node stands for, if it may come back as text or be made from text. */
function textOf(node: OrgNode): string | undefined {
  switch (node.type) {
    case 'text':
      return node.value
    case 'line-break':
      return ''
    case 'subscript':
      return '_'
    case 'superscript':
      return '^'
    case 'entity':
      return node.name === 'vert' ? '|' : node.name === 'dollar' ? '$' : undefined
    case 'link':
      if (!toText(node.children) && node.children.every(({type}) => type === 'text'))
        return fieldsOf(node)
      return spellsTarget(node) ? '' : undefined
    default:
      return undefined
  }
}

function tokensOf(nodes: readonly OrgNode[]): Token[] {
  const tokens: Token[] = []
  let run: Token | undefined
  const visit = (node: OrgNode) => {
    const {affiliated = [], children = []}: Holder = node
    const text = textOf(node)
    if (text !== undefined) {
      const key = squeeze(text).replaceAll('%7C', '|')
      if (run) run.key += key
      else if (key) {
        run = {node, key}
        tokens.push(run)
      }
      children.forEach(visit)
      return
    }
    const [start, before] = [tokens.length, run]
    tokens.push({node, key: `< ${node.type} ${fieldsOf(node)}`})
    run = undefined
    affiliated.forEach(visit)
    children.forEach(visit)
    const isEmpty = tokens.length === start + 1 && !('value' in node && node.value.trim())
    if (isEmpty && (MARKERS[node.type] || VANISHING.test(node.type))) tokens.pop()
    else tokens.push({node, key: '> '})
    run = tokens.length === start ? before : undefined
  }
  nodes.forEach(visit)
  return tokens
}

const entriesOf = (node: Entry): Entry[] => [node, ...subheadlines(node).flatMap(entriesOf)]

function createTokenizer(scope: Entry): (entry: Entry, withHeading: boolean) => Token[] {
  const elementsOf = entryElements(scope)
  return (entry, withHeading) => {
    if (entry.type === 'root' || !withHeading) return tokensOf(elementsOf(entry))
    const heading = {node: entry, key: fieldsOf(entry)}
    return [heading, ...tokensOf([entry.children[0], ...elementsOf(entry)])]
  }
}

function nameOf(entry: Entry): string {
  const title = entry.type === 'headline' ? toText(entry.children[0]).slice(0, 60) : ''
  return title ? ` in "${title}"` : ''
}

/** Report the first difference in each entry. */
export function verify(
  scope: Entry,
  text: string,
  grammar: Grammar,
  {file, handlers}: {file?: VFile; handlers?: Record<string, unknown>}
): void {
  const fail = (reason: string, place?: OrgNode['position']) =>
    report(file, {source, ruleId: 'unwritable', reason, place, fatal: true})
  let root: Root
  try {
    root = parseWith(text, grammar)
  } catch (error) {
    fail(`The written text cannot be read back: ${reasonOf(error)}`)
    return
  }
  const [ours, theirs] = [entriesOf(scope), entriesOf(root).slice(scope.type === 'root' ? 0 : 1)]
  const [wantedIn, foundIn] = [createTokenizer(scope), createTokenizer(root)]
  for (const [index, entry] of ours.entries()) {
    const other = theirs[index]
    const keyword = entry.type === 'headline' && entry.todoKeyword
    const isUnknown = Boolean(keyword && !grammar.todoTypes.has(keyword))
    if (isUnknown) {
      // No text is lost, and Emacs writes the same when it archives such a task.
      const reason = `\`${keyword}\`${nameOf(entry)} is no TODO keyword of this file, so it will be read as part of the title`
      report(file, {source, ruleId: 'unknown-keyword', reason, place: entry.position})
    }
    const [wanted, found] = [wantedIn(entry, !isUnknown), other ? foundIn(other, !isUnknown) : []]
    const wrong =
      wanted.find(({key}, place) => key !== found[place]?.key) ??
      (found.length > wanted.length ? wanted.at(-1) : undefined)
    // What a handler writes is read back as Org's own nodes.
    if (!wrong || wanted.some(({node}) => handlers?.[node.type])) continue
    const {type, position = entry.position} = wrong.node
    fail(
      `Cannot write the \`${type}\` node${nameOf(entry)} so that it reads back the same`,
      position
    )
    // If a headline was gained or lost, all the following entries would seem wrong.
    if (ours.length !== theirs.length) return
  }
}
