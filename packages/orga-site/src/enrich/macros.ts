// The commands that define macros, in place of Temml's own. As in MathJax, which Emacs's HTML uses,
// a definition holds for the rest of the page and may replace any command. Each expansion is
// charged to the meter before it is made.
import type {Meter} from 'orga-meter'

/** The part of a meter that reading TeX needs. */
export type Counter = Pick<Meter, 'work' | 'output'>

export interface Token {
  text: string
  noexpand?: boolean
}

/** Temml keeps every list of tokens in reverse order. */
interface Expansion {
  tokens: Token[]
  numArgs: number
}

export type Macro = string | Expansion | ((tex: Expander) => string | Expansion)

/** What Temml hands to a macro that is a function. */
export interface Expander {
  macros: {
    get(name: string): Macro | undefined
    set(name: string, macro: Macro, global: boolean): void
  }
  /** The tokens that wait to be read. */
  stack: Token[]
  future(): Token
  popToken(): Token
  pushTokens(tokens: Token[]): void
  consumeSpaces(): void
  consumeArg(delimiters?: string[]): {tokens: Token[]}
  consumeArgs(count: number, delimiters?: string[][]): Token[][]
  expandNextToken(): Token
  expandTokens(tokens: Token[]): Token[]
  isDefined(name: string): boolean
}

/** About the length of the MathML that one token becomes. */
export const CHARACTERS_PER_TOKEN = 10

export const textOf = (tokens: Token[]): string =>
  tokens.reduceRight((all, {text}) => all + text, '')

/**
 * Creates tokens in reverse order. Temml exports no class, so an existing token supplies it.
 */
export const tokensOf = (tex: Expander, texts: string[]): Token[] =>
  texts
    .map((text) =>
      Object.assign(Object.create(Object.getPrototypeOf(tex.future())), {text, noexpand: false})
    )
    .reverse()

/** Expands to a built-in command with one argument, even if a macro has replaced that name. */
export function primitive(tex: Expander, name: string, argument: string): Expansion {
  const tokens = tokensOf(tex, [name, '{', ...argument, '}'])
  return {tokens: tokens.map((token) => Object.assign(token, {noexpand: true})), numArgs: 0}
}

function skip(tex: Expander, text: string): boolean {
  tex.consumeSpaces()
  return tex.future().text === text && Boolean(tex.popToken())
}

const optional = (tex: Expander) => (skip(tex, '[') ? tex.consumeArg([']']).tokens : undefined)

export const nameArgument = (tex: Expander): string => textOf(tex.consumeArg().tokens).trim()

function substitute(body: Token[], values: Token[][], meter: Counter): Expansion {
  const pieces: Token[][] = []
  for (let at = body.length - 1; at >= 0; at--) {
    const isParameter = body[at]?.text === '#'
    if (isParameter) at--
    const piece = (isParameter && values[Number(body[at]?.text) - 1]) || body.slice(at, at + 1)
    meter.output(piece.length * CHARACTERS_PER_TOKEN)
    pieces.push(piece)
  }
  return {tokens: pieces.reverse().flat(), numArgs: 0}
}

/** The commands that define others, by name. */
export function definers(meter: Counter): Record<string, (tex: Expander) => string> {
  function macroOf(body: Token[], read: (tex: Expander) => Token[][]): Macro {
    const expand = (tex: Expander) => substitute(body, read(tex), meter)
    // Temml reads a setting such as `\arraystretch` from the `tokens` of its macro.
    return Object.assign(expand, {tokens: body})
  }

  function define(tex: Expander, name: string, macro: Macro): string {
    if (!/^\\.|^[^\\{}$&#^_]$/.test(name)) throw new Error(`\`${name}\` is no command's name`)
    tex.macros.set(name, macro, true)
    return ''
  }

  /** Reads `[count][default]{body}`. */
  function latexMacro(tex: Expander): Macro {
    const count = textOf(optional(tex) ?? []).trim()
    if (!/^\d?$/.test(count)) throw new Error(`\`${count}\` is no number of arguments`)
    const fallback = optional(tex)
    return macroOf(tex.consumeArg().tokens, (use) =>
      fallback
        ? [optional(use) ?? fallback, ...use.consumeArgs(Number(count) - 1)]
        : use.consumeArgs(Number(count))
    )
  }

  const command = (replaces: boolean) => (tex: Expander) => {
    skip(tex, '*')
    const name = nameArgument(tex)
    const macro = latexMacro(tex)
    return replaces || !tex.isDefined(name) ? define(tex, name, macro) : ''
  }

  function environment(tex: Expander): string {
    const name = nameArgument(tex)
    define(tex, `\\begin ${name}`, latexMacro(tex))
    return define(tex, `\\end ${name}`, latexMacro(tex))
  }

  const def = (expands: boolean) => (tex: Expander) => {
    const name = tex.popToken().text
    const delimiters: string[][] = [[]]
    while (!/^(\{|EOF)$/.test(tex.future().text)) {
      const {text} = tex.popToken()
      if (text === '#' && tex.popToken()) delimiters.push([])
      else delimiters.at(-1)?.push(text)
    }
    const {tokens} = tex.consumeArg()
    const body = expands ? tex.expandTokens(tokens).reverse() : tokens
    const read = (use: Expander) => use.consumeArgs(delimiters.length - 1, delimiters)
    return define(tex, name, macroOf(body, read))
  }

  function alias(tex: Expander): string {
    const name = tex.popToken().text
    skip(tex, '=')
    tex.consumeSpaces()
    const token = Object.assign(tex.popToken(), {noexpand: true})
    if (token.text === 'EOF') throw new Error('`\\let` needs two commands')
    return define(tex, name, tex.macros.get(token.text) ?? {tokens: [token], numArgs: 0})
  }

  function operator(tex: Expander): string {
    const opening = ['\\operatorname', ...(skip(tex, '*') ? ['*'] : []), '{']
    const name = nameArgument(tex)
    const [text = []] = tex.consumeArgs(1)
    const body = [...tokensOf(tex, ['}']), ...text, ...tokensOf(tex, opening)]
    return define(
      tex,
      name,
      macroOf(body, () => [])
    )
  }

  function pairedDelimiter(tex: Expander): string {
    const name = nameArgument(tex)
    const [left = [], right = []] = tex.consumeArgs(2)
    const body = [
      right,
      tokensOf(tex, ['#', '1', '\\right']),
      left,
      tokensOf(tex, ['\\left'])
    ].flat()
    // The delimiters always fit what they enclose, so a star or a size changes nothing.
    const read = (use: Expander) => {
      if (!skip(use, '*')) optional(use)
      return use.consumeArgs(1)
    }
    return define(tex, name, macroOf(body, read))
  }

  return {
    '\\newcommand': command(true),
    '\\renewcommand': command(true),
    '\\DeclareRobustCommand': command(true),
    '\\providecommand': command(false),
    '\\newenvironment': environment,
    '\\renewenvironment': environment,
    '\\def': def(false),
    '\\gdef': def(false),
    '\\edef': def(true),
    '\\xdef': def(true),
    '\\let': alias,
    '\\DeclareMathOperator': operator,
    '\\DeclarePairedDelimiter': pairedDelimiter
  }
}
