import type {LatexEnvironment, LatexFragment, OrgNode} from 'orga-ast'
import {mathOf} from 'orga-export'
import {anchoredBlocks, anchoredInlines, linkTo} from '../anchors.js'
import {adaptToOffice} from '../office-math.js'
import type {Handler, State} from '../state.js'
import type {Numbered} from '../survey.js'
import {readName, textOf} from '../tex.js'
import {code, type Inline, para, str, words, writable} from '../tree.js'
import {verbatim} from './code.js'
import {numberOf} from './link.js'

/** The environments that are formulas, unlike a drawing or a table. */
const MATH =
  /^\s*\\begin\{(?:equation|multline|align(?:at|ed)?|flalign|gather(?:ed)?|eqnarray|displaymath|math|split|array|cases|[pbBvV]?matrix)\*?\}/

function findLabel(state: State, node: OrgNode, name: string): Numbered | undefined {
  const found = state.survey.byLabel.get(name)
  if (!found) state.warn(node, `Nothing with a number has the label \`${name}\``, 'unknown-label')
  return found
}

/** The TeX of a formula, with the number in place of each reference. */
function texOf(state: State, node: OrgNode, tokens: readonly string[]): string {
  const [stack, result] = [tokens.toReversed(), [] as string[]]
  for (let token = stack.pop(); token; token = stack.pop()) {
    if (token === '\\ref' || token === '\\eqref') {
      const number = findLabel(state, node, readName(stack))?.number ?? '??'
      result.push(`\\text{${token === '\\ref' ? number : `(${number})`}}`)
    } else result.push(token)
  }
  const tex = writable(textOf(adaptToOffice(state, result))).trim()
  // Where Pandoc shows the TeX itself, this environment would only be in the way.
  return /^\\begin\{(equation\*?|displaymath)\}(.*)\\end\{\1\}$/s.exec(tex)?.[2]?.trim() ?? tex
}

function isBalanced(tex: string): boolean {
  let depth = 0
  for (const [brace] of tex.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1
    if (depth < 0) return false
  }
  return depth === 0
}

function math(state: State, {position}: OrgNode, tex: string, isDisplay: boolean): Inline[] {
  // Such a formula held nothing but definitions.
  if (!tex) return []
  // Pandoc writes a formula into Texinfo as it is, where these would be commands.
  if (state.target.name === 'texinfo' && (tex.includes('@') || !isBalanced(tex))) return [code(tex)]
  return [{t: 'Math', c: [{t: isDisplay ? 'DisplayMath' : 'InlineMath'}, tex], position}]
}

/** A command outside a formula is text, unless it refers to a number. */
function command(state: State, node: LatexFragment): Inline[] {
  const [, kind, name] = /^\\(ref|eqref)\{(.+)\}$/.exec(node.value) ?? []
  const found = name && findLabel(state, node, name)
  if (!found) return words(node.value)
  const link = linkTo(state, found.anchor, numberOf(state, found))
  return kind === 'ref' ? link : [str('('), ...link, str(')')]
}

export const latexFragment: Handler<LatexFragment> = (state, node) => {
  const written = mathOf(node)
  if (!written) return command(state, node)
  const formula = state.survey.formulaOf(node, written.value)
  if (!formula) return words(node.value)
  const content = math(state, node, texOf(state, node, formula.tokens), written.display)
  return anchoredInlines(state, formula.anchor, content)
}

export const latexEnvironment: Handler<LatexEnvironment> = (state, node) => {
  const formula = state.survey.formulaOf(node, node.value)
  const isMath = formula && MATH.test(textOf(formula.tokens))
  if (formula && !isMath)
    state.warn(node, 'This LaTeX is no formula, so it is shown as code', 'unconverted-math')
  const block = isMath
    ? para(math(state, node, texOf(state, node, formula.tokens), true))
    : verbatim(state, node.value, 'latex')
  return anchoredBlocks(state, formula?.anchor, [block])
}
