import {
  type Clock,
  type Keyword,
  type LatexEnvironment,
  type OrgNode,
  type OrgParent,
  type Paragraph,
  type Planning,
  type PropertyDrawer,
  type QuoteBlock,
  type SpecialBlock,
  toText,
  type VerseBlock
} from 'orga-ast'
import {dedent, leastIndentation} from 'orga-elisp/indentation'
import {planningInOrder} from 'orga-export'
import {attributesOf} from '../attributes.js'
import {escapeLatex, shielded} from '../escape.js'
import {forbiddenIn, guard, isEnvironment, refuse} from '../guard.js'
import {STANDARD_BLOCKS} from '../known.js'
import {labelCommand} from '../labels.js'
import {type Handler, type State, within} from '../state.js'
import {caption, elements, environment, hasCaption, isApart, lines, objects} from '../write.js'
import {verbatim} from './code.js'
import {withNotesAfter} from './footnotes.js'
import {raw, timestamp} from './objects.js'
import {contentsKeyword} from './outline.js'
import {mathModeOf} from './tables.js'

/** Writes a node's elements. Matrices without a blank line between them become one formula. */
export function container(state: State, {children}: OrgParent): string {
  const shown: OrgNode[] = []
  for (const [index, node] of children.entries()) {
    const before = children[index - 1]
    const mode = mathModeOf(state, node)
    const isJoined = mode && before && mode === mathModeOf(state, before) && !isApart(before, node)
    const first = shown.at(-1)
    if (!isJoined || node.type !== 'table' || first?.type !== 'table') shown.push(node)
    else {
      const matrices = first.data?.matrices ?? [first]
      matrices.push(node)
      shown[shown.length - 1] = {...first, raws: node.raws ?? {}, data: {matrices}}
    }
  }
  return elements(state, shown)
}

export const paragraph: Handler<Paragraph> = (state, node) => {
  const latex = within(state, {paragraph: node}, () => objects(state, node.children)).trim()
  // A line that a snippet for another format has left empty would end the paragraph.
  const joined = node.children.some(({type}) => type === 'export-snippet')
    ? latex.replace(/\n[ \t]*(?=\n)/g, '')
    : latex
  const isBroken = state.document.settings.preserveBreaks && joined && !node.data?.image
  // A line break needs a line to end.
  return (isBroken ? `${joined}\\\\` : joined).replace(
    /(?:^(?:\\label\{[^{}]*\}\s*)?|\\end\{center\}\s*)(?=\\\\)/g,
    '$&\\mbox{}'
  )
}

/** An environment that the document names. A whole document defines it if nothing else does. */
function named(state: State, name: string, rest: string, ...body: Array<string | undefined>) {
  if (!STANDARD_BLOCKS.has(name)) state.needs.environments.add(name)
  return environment(name, rest, ...body)
}

export const quoteBlock: Handler<QuoteBlock> = (state, node) => {
  const attributes = attributesOf(state, node)
  const name = attributes.environment('environment') ?? 'quote'
  return named(state, name, attributes.latex('options') ?? '', shielded(container(state, node)))
}

