// All that the playground asks of orga. Nothing here touches the page.
import {toHtml as serialize} from 'hast-util-to-html'
import {nameOf, walk} from 'orga-ast'
import {fix, lint} from 'orga-lint'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {recalculate} from 'orga-table'
import {toHastPage, toHtml} from 'orga-to-hast'
import {toLatex} from 'orga-to-latex'
import {toMdast} from 'orga-to-mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkStringify from 'remark-stringify'
import temml from 'temml'
import {unified} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {coloursOf} from './colours.js'

const remark = unified()
  .use(remarkStringify, {bullet: '-', emphasis: '_'})
  .use([remarkGfm, remarkMath, remarkFrontmatter])

/** With this, the parser reports a setup file, which it would otherwise pass over. */
function read() {
  throw new Error('the playground has no files')
}

const rangeOf = ({position}) => position && {from: position.start.offset, to: position.end.offset}

/** A formula that cannot be typeset stays as its TeX. */
function typeset(node, file) {
  const code = node.tagName === 'pre' ? node.children[0] : node
  const classes = code?.properties?.className ?? []
  if (!classes.includes('language-math')) return
  const tex = code.children.map(({value}) => value).join('')
  const displayMode = classes.includes('math-display')
  try {
    const value = temml.renderToString(tex, {displayMode, throwOnError: true})
    Object.assign(node, {tagName: displayMode ? 'div' : 'span', children: [{type: 'raw', value}]})
  } catch (error) {
    const reason = `Cannot typeset the formula: ${error.message.replace(/ at position.*/s, '').trim()}`
    file.message(reason, {place: node.position, ruleId: 'invalid-math'})
  }
  return SKIP
}

/** A page in which each element knows the text that it came from. */
function toPreview(tree, file) {
  const page = toHastPage(tree, {file})
  visit(page, 'element', (node) => {
    const range = rangeOf(node)
    if (range) Object.assign(node.properties, {dataFrom: range.from, dataTo: range.to})
    return typeset(node, file)
  })
  // The formulas are the only raw nodes, since orga has left out the document's own HTML.
  return serialize(page, {allowDangerousHtml: true})
}

function tablesIn(tree) {
  const tables = []
  walk(tree, 'table', (table) => void (table.formulas?.length && tables.push(table)))
  return tables
}

const cellsOf = (table) =>
  table.children.map((row) => row.children.map((cell) => stringify(cell).trim()))

/** Recalculates the tree, and returns the cells of its tables before and after. */
function recalculateTables(tree, file) {
  const tables = tablesIn(tree)
  const before = tables.map(cellsOf)
  recalculate(tree, {file})
  return tables.map((table, index) => ({
    name: nameOf(table),
    line: table.position.start.line,
    range: rangeOf(table),
    formula: table.formulas[0],
    before: before[index],
    after: cellsOf(table)
  }))
}

const EXPORTS = {
  preview: toPreview,
  html: (tree, file) => toHtml(tree, {file}),
  markdown: (tree, file) => remark.stringify(toMdast(tree, {file})),
  latex: (tree, file) => toLatex(tree, {file})
}

/** The lint rules and an export both report a broken link, so equal messages are shown once. */
function messagesOf(file) {
  const unique = new Map()
  for (const {line, column, place, reason, ruleId, fatal, fixable} of file.messages) {
    const key = `${line} ${column} ${reason}`
    const range = place?.start && rangeOf({position: place})
    if (!unique.has(key)) unique.set(key, {line, column, range, reason, ruleId, fatal, fixable})
  }
  return [...unique.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
}

/** Returns what one view shows, with the messages and the editor's colours. */
export function convert(text, view) {
  const file = new VFile()
  const tree = parse(text, {file, read})
  lint(tree, {file})
  const colours = coloursOf(tree, text)
  const exported = EXPORTS[view]?.(tree, file)
  // Recalculating changes a tree, and the other views show the document as it is written.
  const tables = recalculateTables(view === 'tree' ? parse(text) : tree, file)
  return {
    output: exported ?? (view === 'tree' ? tree : tables),
    colours,
    messages: messagesOf(file)
  }
}

/** The commands that change the text. Each returns the new text. */
export const edits = {
  fix: (text) => fix(text).text,
  recalculate(text) {
    const file = new VFile()
    const tree = parse(text, {file})
    recalculate(tree, {file})
    return stringify(tree)
  }
}
