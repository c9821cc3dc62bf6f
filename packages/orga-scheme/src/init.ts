import biwa from 'biwascheme'
import {type Entry, type Headline, outline, type Root, type SrcBlock, walk} from 'orga-ast'
import {listBlocks} from 'orga-babel/code'
import {resolvePath} from 'orga-elisp/file-names'
import {createMeter, LimitError, type LimitOptions, reasonOf, report, sizeOf} from 'orga-meter'
import {parse, type Read} from 'orga-parse'
import type {VFile} from 'vfile'
import {APP_PROCEDURES, APP_VARIABLES} from './app.js'
import {type Handler, type HostValue, toHost, toScheme} from './host.js'
import {ITEM_READERS, Item} from './items.js'
import {asName, asProcedure, asString} from './library.js'
import {createMachine, type Primitive, SchemeError} from './machine.js'
import {type InitSettings, settingsOf, VARIABLES, type VariableName} from './settings.js'
import {addThemes} from './themes.js'

export interface InitOptions extends LimitOptions {
  /** Receives the messages. Files of themes are looked for beside its path. */
  file?: VFile | undefined
  /** Reads a file of themes. */
  read?: Read | undefined
  /** What `current-date` returns. Default: the present. */
  now?: Date | undefined
  /** Procedures by name, such as `toast`. */
  handlers?: Readonly<Record<string, Handler>> | undefined
  /** Receives what the code prints. Default: it is dropped. */
  print?: ((text: string) => void) | undefined
}

/** Returns whether an entry passes a filter. It can be the option `match` of orga-query. */
export type Filter = (headline: Headline, entry: Entry) => boolean

export interface Init {
  settings: InitSettings
  /** By name, in the order in which they were added. */
  filters: Map<string, Filter>
  /** The CSS of each theme by name, without those whose name starts with `_`. */
  themes: Map<string, string>
  /** Evaluates code, or a quoted form that a handler was given, where the file's code has run. */
  evaluate(code: HostValue): HostValue
}

const PRELUDE = `
(define-macro (defvar name value . rest)
  \`(begin (define ,name ,value) (set-documentation! ',name ,@rest)))
${Object.entries(VARIABLES)
  .map(([name, {initial, documentation}]) => `(defvar ${name} ${initial} "${documentation}")`)
  .join('\n')}
${APP_VARIABLES}`

/** Returns the Scheme blocks, except those that are commented out, switched off, or a result. */
function schemeBlocks(tree: Root): SrcBlock[] {
  const entries = outline(tree)
  const isCommented = (entry: Entry | undefined): boolean =>
    entry?.node.type === 'headline' && (entry.node.commented || isCommented(entry.parent))
  const blocks = listBlocks(tree)
  const results = new Set<unknown>()
  for (const block of blocks)
    if (block.results) walk(block.results, (node) => void results.add(node))
  return blocks.flatMap(({node, headline, arguments: given}) => {
    const isOff = !/^yes$|-export$/.test(given.eval || 'yes') || results.has(node)
    const isScheme = node.type === 'src-block' && node.language?.toLowerCase() === 'scheme'
    return isScheme && !isOff && !isCommented(headline && entries.get(headline)) ? [node] : []
  })
}

/** Returns the place in the Org file of a line of a block's code, which counts from 1. */
function placeIn({affiliated, position}: SrcBlock, line: number) {
  const opening = affiliated?.at(-1)?.position?.start.line
  const above = opening === undefined ? position?.start.line : opening + 1
  return above === undefined ? undefined : {line: above + line, column: 1}
}

/**
 * Runs the Scheme blocks of an `init.org`. An error ends its block, and becomes a fatal message.
 *
 * @throws {SchemeError} At the first error, if there is no `file`.
 */
export function runInit(tree: Root, options: InitOptions = {}): Init {
  const {file, read, now, handlers = {}, print: write = () => {}, limits} = options
  const meter = createMeter(limits, () => sizeOf(tree))
  const documentation = new Map<string, string>()
  const filters = new Map<string, Filter>()
  const themes = new Map<string, string>()
  const given = new Map<VariableName, string[]>()
  let place: ReturnType<typeof placeIn>

  /** Code that runs after the file has been read gets a new allowance each time. */
  const later = () => ({meter: createMeter(limits), write})
  const apply = (procedure: unknown, values: unknown[]) => machine.apply(procedure, values, later())

  function addFilter(name: unknown, procedure: unknown) {
    const where = [file?.path, place?.line].filter(Boolean).join(':')
    asProcedure(procedure)
    filters.set(asString(name), (headline, entry) => {
      try {
        return apply(procedure, [new Item(headline, entry)]) !== false
      } catch (error) {
        const filter = `the filter \`${name}\`${where && ` (${where})`}`
        throw new SchemeError(`${filter} failed: ${reasonOf(error)}`)
      }
    })
  }

  function loadThemes(name: unknown) {
    const text = read?.(resolvePath(file?.path, asString(name)))
    if (text === undefined) throw new Error(`there is no file \`${name}\``)
    meter.input(text.length)
    addThemes(parse(text), themes, meter)
  }

  const primitives: Record<string, Primitive> = {
    ...ITEM_READERS,
    'current-date': () => new Date(now ?? Date.now()),
    'filter-add': addFilter,
    'load-themes': loadThemes,
    documentation: (name) => documentation.get(asName(name)) ?? false,
    'set-documentation!'(name, text) {
      if (text !== undefined) documentation.set(asName(name), asString(text))
    }
  }
  for (const [name, value] of Object.entries(APP_PROCEDURES)) primitives[name] = () => value
  for (const [name, handle] of Object.entries(handlers))
    primitives[name] = (...values) => toScheme(handle(...values.map((each) => toHost(each, apply))))

  /** A wrong value is refused where it is set. */
  function checkSetting(name: string, value: unknown) {
    if (!Object.hasOwn(VARIABLES, name)) return
    try {
      given.set(name as VariableName, VARIABLES[name as VariableName].read(value))
    } catch (error) {
      throw new TypeError(`\`${name}\`: ${reasonOf(error)}`)
    }
  }

  const machine = createMachine(primitives, PRELUDE, checkSetting)
  for (const block of schemeBlocks(tree)) {
    try {
      machine.evaluate(block.value, {meter, write}, (line) => {
        place = placeIn(block, line)
      })
    } catch (error) {
      if (!file) throw Object.assign(error as Error, {line: place?.line})
      const ruleId = error instanceof LimitError ? 'limit' : 'scheme-error'
      const reason = `Cannot run the Scheme code: ${reasonOf(error)}`
      report(file, {source: 'orga-scheme', ruleId, reason, place, fatal: true})
    }
  }

  return {
    settings: settingsOf(given),
    filters,
    themes: new Map([...themes].filter(([name]) => !name.startsWith('_'))),
    evaluate(code) {
      const text = typeof code === 'string' ? code : biwa.to_write(toScheme(code))
      return toHost(machine.evaluate(text, later()), apply)
    }
  }
}
