// Finds the code blocks of a page, and passes them to a highlighter.
import type {Element, ElementContent, Root} from 'hast'
import {LimitError, type Meter, report} from 'orga-meter'
import {eachElement} from '../elements.js'
import {classesOf, element, text, textIn} from './hast.js'
import {grammarNameOf} from './languages.js'
import type {EnrichOptions} from './options.js'

/** Returns the content of each line. */
export type Highlight = (source: string) => ElementContent[][]

/** Resolves to `undefined` for a language that it has no grammar for. */
export type Highlighter = (language: string) => Promise<Highlight | undefined>

const HIGHLIGHTERS = {
  prism: () => import('./prism.js'),
  shiki: () => import('./shiki.js')
}

/**
 * A grammar's regexps can take time that is quadratic in the length of a line or a block. A timeout
 * would make the output depend on the machine's load, so the cost is estimated beforehand.
 */
const LINE = {usual: 120, longest: 1000, stepsPerSquare: 4}
const BLOCK = {usual: 5000, stepsPerSquare: 1 / 16}

const excess = (length: number, {usual, stepsPerSquare}: typeof BLOCK) =>
  stepsPerSquare * Math.max(0, length - usual) ** 2

function charge(source: string, meter: Meter, {limits}: EnrichOptions): void {
  let steps = excess(source.length, BLOCK)
  for (const {length} of source.split('\n')) {
    if (length > LINE.longest && limits !== false)
      throw new LimitError(`it has a line of more than ${LINE.longest} characters`)
    steps += excess(length, LINE)
  }
  if (steps > 0) meter.work(steps)
}

const isNumber = (node: ElementContent) =>
  node.type === 'element' && classesOf(node).includes('linenr')

/** A line of code, and what orga-to-hast has put around it. */
interface Line {
  source: string
  number?: ElementContent
  /** The element that has the id of the line's coderef label. */
  holder?: Element
}

/** Returns `undefined` for code that already has other markup, such as a plugin's. */
function linesOf(code: Element): Line[] | undefined {
  let line: Line = {source: ''}
  const lines = [line]
  function read(node: ElementContent): boolean {
    if (node.type === 'text') {
      const [first = '', ...rest] = node.value.split('\n')
      line.source += first
      for (const source of rest) {
        line = {source}
        lines.push(line)
      }
    } else if (isNumber(node)) line.number = node
    else if (node.type === 'element' && classesOf(node).includes('coderef')) {
      line.holder = node
      return node.children.every(read)
    } else return false
    return true
  }
  if (!code.children.every(read)) return undefined
  return line.source || line.number || line.holder ? lines : lines.slice(0, -1)
}

function replaceLines(code: Element, lines: Line[], highlighted: ElementContent[][]): void {
  code.children = lines.flatMap(({number, holder}, index) => {
    const line = element('span', {className: ['line']}, highlighted[index])
    const parts = number ? [number, line] : [line]
    return [
      ...(index > 0 ? [text('\n')] : []),
      ...(holder ? [{...holder, children: parts}] : parts)
    ]
  })
}

export async function highlightCode(
  tree: Root,
  options: EnrichOptions,
  meter: Meter
): Promise<void> {
  const {highlight = 'prism', file} = options
  if (highlight === false) return
  if (!Object.hasOwn(HIGHLIGHTERS, highlight))
    throw new Error(`expected \`prism\`, \`shiki\` or false as \`highlight\`, not \`${highlight}\``)
  const blocks: Array<{pre: Element; code: Element; language: string}> = []
  eachElement(tree, (pre) => {
    if (pre.tagName !== 'pre') return pre.tagName !== 'math'
    const [code] = pre.children
    if (code?.type !== 'element' || code.tagName !== 'code' || !textIn(code)) return false
    const language = classesOf(code).find((name) => name.startsWith('language-'))
    if (language && language !== 'language-math')
      blocks.push({pre, code, language: grammarNameOf(language.slice('language-'.length))})
    return false
  })

  for (const {pre, code, language} of blocks) {
    const highlightLines = await (await HIGHLIGHTERS[highlight]()).highlighter(language)
    const lines = highlightLines && linesOf(code)
    if (!lines) continue
    const source = lines.map((line) => line.source).join('\n')
    try {
      charge(source, meter, options)
      replaceLines(code, lines, highlightLines(source))
    } catch (error) {
      // A limit, or a regexp that has run out of stack. The page has all of the code all the same.
      if (!(error instanceof RangeError)) throw error
      const reason = `The code is shown without colours: ${error.message}`
      report(file, {source: 'orga-site', ruleId: 'plain-code', reason, place: pre.position})
    }
  }
}
