// From a block or a call to the code that it runs, with the arguments and variables that hold.
import {
  type BabelCall,
  type InlineBabelCall,
  type InlineSrcBlock,
  parseArguments,
  type SrcBlock
} from 'orga-ast'
import {checkDepth} from 'orga-elisp/runtime'
import type {Meter} from 'orga-meter'
import {type Arguments, addArguments, type HeaderArgument, type Runnable} from '../arguments.js'
import type {Code} from '../blocks.js'
import type {Language} from '../language.js'
import type {Document, Site} from '../references/document.js'
import type {Resolver} from '../references/resolver.js'
import {type Assignment, readCallArguments, readVariables} from '../references/syntax.js'
import {Refusal, type Steps} from '../steps.js'

export interface Call {
  block: Code<SrcBlock | InlineSrcBlock>
  /** Where the block stands. */
  site: Site
  language: Language
  arguments: Arguments
  assignments: Array<Assignment & {site: Site}>
  /** Where each of `:post` and `:stdin` was given. */
  sites: Partial<Record<string, Site>>
}

const isCall = (code: Code<Runnable>): code is Code<BabelCall | InlineBabelCall> =>
  code.node.type === 'babel-call' || code.node.type === 'inline-babel-call'

export function createCalls(
  {find, settle}: Resolver,
  languageOf: (name: string | undefined) => Language,
  meter: Meter
) {
  return {callOf, extend}

  /** The call with more header arguments, and with what stands in its parentheses. */
  function* extend(
    call: Call,
    header: Arguments,
    given: string | undefined,
    site: Site
  ): Steps<Call> {
    const merged = new Map(call.arguments)
    addArguments(merged, (yield* settle(header, site)).values(), meter)
    const added = [
      ...readVariables(header.get('var')?.value ?? ''),
      ...readCallArguments(given ?? '')
    ]
    const assignments = [...call.assignments, ...added.map((each) => ({...each, site}))]
    const sites = Object.fromEntries(
      ['post', 'stdin'].map((key) => [key, header.has(key) ? site : call.sites[key]])
    )
    return {...call, arguments: merged, assignments, sites}
  }

  function* callOf(code: Code<Runnable>, document: Document, depth = 0): Steps<Call> {
    const site = {document, entry: code.entry}
    if (code.isRefused) throw new Refusal('limit', 'The header arguments are past the limits')
    if (!isCall(code)) {
      const block = code as Call['block']
      const language = languageOf(block.node.language)
      const inline = block.node.type === 'inline-src-block' ? ':hlines yes ' : ''
      const defaults = new Map<string, HeaderArgument>()
      addArguments(defaults, parseArguments(inline + (language.headerArguments ?? '')), meter)
      const bare = {block, site, language, arguments: new Map(), assignments: [], sites: {}}
      return yield* extend(
        yield* extend(bare, defaults, undefined, site),
        code.arguments,
        undefined,
        site
      )
    }
    checkDepth(2 * depth)
    const {name = '', arguments: given} = code.node
    const target = find(name, site)
    if (!target.code)
      throw new Refusal('missing-reference', `\`${name}\` is no block that can be called`)
    const call = yield* callOf(target.code, target.document, depth + 1)
    const header = document.argumentsOf(code.node, code.entry, call.block.node.language ?? '*')
    return yield* extend(call, header, given, site)
  }
}
