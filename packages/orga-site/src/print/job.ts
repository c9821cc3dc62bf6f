// The last step for a page: from its HTML tree to text. It takes and returns plain data, so that it
// can run on another thread.
import type {Element, Nodes, Root} from 'hast'
import type {Finding} from 'orga-meter'
import {VFile} from 'vfile'
import {eachElement} from '../elements.js'
import {type EnrichOptions, enrich} from '../enrich/index.js'
import {isFormula, plainTextOfFormula} from '../enrich/math.js'
import type {Page} from '../types.js'
import {serialize} from './serialize.js'

/** Runs of text and the formulas between them, whose text is known only after typesetting. */
type Pieces = Array<string | Element>

/** A page's text and headings, for the search index and the table of contents. */
export interface PlainText {
  text: Pieces
  headings: Array<{depth: number; slug: string; text: Pieces}>
}

export interface PrintJob {
  tree: Root
  plainText: PlainText
  /** The page's title, if it has markup. It is a tree of one paragraph. */
  title: Root | undefined
  enriching: Omit<EnrichOptions, 'file'> | undefined
  allowDangerousHtml: boolean | undefined
}

export interface Printed extends Pick<Page, 'html' | 'text' | 'headings'> {
  titleHtml: string | undefined
  findings: Finding[]
}

const SKIPPED_TAGS = new Set(['script', 'style', 'nav'])

/** The marks of footnotes are no words of the page, and nor is the heading above the notes. */
const isSkipped = ({tagName, properties}: Element) =>
  SKIPPED_TAGS.has(tagName) ||
  properties.dataFootnoteRef !== undefined ||
  properties.dataFootnoteBackref !== undefined ||
  properties.id === 'footnote-label'

function piecesOf(node: Nodes): Pieces {
  const pieces: Pieces = []
  let run = ''
  function visit(each: Nodes): void {
    if (each.type === 'text') run += each.value
    else if (isFormula(each)) {
      pieces.push(run, each)
      run = ''
    } else if ('children' in each && !(each.type === 'element' && isSkipped(each)))
      each.children.forEach(visit)
  }
  visit(node)
  pieces.push(run)
  return pieces
}

const read = (pieces: Pieces) =>
  pieces.map((piece) => (typeof piece === 'string' ? piece : plainTextOfFormula(piece))).join('')

const isTag = (node: Nodes) =>
  node.type === 'element' && /\btags?\b/.test(String(node.properties.className))

export function plainTextOf(tree: Root): PlainText {
  const headings: PlainText['headings'] = []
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

/** Typesets a page's math, highlights its code, and serializes it. */
export async function runPrintJob(job: PrintJob): Promise<Printed> {
  const {tree, plainText, title, enriching, allowDangerousHtml} = job
  const file = new VFile()
  for (const each of [tree, title]) if (each && enriching) await enrich(each, {file, ...enriching})
  const [paragraph] = title?.children ?? []
  const inTitle = paragraph?.type === 'element' ? paragraph.children : []
  return {
    html: serialize(tree, allowDangerousHtml),
    titleHtml: title && serialize({type: 'root', children: inTitle}, allowDangerousHtml).trim(),
    text: read(plainText.text)
      .replace(/\s{2,}|[^\S ]/g, ' ')
      .trim(),
    headings: plainText.headings.map((heading) => ({...heading, text: read(heading.text).trim()})),
    findings: file.messages.map(({source = '', ruleId = '', reason, place, fatal}) => ({
      source,
      ruleId,
      reason,
      place,
      fatal: fatal ?? undefined
    }))
  }
}
