import {hasOddLevels, type OrgNode, readSettings} from 'orga-ast'
import {type Backend, createState, type ExportDocument, type ExportState} from 'orga-export'
import type {Point} from 'unist'
import {bibliographiesOf} from './bibliographies.js'
import {CLASSES, makesSlides} from './classes.js'
import {chooseClass, readHeader, wholeDocument} from './document.js'
import type {Engine} from './engine.js'
import {shielded} from './escape.js'
import {type LatexSettings, latexFormat} from './format.js'
import {defaultHandlers} from './handlers/index.js'
import {assignLabels, labelCommand} from './labels.js'
import {placeOfLine} from './places.js'
import type {Handler, Options, State} from './state.js'
import {lines, SOURCE} from './write.js'

type Source = OrgNode | ExportDocument

/** A named element gets its label here, unless its handler has found a better place. */
function decorate(state: State, node: OrgNode, result: ReturnType<Handler>): ReturnType<Handler> {
  if (!node.data?.anchor || node.type === 'headline') return result
  const label = labelCommand(state, node)
  return label ? lines(`\\phantomsection${label}`, [result ?? []].flat().join('')) : result
}

/** Adds LaTeX to `results`, and joins two inline formulas that have no space between them. */
function append(results: string[], latex: string): void {
  const last = results.at(-1)
  if (last?.endsWith('\\)') && latex.startsWith('\\('))
    results.splice(-1, 1, last.slice(0, -2), ` ${latex.slice(2)}`)
  else if (last?.endsWith('\\\\\n')) results.push(shielded(latex))
  else results.push(latex)
}

const backend: Backend<string, State, LatexSettings> = {
  ...latexFormat,
  source: SOURCE,
  handlers: defaultHandlers,
  decorate,
  append
}

function start(tree: Source, options: Options): State {
  const own: Omit<State, keyof ExportState<string>> = {
    isBeamer: false,
    hasOddLevels: false,
    documentClass: CLASSES.article,
    lacksBabel: false,
    around: {lists: 0, enumerations: 0, pieces: []},
    labels: new Map(),
    linked: new Set(),
    labelled: new Set(),
    captioned: new Set(),
    unnumbered: new Set(),
    keywords: new Map(),
    footnotes: {written: new Set(), count: 0},
    needs: {packages: new Set(), environments: new Set(), listDepth: 0}
  }
  // A prepared document has the settings of `latexFormat`.
  const source = tree as OrgNode | ExportDocument<LatexSettings>
  const state: State = createState(backend, source, options, own)
  state.documentClass = chooseClass(state)
  state.isBeamer = options.beamer ?? makesSlides(state.documentClass)
  state.hasOddLevels = hasOddLevels(readSettings(state.document.tree))
  assignLabels(state)
  return state
}

const bodyOf = (state: State) => state.one(state.document.tree).join('\n')

/** A whole document, with what it takes to run TeX on it. */
export interface LatexDocument {
  value: string
  /** The program that the preamble is written for. */
  engine: Engine
  /** The files that the citations need, by the name that they have in `value`. */
  bibliographies: ReadonlyArray<{name: string; text: string}>
  /**
   * Returns the place in the Org file that a line of `value` came from, if there is one. Lines count
   * from 1. With a `text` such as `\foo`, it is the place where that last stands up to the line.
   */
  placeOf(line: number, text?: string): Point | undefined
}

/**
 * Converts an Org tree to a whole LaTeX document, for a program that goes on to run TeX. It takes
 * the same arguments as `toLatex`.
 */
export function toLatexDocument(tree: Source, options: Options = {}): LatexDocument {
  const state = start(tree, options)
  const header = readHeader(state)
  state.lacksBabel = !/\{(?:babel|polyglossia)\}/.test(header.all)
  const {latex, engine} = wholeDocument(state, header, bodyOf(state))
  const {tree: node} = state.document
  const whole = {node, latex, pieces: state.around.pieces}
  return {
    value: `${latex}\n`,
    engine,
    bibliographies: bibliographiesOf(state),
    placeOf: (line, text) => placeOfLine(whole, line, text)
  }
}

/**
 * Converts an Org tree to LaTeX. Returns the body, or with `standalone` the whole document.
 *
 * @param tree A root or any other node, which is not changed; or a document that orga-export has
 *   prepared for `latexFormat`.
 * @throws {LimitError} Past a limit, if there is no `file`.
 */
export function toLatex(tree: Source, options: Options = {}): string {
  if (options.standalone) return toLatexDocument(tree, options).value
  const body = bodyOf(start(tree, options))
  return body && `${body}\n`
}
