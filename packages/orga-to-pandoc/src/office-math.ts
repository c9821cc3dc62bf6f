// LibreOffice reads some of the formulas that Pandoc writes wrongly. These are spelled in another
// way here, which Word shows just as well.
import type {State} from './state.js'
import {readArgument, skip, textOf} from './tex.js'

const ALIGNED = /^\\(begin|end)\{(?:align|aligned|flalign|split)\*?\}$/

const WITH_LIMITS = 'lim liminf limsup max min sup inf det gcd Pr'.split(' ')
const FUNCTIONS = new Set([
  ...WITH_LIMITS,
  ...'sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth'.split(' '),
  ...'exp log ln lg arg deg dim hom ker'.split(' ')
])

/** An operator at the start of a cell needs an operand before it, or it is shown as `¿`. */
const needsOperand = (next: string | undefined) => /^(?:[=<>]|\\(?!\\|end\b))/.test(next ?? '')

/** The columns of an array for aligned lines. Pandoc takes `rl` alone for the alignment again. */
function columnsOf(tokens: readonly string[]): string {
  let [most, count] = [0, 0]
  for (const token of tokens) {
    count = token === '\\\\' ? 0 : count + Number(token === '&')
    most = Math.max(most, count)
  }
  return `${'rl'.repeat(Math.floor(most / 2) + 1)}l`
}

/** LibreOffice shows the marks of Word's own alignment as `∧`, so aligned lines become an array. */
function alignInArray(tokens: readonly string[]): string[] {
  const columns = columnsOf(tokens)
  return tokens.flatMap((token, at) => {
    const [, side] = ALIGNED.exec(token) ?? []
    if (side) return side === 'begin' ? `\\begin{array}{${columns}}` : '\\end{array}'
    const next = tokens[at + 1]?.trim() || tokens[at + 2]
    return token === '&' && needsOperand(next) ? [token, '\\text{}'] : token
  })
}

const GAPS = new Map([
  ['\\quad', '\\text{ }'.repeat(2)],
  ['\\qquad', '\\text{ }'.repeat(5)]
])

/** In a DOCX file LibreOffice drops a gap that is no text, and a number would touch its equation. */
const spellOutGaps = (tokens: readonly string[]): string[] =>
  tokens.map((token) => GAPS.get(token) ?? token)

/** In an ODT file from Pandoc 2, LibreOffice shows only the first letter of `\cos`. */
function spellOutFunctions(tokens: readonly string[]): string[] {
  const [stack, result] = [tokens.toReversed(), [] as string[]]
  for (let token = stack.pop(); token; token = stack.pop()) {
    const isOwn = token === '\\operatorname'
    if (!isOwn && !(token[0] === '\\' && FUNCTIONS.has(token.slice(1)))) {
      result.push(token)
      continue
    }
    const hasLimits = isOwn ? skip(stack, '*') : WITH_LIMITS.includes(token.slice(1))
    const name = `\\text{${isOwn ? textOf(readArgument(stack)) : token.slice(1)}}`
    skip(stack, '\\limits')
    const below = hasLimits && skip(stack, '_') && textOf(readArgument(stack))
    result.push(below ? `\\underset{${below}}{${name}}` : name)
  }
  return result
}

/** Returns the tokens of a formula for the format at hand. Only office files need a change. */
export function adaptToOffice({target, isPandoc2}: State, tokens: string[]): string[] {
  if (target.name === 'docx') return spellOutGaps(alignInArray(tokens))
  if (target.name !== 'odt') return tokens
  return isPandoc2 ? spellOutFunctions(alignInArray(tokens)) : alignInArray(tokens)
}
