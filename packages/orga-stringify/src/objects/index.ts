// Objects are first written without escapes and then parsed again. Escapes are added only where the
// parser finds something else, so text that came from a file stays as it was.

import type {Holder, OrgNode, OrgObject} from 'orga-ast'
import {
  type Allowed,
  allowed,
  indexRadioTargets,
  mayHoldMarkup,
  parseObjects
} from 'orga-parse/internal'
import type {State} from '../state.js'
import {withoutHarmless} from './harmless.js'
import {hoistBlanks} from './hoist.js'
import {type Printer, printObjects, type Repairs, type Span, spellsTarget} from './print.js'
import {escapeEverything, repair} from './repair.js'

const PLACES = {
  paragraph: {place: 'lines', types: allowed.STANDARD},
  title: {place: 'line', types: allowed.IN_TITLE},
  caption: {place: 'line', types: allowed.IN_CAPTION},
  cell: {place: 'cell', types: allowed.IN_CELL}
} as const

/** The rounds of repair before every markup character is escaped. As many more may follow. */
const ROUNDS = 8

const MARKUP: ReadonlySet<string> = allowed.STANDARD

/** Whether a node must read back as itself. Radio links and escape entities may replace text. */
function isMarkup({node, type, end}: Span, text: string): boolean {
  if (type !== 'entity' && type !== 'link') return MARKUP.has(type)
  if (node.type === 'entity') return text[end - 1] !== '}' || !/^(vert|dollar)$/.test(node.name)
  return node.type === 'link' && (node.format !== 'radio' || !spellsTarget(node))
}

function collect(nodes: readonly OrgNode[], text: string, spans: Span[]): Span[] {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as OrgObject
    const {type} = node
    if (type === 'text') continue
    const {position, children}: Holder & Pick<OrgNode, 'position'> = node
    const span = {node, type, start: position?.start.offset ?? 0, end: position?.end.offset ?? 0}
    if (isMarkup(span, text)) spans.push(span)
    if (children) collect(children, text, spans)
  }
  return spans
}

function readBack({state, text, radioTargets}: Printer, types: Allowed): Span[] {
  const grammar =
    radioTargets.length > 0
      ? {...state.grammar, radioTargets: indexRadioTargets(radioTargets)}
      : state.grammar
  return collect(parseObjects(text, grammar, types), text, [])
}

function agree(wanted: Span[], found: Span[]): boolean {
  return (
    wanted.length === found.length &&
    wanted.every(({type, start, end}, index) => {
      const other = found[index]
      return other?.start === start && other.end === end && other.type === type
    })
  )
}

export function writeObjects(
  state: State,
  nodes: readonly OrgObject[],
  container: keyof typeof PLACES
): string {
  if (nodes.length === 0) return ''
  const only = nodes.length === 1 ? nodes[0] : undefined
  if (only?.type === 'text') {
    const {value} = only
    if (!mayHoldMarkup(value) && (container === 'paragraph' || !/[\n|]/.test(value))) return value
  }
  return writeMarkup(state, nodes, container)
}

function writeMarkup(
  state: State,
  nodes: readonly OrgObject[],
  container: keyof typeof PLACES
): string {
  const {place, types} = PLACES[container]
  let objects = nodes
  let repairs: Repairs | undefined
  let previous: string | undefined
  for (let round = 0; ; round++) {
    const printer: Printer = {state, place, repairs, text: '', spans: [], radioTargets: []}
    printObjects(printer, objects)
    const wanted = printer.spans.filter((span) =>
      // Within a title or a cell, a line break is written as a space.
      span.type === 'line-break' ? printer.text[span.start] !== ' ' : isMarkup(span, printer.text)
    )
    let found = readBack(printer, types)
    if (agree(wanted, found)) return printer.text
    if (!state.strictEscapes) found = withoutHarmless(found, wanted, printer.text)
    if (agree(wanted, found) || round === 2 * ROUNDS) return printer.text

    if (!repairs) {
      objects = hoistBlanks(nodes)
      repairs = {escaped: new Map(), inSafeForm: new Set(), padded: new Map()}
    } else if (printer.text === previous) {
      // No escape helps. Org has no way to write this, as with a link inside a link.
      return printer.text
    } else {
      previous = printer.text
      if (round === ROUNDS) escapeEverything(printer, repairs)
      else repair(printer, repairs, wanted, found)
    }
  }
}
