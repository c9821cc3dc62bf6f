import {checkDepth} from 'orga-elisp/runtime'
import {type Token, tokenize} from './lexer.js'
import {COMPARISON, INFIX, MULTIPLY, POSTFIX, PREFIX} from './operators.js'
import {type Call, call, type Value, variable, vector} from './values.js'

const END: Token = {type: 'end', text: '', afterSpace: false}
const SIGNS = ['+', '-']
/** The comparisons that can be chained with each other, as in `a < b <= c`. */
const ORDERINGS = [
  ['lt', 'leq'],
  ['gt', 'geq']
]

const bySymbol = (operators: typeof INFIX) =>
  new Map(operators.map((operator) => [operator.symbol, operator]))
const [infixes, postfixes, prefixes] = [bySymbol(INFIX), bySymbol(POSTFIX), bySymbol(PREFIX)]

const startsOperand = ({type}: Token) => ['value', 'name', '(', '['].includes(type)

/** The opening brackets that have a `,` or `..` directly within them. */
function bracketsWithCommas(tokens: readonly Token[]): Set<Token | undefined> {
  const found = new Set<Token | undefined>()
  const open: Token[] = []
  for (const token of tokens) {
    if (token.type === '(' || token.type === '[') open.push(token)
    else if (token.type === ')' || token.type === ']') open.pop()
    else if (token.type === ',' || token.type === '..') found.add(open.at(-1))
  }
  return found
}

/** Continues a comparison. `a < b < c` says that `b` is between the two others. */
function chain({name: first, operands}: Call, name: string, right: Value): Call {
  if (ORDERINGS.some((names) => names.includes(first) && names.includes(name)))
    return call('land', call(first, ...operands), call(name, operands[1] ?? 0n, right))
  if (first !== name) throw new SyntaxError('comparisons of different kinds cannot be chained')
  return call(name, ...operands, right)
}

/** Returns the comma-separated formulas of a text, or throws a `SyntaxError`. */
export function parseFormulas(source: string): Value[] {
  const tokens = tokenize(source)
  const withCommas = bracketsWithCommas(tokens)
  const hasArguments = tokens.some(({text}) => text.startsWith('#'))
  let position = 0
  let depth = 0
  const peek = (ahead = 0) => tokens[position + ahead] ?? END
  const formulas = list(false)
  if (peek() !== END) unexpected()
  return formulas

  function unexpected(): never {
    throw new SyntaxError(
      peek() === END ? 'the formula ends too soon' : `\`${peek().text}\` is out of place`
    )
  }

  function eat(type: string): boolean {
    if (peek().type !== type) return false
    position++
    return true
  }

  /** Like Calc, this accepts brackets that are still open at the end of the text. */
  function close(type: string): void {
    if (!eat(type) && peek() !== END) unexpected()
  }

  function list(spaced: boolean): Value[] {
    const items = [expression(0, spaced)]
    while (eat(',') || (spaced && (startsOperand(peek()) || SIGNS.includes(peek().type))))
      items.push(expression(0, spaced))
    return items
  }

  /** In a vector without commas, a space separates the items. */
  function expression(least: number, spaced = false): Value {
    checkDepth(++depth)
    let left = operand(spaced)
    let comparison: Call | undefined
    for (let length = 0; ; length++) {
      const token = peek()
      const postfix = postfixes.get(token.type)
      // `7%-2` is a remainder, and `7% - 2` starts with a percentage.
      const isModulo =
        token.type === '%' &&
        (startsOperand(peek(1)) || (SIGNS.includes(peek(1).type) && !peek(2).afterSpace))
      if (postfix && !isModulo) {
        if (postfix.left < least) break
        position++
        left = call(postfix.name, left)
        continue
      }
      const isImplicit = startsOperand(token)
      const operator = isImplicit ? MULTIPLY : infixes.get(token.type)
      const separates =
        spaced &&
        token.afterSpace &&
        (isImplicit || (SIGNS.includes(token.type) && !peek(1).afterSpace))
      const endsLambda = token.type === '>' && [',', ')', 'end'].includes(peek(1).type)
      if (!operator || operator.left < least || separates || endsLambda) break
      checkDepth(length / 10)
      if (!isImplicit) position++
      if (operator.name === 'if') {
        const then = expression(0)
        if (!eat(':')) unexpected()
        left = call('if', left, then, expression(operator.right, spaced))
        continue
      }
      const right = expression(operator.right, spaced)
      const isComparison = operator.left === COMPARISON
      const joined: Call =
        isComparison && comparison
          ? chain(comparison, operator.name, right)
          : call(operator.name, left, right)
      comparison = isComparison && joined.name !== 'land' ? joined : undefined
      left = joined
    }
    depth--
    return left
  }

  function operand(spaced: boolean): Value {
    const token = peek()
    const prefix = prefixes.get(token.type)
    if (!prefix && !startsOperand(token) && token.type !== '<' && token.type !== 'mod') unexpected()
    position++
    if (prefix) {
      const inner = expression(prefix.right, spaced)
      return prefix.name ? call(prefix.name, inner) : inner
    }
    if (token.value !== undefined) return token.value
    if (token.type === '(') return parenthesized()
    if (token.type === '[') return bracketed()
    if (token.type === '<') return lambda()
    if ((spaced && peek().afterSpace) || !eat('(')) return variable(token.text)
    const operands = peek().type === ')' ? [] : list(false)
    close(')')
    return {kind: 'call', name: token.text, operands}
  }

  function interval(low: Value, isOpen: boolean): Value {
    const high = expression(0)
    const endsOpen = eat(')')
    if (!endsOpen) close(']')
    return {kind: 'interval', low, high, open: [isOpen, endsOpen]}
  }

  function parenthesized(): Value {
    const first = expression(0)
    if (eat('..')) return interval(first, true)
    const pair = eat(',') ? 'complex' : eat(';') ? 'polar' : undefined
    const result = pair ? call(pair, first, expression(0)) : first
    close(')')
    return result
  }

  function bracketed(): Value {
    if (eat(']')) return vector([])
    const spaced = !withCommas.has(peek(-1))
    const first = list(spaced)
    if (first.length === 1 && eat('..')) return interval(first[0] ?? 0n, false)
    const rows = [first]
    while (eat(';')) rows.push(list(spaced))
    close(']')
    return vector(rows.length > 1 ? rows.map(vector) : first)
  }

  /** `<#1 + #2>` or `<x, y : x + y>`. */
  function lambda(): Value {
    let parts = list(false)
    if (eat(':')) parts.push(expression(0))
    else if (hasArguments) parts = [variable('#1'), variable('#2'), variable('#3'), ...parts]
    else throw new SyntaxError('`<…>` holds neither a date nor a function')
    if (!eat('>')) unexpected()
    return {kind: 'call', name: 'lambda', operands: parts}
  }
}
