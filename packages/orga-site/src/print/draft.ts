// The last step of a page, from its HTML tree to text. It takes and returns plain data, so that
// another thread can do it.
import type {Element, Nodes, Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {Finding} from 'orga-meter'
import {VFile} from 'vfile'
import {eachElement} from '../elements.js'
import {type EnrichOptions, enrich} from '../enrich/index.js'
import {isFormula, readingOf} from '../enrich/math.js'
import type {Page} from '../types.js'

/** Runs of text, and the formulas between them. A formula is read once it has been typeset. */
type Pieces = Array<string | Element>

/** What a page says, for the search and for its table of contents. */
export interface Wording {
  text: Pieces
  headings: Array<{depth: number; slug: string; text: Pieces}>
}

export interface Draft {
  tree: Root
  wording: Wording
  /** The page's title, if it has markup. It is a tree of one paragraph. */
  title: Root | undefined
  enriching: Omit<EnrichOptions, 'file'> | undefined
  allowDangerousHtml: boolean | undefined
}

export interface Printed extends Pick<Page, 'html' | 'text' | 'headings'> {
  titleHtml: string | undefined
  findings: Finding[]
}

const UNREAD = new Set(['script', 'style', 'nav'])

function piecesOf(node: Nodes): Pieces {
  const pieces: Pieces = []
  let run = ''
  function visit(each: Nodes): void {
    if (each.type === 'text') run += each.value
    else if (isFormula(each)) {
      pieces.push(run, each)
      run = ''
    } else if ('children' in each && !(each.type === 'element' && UNREAD.has(each.tagName)))
      each.children.forEach(visit)
  }
  visit(node)
  pieces.push(run)
  return pieces
}

const read = (pieces: Pieces) =>
  pieces.map((piece) => (typeof piece === 'string' ? piece : readingOf(piece))).join('')

const isTag = (node: Nodes) =>
  node.type === 'element' && /\btags?\b/.test(String(node.properties.className))

export function wordingOf(tree: Root): Wording {
  const headings: Wording['headings'] = []
  eachElement(tree, (node) => {
    if (node.properties.dataFootnotes !== undefined) return false
    const depth = Number(/^h([1-6])$/.exec(node.tagName)?.[1])
    if (!depth) return true
    const text = piecesOf({...node, children: node.children.filter((child) => !isTag(child))})
    if (node.properties.id) headings.push({depth, slug: String(node.properties.id), text})
    return false
  })
  return {text: piecesOf(tree), headings}
}

/** Typeset the draft's math, colour its code, and serialize it. */
export async function printDraft(draft: Draft): Promise<Printed> {
  const {tree, wording, title, enriching, allowDangerousHtml} = draft
  const file = new VFile()
  for (const each of [tree, title]) if (each && enriching) await enrich(each, {...enriching, file})
  const [paragraph] = title?.children ?? []
  const inTitle = paragraph?.type === 'element' ? paragraph.children : []
  return {
    html: toHtml(tree, {allowDangerousHtml}),
    titleHtml: title && toHtml(inTitle, {allowDangerousHtml}).trim(),
    text: read(wording.text)
      .replace(/\s{2,}|[^\S ]/g, ' ')
      .trim(),
    headings: wording.headings.map((heading) => ({...heading, text: read(heading.text).trim()})),
    findings: file.messages.map(({source = '', ruleId = '', reason, place, fatal}) => ({
      source,
      ruleId,
      reason,
      place,
      fatal: fatal ?? undefined
    }))
  }
}
