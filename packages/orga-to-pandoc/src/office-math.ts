// LibreOffice reads some of the formulas that Pandoc writes wrongly. These are spelled in another
// way here, which Word shows just as well.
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
export function alignForOffice(tokens: readonly string[]): string[] {
  const columns = columnsOf(tokens)
  return tokens.flatMap((token, at) => {
    const [, side] = ALIGNED.exec(token) ?? []
    if (side) return side === 'begin' ? `\\begin{array}{${columns}}` : '\\end{array}'
    const next = tokens[at + 1]?.trim() || tokens[at + 2]
    return token === '&' && needsOperand(next) ? [token, '\\text{}'] : token
  })
}

/** In an ODT file from Pandoc 2, LibreOffice shows only the first letter of `\cos`. */
export function spellOutFunctions(tokens: readonly string[]): string[] {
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
