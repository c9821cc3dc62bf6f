// Converts Temml's tree to hast, and numbers the equations, which Temml leaves to CSS and a script.
import type {Element, ElementContent, Properties} from 'hast'
import {element, text, textIn} from './hast.js'
import type {MathNode, Typeset} from './tex.js'

/** An equation that has a number or a tag. */
export interface Equation {
  /** Without parentheses. */
  number: string
  /** The row that a link to it leads to. */
  row: Element
}

export interface Reference {
  name: string
  hasParentheses: boolean
  /** An empty link. */
  link: Element
}

export interface Formula {
  content: ElementContent[]
  equations: Equation[]
  labels: Map<string, Equation | undefined>
  references: Reference[]
  /** How many of the page's equation numbers it has taken. */
  count: number
  /** The characters that it shows, without those of its references. */
  reading: string
  /** Whether it shows nothing, like one that only defines a macro. */
  isEmpty: boolean
}

/** The empty label of an arrow in a diagram has some other object in place of its children. */
const childrenOf = ({children}: MathNode) => (Array.isArray(children) ? children : [])

const hyphenate = (name: string) => name.replace(/[A-Z]/g, '-$&').toLowerCase()

function propertiesOf({attributes, classes, style}: MathNode): Properties {
  const properties: Properties = {}
  for (const name in attributes) if (name !== 'id') properties[name] = String(attributes[name])
  if (classes?.some(Boolean)) properties.className = classes.filter(Boolean)
  // Temml gives the cells that fill up a short row an object of its own in place of a style.
  if (!style || 'level' in style) return properties
  let rules = ''
  for (const name in style) rules += `${rules && ';'}${hyphenate(name)}:${style[name]}`
  if (rules) properties.style = rules
  return properties
}

/** An `eqnarray` is read as an `align`, but has its middle column centred and its last flush left. */
function alignAsEqnarray(node: MathNode): void {
  if (node.type !== 'mtable') return void childrenOf(node).forEach(alignAsEqnarray)
  for (const {children = []} of node.children ?? []) {
    const [, middle, last] = children.filter(({style}) => style?.width !== '50%')
    const padded = (padding: string) => ({paddingLeft: padding, paddingRight: padding})
    if (middle) Object.assign(middle, {classes: [], style: padded('0.28em')})
    if (last) Object.assign(last, {classes: ['tml-left'], style: padded('0')})
  }
}

/** A `multline` is one equation, but Temml has a place for a number in each of its rows. */
function numberOnlyLastRow(node: MathNode): void {
  if (node.type !== 'mtable') return void childrenOf(node).forEach(numberOnlyLastRow)
  const dropNumber = (each: MathNode): void => {
    if (each.classes?.[0] === 'tml-eqn') each.classes = []
    childrenOf(each).forEach(dropNumber)
  }
  childrenOf(node).slice(0, -1).forEach(dropNumber)
}

const hasWidth = (node: ElementContent): boolean =>
  node.type === 'element' && ('width' in node.properties || node.children.some(hasWidth))

/** With this many characters, a part of an inline formula may be wider than a phone. */
const WIDE = 16

function describe(formula: Formula): Formula {
  const {content, references} = formula
  const [math] = content
  // Temml marks the application of a function with an invisible character.
  const reading = content.map(textIn).join('').replaceAll('\u2061', '')
  const isWide = (part: ElementContent) => reading.length > WIDE && textIn(part).length > WIDE
  if (math?.type === 'element' && !math.properties.display && math.children.some(isWide))
    math.properties.className = ['math-wide']
  formula.reading = reading
  formula.isEmpty = !reading && references.length === 0 && !content.some(hasWidth)
  return formula
}

/** `last` is the number of the page's last equation before this formula. */
export function toFormula({tree, environments, names}: Typeset, last: number): Formula {
  const formula: Formula = {
    content: [],
    equations: [],
    labels: new Map(),
    references: [],
    count: 0,
    reading: '',
    isEmpty: false
  }
  const isLettered = environments.has('subequations')
  let numbered = 0
  /** The labels that wait for the number at the end of their row. */
  let pending: string[] = []

  function nextNumber(): string {
    numbered++
    formula.count = isLettered ? 1 : numbered
    return `${last + formula.count}${isLettered ? (numbered + 9).toString(36) : ''}`
  }

  function addEquation(number: string, row: Element): void {
    const equation = {number, row}
    formula.equations.push(equation)
    for (const name of pending) formula.labels.set(name, equation)
    pending = []
  }

  function addLabel(name: string, row: Element | undefined): void {
    // Before its first row, a label names a group of `subequations` as a whole.
    if (isLettered && !row && root) formula.labels.set(name, {number: `${last + 1}`, row: root})
    else pending.push(name)
  }

  let root: Element | undefined
  function convert(node: MathNode, row: Element | undefined, into: ElementContent[]): void {
    if (node.text !== undefined) return void into.push(text(node.text))
    const {type, classes = []} = node
    const children = childrenOf(node)
    if (node.href !== undefined) {
      const link = element('a')
      const name = names[Number(node.href.slice(1))] ?? ''
      formula.references.push({name, link, hasParentheses: classes.includes('tml-eqref')})
      into.push(root ? element('mtext', {}, [link]) : link)
    } else if (classes[0] === 'tml-label') {
      addLabel(names[Number(node.label)] ?? '', row)
      // An element such as `msup` counts its children.
      into.push(element('mrow'))
    } else if (classes[0] === 'tml-eqn' && row) {
      const number = nextNumber()
      addEquation(number, row)
      into.push(text(`(${number})`))
    } else if (type) {
      const result = element(type, propertiesOf(node))
      root ??= result
      convertAll(children, type === 'mtr' ? result : row, result.children)
      if (classes.includes('tml-tag') && row)
        addEquation(textIn(result).replace(/^\((.*)\)$/, '$1'), row)
      into.push(result)
    } else convertAll(children, row, into)
  }

  function convertAll(nodes: MathNode[], row: Element | undefined, into: ElementContent[]): void {
    for (let index = 0; index < nodes.length; index++) convert(nodes[index] as MathNode, row, into)
  }

  if (environments.has('eqnarray') || environments.has('eqnarray*')) alignAsEqnarray(tree)
  if (environments.has('multline')) numberOnlyLastRow(tree)
  convert(tree, undefined, formula.content)
  for (const name of pending) formula.labels.set(name, formula.equations.at(-1))
  return describe(formula)
}
