import type {Element, ElementContent} from 'hast'
import type * as Org from 'orga-ast'
import {nameOf} from 'orga-ast'
import type {CodeLine} from 'orga-export'
import {fixedWidthText, mathOf} from 'orga-export'
import {propertiesOf} from '../attributes.js'
import {element, onLines, span, text} from '../hast.js'
import type {Handler, State} from '../state.js'
import {captionElement} from './figure.js'

const languageOf = (language: string | undefined) =>
  language ? {className: [`language-${language}`]} : {}

function markedLines(lines: readonly CodeLine[]): ElementContent[] {
  const width = String(lines.at(-1)?.number).length
  return lines.flatMap(({text: value, number, anchor}) => {
    const line = [
      ...(number === undefined ? [] : [span('linenr', `${String(number).padStart(width)}: `)]),
      text(value)
    ]
    return [
      ...(anchor ? [element('span', {id: anchor, className: ['coderef']}, line)] : line),
      text('\n')
    ]
  })
}

/** Highlighters and math plugins replace the `pre`, so an anchor or a caption goes around it. */
function listing(state: State, node: Org.OrgNode, code: Element): Element {
  const {id, ...properties} = propertiesOf(state, node)
  const pre = element('pre', properties, [code])
  const caption = captionElement(state, node, 'figcaption')
  if (caption.length === 0 && !id) return pre
  return element(caption.length > 0 ? 'figure' : 'div', id ? {id} : {}, onLines([...caption, pre]))
}

export const codeBlock: Handler<Org.SrcBlock | Org.ExampleBlock> = (state, node) => {
  const children = node.data?.lines
    ? markedLines(node.data.lines)
    : [text(node.value && `${node.value}\n`)]
  return listing(
    state,
    node,
    element('code', languageOf('language' in node ? node.language : undefined), children)
  )
}

export const fixedWidth: Handler<Org.FixedWidth> = (state, node) =>
  listing(state, node, element('code', {}, [text(`${fixedWidthText(node)}\n`)]))

const math = (value: string, display: boolean) =>
  element('code', {className: ['language-math', display ? 'math-display' : 'math-inline']}, [
    text(value)
  ])

export const latexEnvironment: Handler<Org.LatexEnvironment> = (state, node) => {
  const code = math(node.value, true)
  const name = nameOf(node)
  return listing(state, node, name ? {...code, data: {name}} : code)
}

export const latexFragment: Handler<Org.LatexFragment> = (_, node) => {
  const formula = mathOf(node)
  return formula ? math(formula.value, formula.display) : text(node.value)
}

export const inlineCode: Handler<Org.Literal> = (_, node) => element('code', {}, [text(node.value)])

export const inlineSrcBlock: Handler<Org.InlineSrcBlock> = (_, node) =>
  element('code', languageOf(node.language), [text(node.value)])
