// Works out the values of references, of `:var` and of Lisp in header arguments.
import {type Headline, type OrgElement, type Root, syntaxOf} from 'orga-ast'
import {createLisp, type Lisp, printLisp, readForm} from 'orga-elisp'
import {isAbsolute} from 'orga-elisp/file-names'
import {checkDepth, UnsupportedError} from 'orga-elisp/runtime'
import {LimitError, reasonOf} from 'orga-meter'
import {parse} from 'orga-parse'
import type {Arguments, HeaderArgument} from '../arguments.js'
import {bodyOf, type Code, isSourceBlock, type Source} from '../blocks.js'
import type {Program} from '../language.js'
import type {ReferenceOptions} from '../options.js'
import {pathFrom} from '../paths.js'
import {Refusal, type Steps} from '../steps.js'
import type {Task} from '../task.js'
import {fromLisp, readCell, type Value, valueText} from '../value.js'
import {loneLink, readElement} from './data.js'
import {type Document, openDocument, type Site} from './document.js'
import {lispFunctions, lispVariables, withBlockResults} from './lisp.js'
import {type Assignment, type Reference, readReference} from './syntax.js'
import {indexValue, type Names, takeNames} from './tables.js'

export interface Found {
  document: Document
  node: OrgElement | Headline
  /** Is set if the element is code that may run. */
  code: Code | undefined
}

/** Runs the block or the call that a reference names, and returns its result. */
export type RunReference = (
  code: Code,
  document: Document,
  reference: Reference,
  site: Site
) => Promise<Value>

export interface Variables extends Pick<Program, 'variables' | 'columnNames'> {
  /** The column and row names that were removed from the tables, to be added to the result. */
  names: Names
}

export type Resolver = ReturnType<typeof createResolver>

/** The work, on the meter, of opening a file, evaluating Lisp and looking up a name. */
const COST = {file: 5000, lisp: 3000, reference: 50}

/** These are references, which are resolved when they are needed. */
const REFERENCES = new Set(['var', 'post', 'stdin'])

/** Turns the value of Lisp into a header argument. */
function toArgument(key: string, lisp: Lisp): HeaderArgument {
  const value = fromLisp(lisp)
  const argument = {key, isLisp: false}
  if (lisp === null)
    return {
      ...argument,
      value: /^(colnames|eval)$/.test(key) ? 'nil' : key === 'tangle' ? 'no' : ''
    }
  if (typeof value === 'bigint' && key.endsWith('-mode'))
    return {...argument, value: `o${value.toString(8).padStart(3, '0')}`}
  if (!Array.isArray(value)) return {...argument, value: printLisp(lisp)}
  return {...argument, value: value.flat().map(valueText).join(' '), items: value}
}

