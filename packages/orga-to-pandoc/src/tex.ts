// Expands the macros that a document defines. Pandoc knows only those within a formula, and would
// expand them without a limit.
import type {Meter} from 'orga-meter'

interface Macro {
  body: string[]
  count: number
  /** The default of an optional first argument. */
  fallback?: string[] | undefined
  /** Whether the body is a command's own meaning, whatever macro now has its name. */
  isFinal?: boolean
}

/** The work, on the meter, of reading and writing one token. */
const TOKEN = 10

const tokensOf = (source: string): string[] =>
  (source.match(/\\[a-zA-Z]+|\\.|%.*|#\d|[\s\S]/gu) ?? []).filter((token) => token[0] !== '%')

/** A command that is followed by a letter needs a blank. */
export const textOf = (tokens: readonly string[]): string =>
  tokens
    .map((token, at) =>
      /^\\[a-z]/i.test(token) && /^[a-z]/i.test(tokens[at + 1] ?? '') ? `${token} ` : token
    )
    .join('')

// The functions below read from the end of a stack, which holds the tokens in reverse order.

export function skip(stack: string[], token: string): boolean {
  const at = stack.findLastIndex((each) => each.trim())
  if (stack[at] !== token) return false
  stack.length = at
  return true
}

function readUntil(stack: string[], end: string): string[] {
  const tokens: string[] = []
  let depth = 0
  for (let token = stack.pop(); token && (token !== end || depth > 0); token = stack.pop()) {
    depth += token === '{' ? 1 : token === '}' ? -1 : 0
    tokens.push(token)
  }
  return tokens
}

export function readArgument(stack: string[]): string[] {
  while (stack.at(-1)?.trim() === '') stack.pop()
  return skip(stack, '{') ? readUntil(stack, '}') : stack.splice(-1)
}

export const readName = (stack: string[]): string => readArgument(stack).join('').trim()

const readOptional = (stack: string[]) => (skip(stack, '[') ? readUntil(stack, ']') : undefined)

type Macros = Map<string, Macro>
type Definer = (stack: string[], macros: Macros) => void

function readMacro(stack: string[]): Macro {
  const count = Number(readOptional(stack)?.find((token) => /^\d$/.test(token)) ?? 0)
  const fallback = readOptional(stack)
  return {count, fallback, body: readArgument(stack)}
}

const command =
  (replaces: boolean): Definer =>
  (stack, macros) => {
    skip(stack, '*')
    const [name, macro] = [readName(stack), readMacro(stack)]
    if (replaces || !macros.has(name)) macros.set(name, macro)
  }

const environment: Definer = (stack, macros) => {
  const name = readName(stack)
  macros.set(`\\begin ${name}`, readMacro(stack))
  macros.set(`\\end ${name}`, {count: 0, body: readArgument(stack)})
}

const def: Definer = (stack, macros) => {
  const name = readName(stack)
  const count = readUntil(stack, '{').filter((token) => token[0] === '#').length
  macros.set(name, {count, body: readUntil(stack, '}')})
}

const alias: Definer = (stack, macros) => {
  const name = readName(stack)
  skip(stack, '=')
  const other = readName(stack)
  macros.set(name, macros.get(other) ?? {count: 0, body: tokensOf(other), isFinal: true})
}

const operator: Definer = (stack, macros) => {
  const opening = ['\\operatorname', ...(skip(stack, '*') ? ['*'] : []), '{']
  macros.set(readName(stack), {count: 0, body: [...opening, ...readArgument(stack), '}']})
}

const DEFINERS = new Map<string, Definer>([
  ['\\newcommand', command(true)],
  ['\\renewcommand', command(true)],
  ['\\DeclareRobustCommand', command(true)],
  ['\\providecommand', command(false)],
  ['\\newenvironment', environment],
  ['\\renewenvironment', environment],
  ['\\def', def],
  ['\\gdef', def],
  ['\\let', alias],
  ['\\DeclareMathOperator', operator]
])

/** The macro that a token starts. That of an environment takes its name from the stack. */
function macroAt(token: string, stack: string[], macros: Macros): Macro | undefined {
  if (token !== '\\begin' && token !== '\\end') return macros.get(token)
  let end = stack.length - 2
  while (/^[a-z*]$/i.test(stack[end] ?? '')) end--
  if (stack.at(-1) !== '{' || stack[end] !== '}') return undefined
  const macro = macros.get(`${token} ${readName(stack.slice(end))}`)
  if (macro) stack.length = end
  return macro
}

/**
 * Returns a function that gives the tokens of a formula with its macros expanded. As in the HTML,
 * a definition in one formula holds for those after it. The function throws at a limit.
 */
export function createExpander(preamble: string, meter: Meter): (source: string) => string[] {
  const macros: Macros = new Map()
  const header = tokensOf(preamble).reverse()
  while (header.length > 0) DEFINERS.get(header.pop() ?? '')?.(header, macros)

  function expand({body, count, fallback, isFinal}: Macro, stack: string[], result: string[]) {
    const values = Array.from({length: count}, (_, index) =>
      index === 0 && fallback ? (readOptional(stack) ?? fallback) : readArgument(stack)
    )
    meter.work(TOKEN * (1 + values.reduce((sum, {length}) => sum + length, 0)))
    for (const token of isFinal ? body : body.toReversed()) {
      const piece = (token[0] === '#' && values[Number(token[1]) - 1]) || [token]
      meter.work(TOKEN * (1 + piece.length))
      meter.output(piece.reduce((sum, {length}) => sum + length, 0))
      for (const each of piece.toReversed()) (isFinal ? result : stack).push(each)
    }
  }

  return (source) => {
    const [stack, result] = [tokensOf(source).reverse(), [] as string[]]
    for (let token = stack.pop(); token; token = stack.pop()) {
      const define = DEFINERS.get(token)
      const macro = macroAt(token, stack, macros)
      if (define) define(stack, macros)
      else if (macro) expand(macro, stack, result)
      else result.push(token)
    }
    return result
  }
}
