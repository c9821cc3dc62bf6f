// The formulas of one page, which share their macros, numbers and labels.
import type {Element, Nodes, Parents, Root, RootContent} from 'hast'
import {attempt, LimitError, type Meter, reasonOf, report} from 'orga-meter'
import type {VFile} from 'vfile'
import {classesOf, element, text, textIn} from './hast.js'
import type {Equation, Formula} from './mathml.js'

/** A node and its place among the children of its parent. */
interface Slot<Node = RootContent> {
  node: Node
  parent: Parents
  index: number
}

interface Source extends Slot {
  code?: Element
  tex: string
  isDisplay: boolean
  /** Its `#+NAME`. */
  name?: string | undefined
}

/** Org reads these as LaTeX also outside a formula. */
const BARE_REFERENCE = /^\\(?:eq)?ref\{([^{}]+)\}$/

/** Temml allows these only in display math, but MathJax also between single dollars. */
export const needsDisplay = (tex: string): boolean =>
  /\\tag\b|\\begin\{(?:equation|align|alignat|gather|multline|eqnarray)\*?\}/.test(tex)

export const isFormula = (node: Nodes | undefined): node is Element & {tagName: 'code'} =>
  node?.type === 'element' && node.tagName === 'code' && classesOf(node).includes('language-math')

/** The characters that a formula's `code` was typeset as, or else its TeX. */
export const plainTextOfFormula = (code: Element): string => code.data?.reading ?? textIn(code)

declare module 'hast' {
  interface ElementData {
    /** On the `code` of a formula that has been replaced: the characters that it shows. */
    reading?: string
  }
}

function findFormulas(tree: Root) {
  const sources: Source[] = []
  const bare: Source[] = []
  const links: Element[] = []
  const ids = new Set<unknown>()
  function visit(parent: Parents): void {
    parent.children.forEach((node, index) => {
      if (node.type === 'text' && node.value[0] === '\\' && BARE_REFERENCE.test(node.value))
        bare.push({node, parent, index, tex: node.value, isDisplay: false})
      if (node.type !== 'element') return
      if (node.properties.id) ids.add(node.properties.id)
      const code = node.tagName === 'pre' ? node.children[0] : node
      if (isFormula(code)) {
        const tex = textIn(code)
        const isDisplay = code !== node || classesOf(code).includes('math-display')
        const name = code.data?.name
        sources.push({
          node,
          parent,
          index,
          code,
          tex,
          name,
          isDisplay: isDisplay || needsDisplay(tex)
        })
      } else if (node.tagName !== 'code') visit(node)
      if (node.tagName === 'a') links.push(node)
    })
  }
  visit(tree)
  return {sources, bare, links, ids}
}

function causeOf(error: unknown): string {
  if (error instanceof RangeError) return 'it is nested too deeply, or a macro calls itself'
  // Temml throws this where an argument is missing, as in `x^`.
  if (error instanceof TypeError) return 'a part of it is missing or out of place'
  return reasonOf(error)
    .replace(/ at (position \d+|end of input):.*/s, '')
    .replace(/: infinite loop.*/, '; does a macro call itself?')
    .trim()
}

function replace({node, parent, index, code}: Source, {content, reading, isEmpty}: Formula): void {
  const [math] = content
  if (code) code.data = {...code.data, reading}
  const isBlock = node.type === 'element' && node.tagName === 'pre'
  if (!math || isEmpty) parent.children[index] = text('')
  else if (math.type === 'element' && math.properties.display) {
    // A formula that is wider than the page scrolls within this element.
    const own = isBlock ? node.properties : {}
    const className = ['math', 'math-display', ...(isBlock ? classesOf(node) : [])]
    parent.children[index] = element(isBlock ? 'div' : 'span', {...own, className}, content)
  } else parent.children[index] = math
}

export async function typesetMath(
  tree: Root,
  file: VFile | undefined,
  meter: Meter
): Promise<void> {
  const {sources, bare, links, ids} = findFormulas(tree)
  if (sources.length === 0) return
  const preamble = tree.data?.latexHeader
  const {openTexReader} = await import('./read-ahead.js')
  const reader = openTexReader(
    {preamble, formulas: sources.map(({tex, isDisplay}) => [tex, isDisplay])},
    meter
  )
  const placeOf = ({node, parent}: Slot) => node.position ?? parent.position
  const warn = (ruleId: string, reason: string, slot?: Slot) =>
    report(file, {source: 'orga-site', ruleId, reason, place: slot && placeOf(slot)})

  function tryTo<Result>(action: string, slot: Slot | undefined, run: () => Result) {
    const place = slot && placeOf(slot)
    return attempt(meter, {file, source: 'orga-site', action, place}, () => {
      try {
        return run()
      } catch (error) {
        if (error instanceof LimitError) throw error
        return void warn('invalid-math', `Cannot ${action}: ${causeOf(error)}`, slot)
      }
    })
  }

  if (preamble) tryTo('read `#+LATEX_HEADER`', undefined, () => reader.readPreamble(preamble))

  let last = 0
  const formulas = new Map<Source, Formula>()
  const labels = new Map<string, Equation | undefined>()
  const named = new Map<string, Equation>()
  function typeset(source: Source): void {
    const formula = tryTo('typeset the formula', source, () =>
      reader.typeset(source.tex, source.isDisplay, last)
    )
    if (!formula) return
    last += formula.count
    formulas.set(source, formula)
    replace(source, formula)
    for (const [name, equation] of formula.labels) {
      if (labels.has(name)) warn('math-label', `Two equations have the label \`${name}\``, source)
      else labels.set(name, equation)
    }
    const [first] = formula.equations
    if (source.name && first) named.set(source.name, first)
  }
  sources.forEach(typeset)
  const equationOf = (name: string) => labels.get(name) ?? named.get(name)
  // A `\ref` in the text may be meant for a figure or a section of the LaTeX export.
  for (const source of bare) {
    const name = BARE_REFERENCE.exec(source.tex)?.[1]?.trim() ?? ''
    if (equationOf(name) || source.tex.startsWith('\\eqref')) typeset(source)
  }

  function anchor(name: string, {row}: Equation): string {
    if (!row.properties.id) {
      let id = name.replace(/\s/g, '-')
      while (ids.has(id)) id += '_'
      ids.add(id)
      row.properties.id = id
    }
    return `#${encodeURI(String(row.properties.id).replace(/\p{Cs}/gu, '\ufffd'))}`
  }
  for (const [name, equation] of labels) if (equation) anchor(name, equation)

  /** A `\tag` may be of any length. */
  const numberOf = ({number}: Equation, slot: Slot | undefined) =>
    tryTo('refer to the equation', slot, () => {
      meter.output(number.length)
      return number
    })

  for (const [source, {references}] of formulas) {
    for (const {name, link, hasParentheses} of references) {
      const equation = equationOf(name)
      const number = (equation && numberOf(equation, source)) ?? '??'
      link.children = [text(hasParentheses ? `(${number})` : number)]
      if (equation) link.properties.href = anchor(name, equation)
      else warn('math-label', `No numbered equation has the label \`${name}\``, source)
    }
  }

  // A link without a description has the name of its target as its text.
  for (const link of named.size > 0 ? links : []) {
    const equation = String(link.properties.href).startsWith('#') && named.get(textIn(link))
    const number = equation && numberOf(equation, undefined)
    if (number) link.children = [text(`(${number})`)]
  }
}
