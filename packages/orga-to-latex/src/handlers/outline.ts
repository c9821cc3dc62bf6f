import {type Headline, type Inlinetask, type Keyword, type OrgNode, type Root, walk} from 'orga-ast'
import {parseObjects} from 'orga-parse'
import {sectionsOf} from '../classes.js'
import {escapeLatex, shielded} from '../escape.js'
import {guard} from '../guard.js'
import {labelCommand} from '../labels.js'
import {type Handler, type State, within} from '../state.js'
import {elements, environment, hasBlanks, lines, objectsInLine, runsOf} from '../write.js'
import {list} from './lists.js'

/** `text` is a priority in brackets, such as `[A]`. */
const priority = (text: string) => `\\framebox{\\#${escapeLatex(text.slice(1, -1))}} `

/** A headline's title with its keyword, priority and tags. */
function headingText(state: State, node: Headline, inContents = false): string {
  const {before, tags} = state.marksOf(node, inContents)
  const marks = before.map(({kind, text}) => {
    if (kind === 'section-number') return ''
    return kind === 'priority' ? priority(text) : `{\\bfseries\\sffamily ${escapeLatex(text)}} `
  })
  const other = inContents && node.data?.properties?.ALT_TITLE
  const title = within(state, {isHeading: true, isCopy: inContents}, () =>
    objectsInLine(state, other ? parseObjects(other) : node.children[0].children)
  )
  const end = tags.length > 0 ? `\\hfill{}\\textsc{${escapeLatex(tags.join(':'))}}` : ''
  return marks.join('') + title + end
}

/** Whether the table of contents needs a title of its own. */
function differsInContents(state: State, node: Headline): boolean {
  let differs = Boolean(node.data?.properties?.ALT_TITLE)
  walk(node.children[0], 'footnote-reference', () => {
    differs = true
  })
  return differs || (state.document.settings.tags === 'not-in-toc' && Boolean(node.tags?.length))
}

/** Returns a section's optional argument. As in Emacs, brackets in the text become parentheses. */
function shortTitle(latex: string): string {
  if (/\\[a-zA-Z]+\[|\\[([]/.test(latex)) return `[{${latex}}]`
  return `[${latex.replace(/\{\[\}|\[/g, '(').replaceAll(']', ')')}]`
}

/** With `#+STARTUP: odd`, each level has two stars more than the one above. */
export function depthOf({hasOddLevels}: State, {data}: OrgNode): number {
  const depth = data?.depth ?? 1
  return hasOddLevels ? Math.ceil(depth / 2) : depth
}

function commandFor(state: State, node: OrgNode): string | undefined {
  const depth = depthOf(state, node)
  if (!state.isBeamer && depth > state.document.settings.headlineLevels) return undefined
  return sectionsOf(state.documentClass)[depth - 1]
}

/** Headlines too deep for a section are items, and neighbours share a list. */
export function outline(state: State, node: Root | Headline): string {
  const children = node.children.filter((child) => child.type !== 'title')
  const parts: string[] = []
  for (const run of runsOf(children, (child) => listFor(state, child))) {
    const name = run[0] && listFor(state, run[0])
    const write = () => elements(state, run)
    parts.push(name ? list(state, name, '', write) : write())
  }
  return parts.filter(Boolean).join('\n\n')
}

function listFor(state: State, node: OrgNode): string | undefined {
  if (node.type !== 'headline' || commandFor(state, node)) return undefined
  return node.data?.number ? 'enumerate' : 'itemize'
}

export function section(state: State, node: Headline, below = outline): string {
  const command = commandFor(state, node)
  const isNumbered = node.data?.number !== undefined
  if (command === 'chapter' && isNumbered) state.footnotes.count = 0
  const text = headingText(state, node)
  const label = labelCommand(state, node)
  if (!command) {
    const title = lines(state.isBeamer ? text : `\\item ${shielded(text)}`, label)
    const body = below(state, node)
    return lines(title, body && hasBlanks(node.raws?.lead) ? `\n${body}` : body)
  }

  const short = differsInContents(state, node) ? headingText(state, node, true) : undefined
  const start = isNumbered ? (short ? shortTitle(short) : '') : '*'
  const isListed = node.data?.properties?.UNNUMBERED === 'toc'
  const entry = isListed && `\\addcontentsline{toc}{${command}}{${short ?? text}}`
  const heading = lines(`\\${command}${start}{${text}}`, label, entry)
  const outer = state.around.section
  state.around.section = {node, hasContents: false}
  const body = below(state, node)
  const {hasContents} = state.around.section
  state.around.section = outer
  return lines(heading, body, hasContents && `\\stopcontents[level-${depthOf(state, node)}]`)
}

export const inlinetask: Handler<Inlinetask> = (state, node) => {
  const [title, ...rest] = node.children
  const {before, tags} = state.marksOf(node)
  const marks = before.map(({kind, text}) =>
    kind === 'priority' ? priority(text) : `\\textbf{\\textsf{\\textsc{${escapeLatex(text)}}}} `
  )
  const end = tags.length > 0 ? `\\hfill{}\\textsc{:${escapeLatex(tags.join(':'))}:}` : ''
  const heading = marks.join('') + objectsInLine(state, title.children) + end
  const body = within(state, {isArgument: true}, () => elements(state, rest))
  const content = body ? `${heading}\n\n\\rule[.8em]{\\textwidth}{2pt}\n\n${body}` : heading
  const box = environment('minipage', '[c]{.6\\textwidth}', content)
  return environment('center', '', '\\fbox{', box, '}')
}

const LISTS_OF_CODE = {
  listings: 'lstlistoflistings',
  minted: 'listoflistings',
  verbatim: 'listoffigures'
}

/** `#+TOC` */
export function contentsKeyword(state: State, node: Keyword): string | undefined {
  const {value} = node
  if (/\btables\b/.test(value)) return '\\listoftables'
  if (/\bfigures\b/.test(value)) return '\\listoffigures'
  if (/\blistings\b/.test(value)) return `\\${LISTS_OF_CODE[state.options.latexCode ?? 'verbatim']}`
  if (!/\bheadlines\b/.test(value)) return undefined

  const local = /\blocal\b/.test(value) && !state.isBeamer ? state.around.section : undefined
  const level = local ? depthOf(state, local.node) : 0
  const [depth] = /\b\d{1,9}\b/.exec(value.replace(/\[.*/s, '')) ?? []
  const counter = depth ? `\\setcounter{tocdepth}{${level + Number(depth)}}` : ''
  if (local) {
    local.hasContents = true
    state.needs.packages.add('titletoc')
    return `\\startcontents[level-${level}]\n\\printcontents[level-${level}]{}{0}{${counter}}`
  }
  const [options = ''] = (state.isBeamer && /\[[^[\]]*\]/.exec(value)) || []
  return lines(
    counter,
    `\\tableofcontents${guard(state, node, options, 'The options are left out') ?? ''}`
  )
}
