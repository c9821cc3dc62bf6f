// Without `allowDangerousLatex`, every command that a document brings into the output is one of a
// list. A list of what is forbidden would not do, since TeX has many ways to spell a command.
import type {OrgNode} from 'orga-ast'
import {withoutControls} from './escape.js'
import {COMMANDS, ENVIRONMENTS} from './known.js'
import type {State} from './state.js'

const TOKEN = /\\(begin|end)\{([^{}\\%]*)\}|\\([a-zA-Z]+)|\\[^@]|[\\{}%]/g

export const isTrusted = (state: State): boolean => state.options.allowDangerousLatex === true

const isAdded = ({options}: State, name: string) => options.safeLatexNames?.includes(name) ?? false

const isCommand = (state: State, name: string) => COMMANDS.has(name) || isAdded(state, name)

/** `\begin{input}` would run `\input`, so the names of environments need a list too. */
export const isEnvironment = (state: State, name: string): boolean =>
  isTrusted(state) || ENVIRONMENTS.has(name) || isAdded(state, name)

/** Returns the first part of some LaTeX that is not allowed, or that reaches beyond its end. */
function faultIn(state: State, latex: string): string | undefined {
  if (latex.includes('^^')) return '^^'
  const open: string[] = []
  for (const {0: token, 1: side, 2: name = '', 3: command, index} of latex.matchAll(TOKEN)) {
    if (command ? !isCommand(state, command) : side && !isEnvironment(state, name)) return token
    if (token === '\\') return latex.slice(index, index + 2)
    if (token === '%' && latex[index + 1] !== '\n') return token
    if (token === '{' || side === 'begin') open.push(token)
    if (token === '}' && open.pop() !== '{') return token
    if (side === 'end' && open.pop() !== `\\begin{${name}}`) return token
  }
  return open.pop()
}

/** Reports what is refused. `outcome` is the start of the message: `This line is left out`. */
export function refuse(state: State, node: OrgNode, outcome: string, fault?: string): undefined {
  if (state.around.isCopy) return
  const cause = fault ? ` because of \`${fault}\`` : ''
  state.warn(node, `${outcome}${cause}; \`allowDangerousLatex\` keeps it`, 'dropped-latex')
}

/** Returns the first match of `pattern` in a value, unless the document is trusted. */
export const forbiddenIn = (state: State, value: string, pattern: RegExp): string | undefined =>
  isTrusted(state) ? undefined : pattern.exec(value)?.[0]

/** The header lines that the preamble will have: the caller's, and those of a trusted document. */
export function headerOf(state: State): string {
  const origins = isTrusted(state) ? [state.options, state.document.settings] : [state.options]
  return origins
    .flatMap(({latexHeader = [], latexHeaderExtra = []}) => [...latexHeader, ...latexHeaderExtra])
    .join('\n')
}

/** Returns a document's own LaTeX if it is allowed. Otherwise it reports the `outcome`. */
export function guard(state: State, node: OrgNode, source: string, outcome: string) {
  if (isTrusted(state)) return source
  const latex = withoutControls(source).replace(/(\\.)|%.*/g, (_, pair) => pair ?? '%')
  const fault = faultIn(state, latex)
  if (fault) return refuse(state, node, outcome, fault)
  // The blank keeps two carets from meeting where TeX drops what is between them, as it does with a
  // label in the table of contents.
  return latex.replace(/\^(?![\w{ +*-])/g, '^ ')
}

/** Returns a list such as `angle=90,clip` if it is allowed. Some keys name a file, or run code. */
export function guardKeys(
  state: State,
  node: OrgNode,
  list: string,
  keys: ReadonlySet<string>,
  outcome: string
): string | undefined {
  if (isTrusted(state)) return list
  const fault = list.split(',').find((item) => {
    const [key = '', value] = item.trim().split('=')
    return /[[\]]/.test(item) || (key && !keys.has(key)) || (key === 'fragile' && value)
  })
  return fault ? refuse(state, node, outcome, fault.trim()) : guard(state, node, list, outcome)
}

/**
 * Whether code may be written without escapes. An error before a verbatim environment can make TeX
 * read its text as commands, so those have to be harmless too.
 */
export function isHarmless(state: State, code: string): boolean {
  if (isTrusted(state)) return true
  if (/\^\^|\\@/.test(code)) return false
  // Code is full of `\n` and its like. Of the single letters, only `\a` makes a command from text.
  const commands = code.match(/\\(?:[a-zA-Z]{2,}|a)/g) ?? []
  return commands.every((command) => isCommand(state, command.slice(1)))
}