export const specialBlock: Handler<SpecialBlock> = (state, node) => {
  const {name} = node
  if (!isEnvironment(state, name)) {
    refuse(
      state,
      node,
      `The text of this block is kept, but the environment \`${name}\` is left out`
    )
    return container(state, node)
  }
  const attributes = attributesOf(state, node)
  const slides = state.isBeamer ? attributesOf(state, node, 'beamer') : undefined
  const options = slides?.latex('options') ?? attributes.latex('options') ?? ''
  const body = shielded(container(state, node))
  // Other formats take `description` for a block of text, but in LaTeX a list needs an item.
  // An item of a list within it does not count.
  const hasItem = /\\item|\\begin\{/.exec(body)?.[0] === '\\item'
  const needsItem = /^(?:description|itemize|enumerate)$/.test(name) && !hasItem
  return named(
    state,
    name,
    options,
    needsItem ? `\\item[] ${body}` : body,
    caption(state, node, attributes)
  )
}

function verseLines(latex: string, isLiteral: boolean): string {
  const all = (isLiteral ? latex : latex.replace(/^\s*\n/, '').trimEnd()).split('\n')
  const margin = leastIndentation(all) ?? 0
  const texts = all.map((line, index) => {
    const text = dedent(line, margin).trimEnd().replace(/\\\\$/, '')
    if (!text) return isLiteral ? '\\vspace*{\\baselineskip}' : ''
    const indented = text.replace(/^ +/, ({length}) => `\\hspace*{${length}\\fontdimen2\\font}`)
    const endsStanza = !isLiteral && all[index + 1]?.trim() === ''
    return shielded(indented) + (endsStanza ? '' : '\\\\')
  })
  return texts.join('\n').replace(/\n{3,}/g, '\n\n')
}

export const verseBlock: Handler<VerseBlock> = (state, node) => {
  const attributes = attributesOf(state, node)
  const longest = attributes.latex('versewidth')
  const step = attributes.length('lines')
  const isCentered = attributes.isOn('center')
  if (longest || step || isCentered) state.needs.packages.add('verse')
  const [latex, notes] = withNotesAfter(state, () => objects(state, node.children))
  const verse = environment(
    'verse',
    isCentered ? '[\\versewidth]' : '',
    step && `\\poemlines{${step}}`,
    attributes.latex('latexcode'),
    verseLines(latex, attributes.isOn('literal'))
  )
  return lines(
    longest && `\\settowidth{\\versewidth}{${longest}}`,
    verse + notes,
    step && '\\poemlines{0}'
  )
}

export const latexEnvironment: Handler<LatexEnvironment> = (state, node) => {
  const latex = guard(state, node, node.value, 'This environment is shown as code')
  if (latex === undefined) return verbatim(state, node.value)
  const attributes = attributesOf(state, node)
  const end = latex.lastIndexOf('\\end{')
  const beforeEnd = (text: string) => latex.slice(0, end) + text + latex.slice(end)
  if (hasCaption(node, attributes) && !/^\s*\\begin\{(?:eq|align|gather|multline)/.test(latex))
    return beforeEnd(`${caption(state, node, attributes)}\n`)
  const label = labelCommand(state, node)
  return label && latex.includes('\n') ? latex.replace('\n', `\n${label}\n`) : beforeEnd(label)
}

export const keyword: Handler<Keyword> = (state, node) => {
  if (node.key === 'TOC') return contentsKeyword(state, node)
  if (node.key !== 'INDEX') return raw(state, node)
  const outcome = 'This index entry is left out'
  // makeindex would turn the text after a bar or a double quote into a command.
  const fault = forbiddenIn(state, node.value, /[|"]/)
  const entry = fault
    ? refuse(state, node, outcome, fault)
    : guard(state, node, node.value, outcome)
  return entry && `\\index{${entry}}`
}

const dateLine = (parts: string[]) => `\\noindent${parts.join(' ')}\\\\`

export const planning: Handler<Planning> = (state, node) =>
  dateLine(
    planningInOrder(node).map(
      ({type, children: [date]}) => `\\textbf{${type.toUpperCase()}:} ${timestamp(state, date)}`
    )
  )

export const clock: Handler<Clock> = (_, {children: [date], duration}) => {
  const text = [date && toText(date), duration && `(${duration})`].filter(Boolean).join(' ')
  return dateLine([`\\textbf{CLOCK:} \\textit{${escapeLatex(text)}}`])
}

export const propertyDrawer: Handler<PropertyDrawer> = (state, {children}) =>
  verbatim(state, children.map(({key, value}) => `${key}: ${value}`.trimEnd()).join('\n'))

export function horizontalRule(state: State, node: OrgNode): string {
  const attributes = attributesOf(state, node)
  const width = attributes.length('width') ?? '\\textwidth'
  return `\\noindent\\rule{${width}}{${attributes.length('thickness') ?? '0.5pt'}}`
}