/** Without `run`, a reference to code is refused. */
export function createResolver(
  tree: Root,
  task: Task,
  options: ReferenceOptions,
  run?: RunReference
) {
  const {meter} = task
  const main = openDocument(tree, options.path ?? options.file?.path, task, options)
  const library = (options.library ?? []).map((each) =>
    openDocument(each, main.path, task, options)
  )
  const others = new Map<string, Document | undefined>()
  if (main.path) others.set(pathFrom(undefined, main.path, options.home), main)
  const tables = new WeakMap<object, Value>()
  let depth = 0

  return {main, find, findInLibrary, resolve, settle, bind}

  function open(path: string): Document | undefined {
    if (!others.has(path)) {
      meter.work(COST.file)
      const text = options.read?.(path)
      meter.input(text?.length ?? 0)
      const other = text === undefined ? undefined : parse(text, syntaxOf(tree))
      others.set(path, other && openDocument(other, path, task, options))
    }
    return others.get(path)
  }

  function findIn(document: Document, name: string): Found | undefined {
    const node = document.named.get(name.toLowerCase()) ?? document.identified.get(name)
    return node && {document, node, code: document.runnable.get(node)}
  }

  /** Of several files, the last one wins. */
  function findInLibrary(name: string): (Found & {code: Source}) | undefined {
    for (const document of library.toReversed()) {
      const {node, code} = findIn(document, name) ?? {}
      if (node && code && isSourceBlock(code)) return {document, node, code}
    }
    return undefined
  }

  function find(name: string, {document}: Site): Found {
    meter.work(COST.reference)
    // A block of the library uses the names of the document that calls it, before its own.
    const local = library.includes(document) ? findIn(main, name) : undefined
    let found = local ?? findIn(document, name) ?? findInLibrary(name)
    const [, file, inner = ''] = found ? [] : (/^(.+):(.+)$/s.exec(name) ?? [])
    if (file) {
      try {
        const other = open(pathFrom(document.path, file.replace(/:$/, ''), options.home))
        found = other && findIn(other, inner)
      } catch (error) {
        if (error instanceof LimitError) throw error
        throw new Refusal('missing-reference', `Cannot read \`${file}\`: ${reasonOf(error)}`)
      }
    }
    if (!found) throw new Refusal('missing-reference', `Nothing is named \`${name}\``)
    return found
  }

  function dataOf(node: Found['node'], {path}: Document): Value {
    const file = /^file:(.+)/.exec(loneLink(node)?.target ?? '')?.[1]
    // The block may run in another folder.
    if (file && path && isAbsolute(path)) return pathFrom(path, file, options.home)
    if (node.type !== 'table') return readElement(node)
    // A result's table is replaced whole, and never changed.
    const rows = tables.get(node) ?? readElement(node)
    tables.set(node, rows)
    return rows
  }

  function* follow(source: string, site: Site): Steps<Value> {
    const reference = readReference(source)
    const {document, node, code} = find(reference.name, site)
    const {index, given} = reference
    if (code && isSourceBlock(code) && index === '' && given === undefined)
      return `${bodyOf(code)}\n`
    if (code && !run) throw new Refusal('needs-evaluation', `\`${source}\` needs code to be run`)
    checkDepth(2 * depth)
    depth++
    try {
      const value =
        code && run ? yield () => run(code, document, reference, site) : dataOf(node, document)
      return index ? indexValue(value, index.split(',')) : value
    } finally {
      depth--
    }
  }

  function* evaluate(source: string, site: Site): Steps<Lisp> {
    return yield* withBlockResults(
      (macros) => {
        meter.work(COST.lisp)
        const functions = lispFunctions(site, options)
        try {
          return createLisp({functions, macros}).evaluate(
            readForm(source),
            lispVariables(site, options)
          )
        } catch (error) {
          throw toRefusal(error, source)
        }
      },
      (reference) => follow(reference, site)
    )
  }

  /** The value of a number, a string, Lisp or a reference. */
  function* resolve(source: string, site: Site): Steps<Value> {
    if (/^"[^"\\]*"$/.test(source)) return source.slice(1, -1)
    if (/^[('`["]/.test(source) || source === '*this*')
      return fromLisp(yield* evaluate(source, site))
    const number = readCell(source)
    return typeof number === 'string' ? yield* follow(source, site) : number
  }

  /** Returns the arguments with the Lisp in `keys` evaluated. One that fails gets a `problem`. */
  function* settle(
    given: Arguments,
    site: Site,
    keys: Iterable<string> = given.keys()
  ): Steps<Arguments> {
    let settled: Map<string, HeaderArgument> | undefined
    for (const key of keys) {
      const argument = given.get(key)
      if (!argument?.isLisp || argument.problem || REFERENCES.has(key)) continue
      settled ??= new Map(given)
      try {
        // `'attach` stands for itself.
        const lisp =
          argument.value === "'attach" ? argument.value : yield* evaluate(argument.value, site)
        settled.set(key, toArgument(key, lisp))
      } catch (problem) {
        if (!(problem instanceof Refusal)) throw problem
        settled.set(key, {...argument, problem})
      }
    }
    return settled ?? given
  }

  /** The values of assignments, of which a later one replaces an earlier one of its name. */
  function* bind(
    assignments: Array<Assignment & {site: Site}>,
    given: Arguments
  ): Steps<Variables> {
    const sources = new Map<string, (typeof assignments)[number]>()
    let position = 0
    let declared: string[] | undefined
    for (const assignment of assignments) {
      if (!assignment.name) declared ??= [...sources.keys()]
      const name = assignment.name ?? declared?.[position++]
      if (!name || !assignment.source)
        throw new Refusal(
          'invalid-variable',
          `Expected \`name=value\`, not \`${name ?? assignment.source}\``
        )
      sources.delete(name)
      sources.set(name, assignment)
    }
    const variables = new Map<string, Value>()
    const columnNames = new Map<string, Value[]>()
    const names: Names = {}
    for (const [name, {source, site}] of sources) {
      const {value, columns, rows} = takeNames(yield* resolve(source, site), given)
      variables.set(name, value)
      if (columns) columnNames.set(name, columns)
      Object.assign(names, columns && {columns}, rows && {rows})
    }
    return {variables, columnNames, names}
  }
}

function toRefusal(error: unknown, source: string): unknown {
  if (error instanceof UnsupportedError)
    return new Refusal(
      'needs-evaluation',
      `Cannot work out \`${source}\`: orga lacks ${error.message}`
    )
  const isLisp =
    error instanceof SyntaxError || (error instanceof Error && error.constructor === Error)
  if (!isLisp) return error
  // An unknown variable need not be a mistake, since the author's Emacs may define it.
  const ruleId = error.message.endsWith('has no value') ? 'needs-evaluation' : 'lisp-error'
  return new Refusal(ruleId, `Cannot work out \`${source}\`: ${error.message}`)
}
