// A block's code as it stands in a tangled file.
import {codeLines} from 'orga-ast'
import {argumentOf, type Source} from '../blocks.js'
import {dedent, trim} from '../indent.js'
import type {Language} from '../language.js'
import {expandProgram, takesVariables, valuesOf} from '../languages/expand.js'
import type {Resolver} from '../references/resolver.js'
import {readVariables} from '../references/syntax.js'
import type {Steps} from '../steps.js'
import type {Task} from '../task.js'

/**
 * A C block gets a `main` function unless it has `:main no`. That cannot be meant for a header or
 * for several blocks of one file, and Org adds none if the language is spelled `c` or `c++`.
 */
export function limitMain(path: string, parts: Source[]): void {
  const candidates = parts.filter((block) => argumentOf(block, 'main') !== 'no')
  const isPart = candidates.length > 1 || /\.h(h|pp|xx)?$/.test(path)
  const without = isPart ? /^(c|c\+\+|cpp)$/i : /^(c|c\+\+)$/
  for (const block of candidates)
    if (without.test(block.node.language ?? '') && !block.arguments.has('main'))
      block.arguments = new Map(block.arguments).set('main', {
        key: 'main',
        value: 'no',
        isLisp: false
      })
}

/** The code with its variables, its prologue and its epilogue. */
export function* expandBody(
  block: Source,
  code: string,
  language: Language,
  {main, bind}: Resolver,
  {meter, report}: Task
): Steps<string> {
  if (block.arguments.has('no-expand')) return code
  const name = block.node.language ?? ''
  const site = {document: main, entry: block.entry}
  let assignments = readVariables(argumentOf(block, 'var') ?? '')
  if (assignments.length > 0 && !takesVariables(language)) {
    report(block, `\`:var\` is not written in \`${name}\``, 'ignored-variable')
    assignments = []
  }
  const bound = yield* bind(
    assignments.map((assignment) => ({...assignment, site})),
    block.arguments
  )
  const program = {...bound, language: name, code, arguments: valuesOf(block.arguments)}
  return expandProgram(language, program, meter)
}

/** Takes off the labels and the indentation, as the block's switches say. */
export function tidyBody(block: Source, code: string): string {
  const switches = (block.node.switches ?? '').replace(/"[^"]*"/g, '').split(/\s+/)
  const value = switches.includes('-r')
    ? codeLines({...block.node, value: code})
        .map(({text, coderef}) => coderef?.code ?? text)
        .join('\n')
    : code
  const keepsIndent = switches.includes('-i') || block.indented !== undefined
  return trim(keepsIndent ? value : dedent(value), keepsIndent)
}
