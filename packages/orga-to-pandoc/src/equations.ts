// Numbers equations as LaTeX does. Pandoc would drop the numbers, or refuse a formula with a label.
import {readArgument, readName, skip, textOf} from './tex.js'

export interface Equation {
  /** Without labels and tags, and with the numbers as text. */
  tokens: string[]
  /** The number of each line that has one. */
  numbers: string[]
  /** By the name in a `\label`, the number of its line. */
  labels: Map<string, string>
}

const NUMBERED = /^(?:equation|multline|dmath)$/
const NUMBERED_BY_LINE = /^(?:align|alignat|flalign|gather|eqnarray)$/

const isNumbered = (name: string) => NUMBERED.test(name) || NUMBERED_BY_LINE.test(name)

const unstarred = (name: string) => name.replace(/\*$/, '')

/** `next` returns the next number of the document. */
export function numberEquation(given: readonly string[], next: () => string): Equation {
  const stack = given.toReversed()
  const {tokens, numbers, labels}: Equation = {tokens: [], numbers: [], labels: new Map()}
  let [outer, depth] = ['', 0]
  const openLine = () => ({names: [] as string[], tag: '', isCounted: true, isEmpty: true})
  let line = openLine()

  function closeLine(): void {
    const number = line.tag || (isNumbered(outer) && line.isCounted && !line.isEmpty && next())
    if (number) {
      numbers.push(number)
      for (const name of line.names) labels.set(name, number)
      tokens.push('\\qquad', `\\text{(${number})}`)
    }
    line = openLine()
  }

  for (let token = stack.pop(); token; token = stack.pop()) {
    if (token === '\\label') line.names.push(readName(stack))
    else if (token === '\\nonumber' || token === '\\notag') line.isCounted = false
    else if (token === '\\tag') {
      skip(stack, '*')
      line.tag = textOf(readArgument(stack)).trim()
    } else if (token === '\\begin' || token === '\\end') {
      const name = readName(stack)
      if (token === '\\begin' && depth++ === 0) outer = name
      else if (token === '\\end' && --depth === 0) {
        // A tag may still follow a matrix.
        if (isNumbered(unstarred(outer))) closeLine()
        outer = ''
      }
      tokens.push(`${token}{${name}}`)
    } else {
      const endsLine = token === '\\\\' && depth === 1
      if (endsLine && NUMBERED_BY_LINE.test(unstarred(outer))) closeLine()
      else if (token.trim()) line.isEmpty = false
      depth += token === '{' ? 1 : token === '}' ? -1 : 0
      tokens.push(token)
    }
  }
  closeLine()
  return {tokens, numbers, labels}
}
