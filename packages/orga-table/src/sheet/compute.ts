// Turns the right side of a formula into a function of the cell. Emacs pastes fields into the
// formula's text and reads that for each cell. Here the text is parsed once, with slots for the
// fields; only where that could mean something else, as within a string, is it pasted too.
import {evaluate, evaluateAll, parseFormulas, printAll} from '../calc/index.js'
import {readDecimal} from '../calc/lexer.js'
import {withModes} from '../calc/modes.js'
import {is, isConstant, isReal, type Value, vector} from '../calc/values.js'
import {slotMark} from '../limits.js'
import {fillSlots} from '../lisp/index.js'
import {printLisp} from '../lisp/printer.js'
import {read} from '../lisp/reader.js'
import {is as isLisp, isNumber, type Lisp} from '../lisp/values.js'
import {
  calcItem,
  type Fields,
  formatResult,
  kept,
  numberIn,
  pasteForCalc,
  pasteForLisp
} from './fields.js'
import type {Flags} from './flags.js'
import type {Here, Template} from './references.js'

/** What a reference gives. A range that has not changed gives the same array again. */
export type Fetched = Fields | {text: string}

export interface Source {
  template: Template
  flags: Flags
  fetch(index: number, here: Here): Fetched
  /** A field of the current row. */
  field(column: number, here: Here): string
  warn(reason: string, ruleId: string): void
}

export type Compute = (here: Here) => string

const isText = (fetched: Fetched): fetched is {text: string} =>
  typeof fetched === 'object' && 'text' in fetched

const interleave = ({texts}: Template, valueAt: (index: number) => string) =>
  texts.map((text, index) => (index > 0 ? valueAt(index - 1) + text : text)).join('')

/** Whether each reference stands outside strings, and apart from the text that `joins` finds. */
function standsAlone(
  {texts}: Template,
  joins: (before: string, after: string) => boolean
): boolean {
  let isInString = false
  return texts.slice(0, -1).every((before, index) => {
    isInString = isInString !== ((before.replace(/\\./g, '').split('"').length - 1) % 2 === 1)
    return !isInString && !joins(before, texts[index + 1] ?? '')
  })
}

function tryTo<Result>(task: () => Result): Result | undefined {
  try {
    return task()
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    throw error
  }
}

const PLAIN_NUMBER = /^-?\d{1,100}(?:\.\d{0,100})?$/

function parseOne(source: string): Value | undefined {
  const [formula] = tryTo(() => parseFormulas(source)) ?? []
  return formula === undefined ? undefined : evaluate(formula)
}

/** What a field is within a vector, unless it would run on into its neighbours. */
function readItem(item: string): Value | undefined {
  if (PLAIN_NUMBER.test(item)) return readDecimal(item)
  const pair = parseOne(`[${item},0]`)
  return is(pair, 'vector') && pair.items.length === 2 && pair.items[1] === 0n
    ? pair.items[0]
    : undefined
}

/** `known` has the fields read so far: a running total meets the same ones in every row. */
function toValue(
  fetched: Fetched,
  flags: Flags,
  known: Map<string, Value | undefined>
): Value | undefined {
  if (isText(fetched))
    return PLAIN_NUMBER.test(fetched.text) ? readDecimal(fetched.text) : parseOne(fetched.text)
  if (typeof fetched === 'string') {
    const item = calcItem(fetched, flags)
    return PLAIN_NUMBER.test(item) ? readDecimal(item) : parseOne(pasteForCalc(fetched, flags))
  }
  const fields = kept(fetched, flags)
  // Alone in its brackets, a field's blanks separate items.
  if (fields.length === 1) return parseOne(pasteForCalc(fetched, flags))
  const items = fields.map((field) => {
    if (!known.has(field)) known.set(field, readItem(calcItem(field, flags)))
    return known.get(field)
  })
  return items.every((item) => item !== undefined)
    ? vector(items)
    : parseOne(pasteForCalc(fetched, flags))
}

function warnOfResult({flags, warn}: Source, [result]: Value[], printed: string): void {
  if (result === undefined) return
  if (is(result, 'call') && result.name === 'div' && result.operands.every(isReal)) {
    warn(`\`${printed}\` is a division by zero`, 'division-by-zero')
  } else if (flags.printf && !isReal(result)) {
    warn(
      `\`${printed}\` is no number, so the format shows what is at its start, or 0`,
      'not-a-number'
    )
  } else if (
    flags.printf &&
    is(result, 'float') &&
    flags.modes.notation === 'float' &&
    result.value.sd() > flags.modes.digits
  ) {
    const exact = formatResult(result.value.toString(), flags)
    const shown = formatResult(printed, flags)
    if (exact === shown) return
    const why = `the format gets a number cut to ${flags.modes.digits} digits, and shows ${shown} for ${exact}`
    warn(`${why}; put \`n${flags.modes.precision}\` before the format`, 'lost-precision')
  }
}

export function compileCalc(source: Source): Compute {
  const {template, flags} = source
  const joins = (before: string, after: string) =>
    /[a-zA-Z]\w*$/.test(before.slice(-50)) || (before.endsWith('<') && after.startsWith('>'))
  const hasSlots = standsAlone(template, joins)
  const parsed = withModes(
    flags.modes,
    () => hasSlots && tryTo(() => parseFormulas(interleave(template, slotMark)))
  )
  const fields = new Map<string, Value | undefined>()
  const ranges = new WeakMap<object, Value | undefined>()

  function slotValue(fetched: Fetched): Value | undefined {
    if (!Array.isArray(fetched)) return toValue(fetched, flags, fields)
    if (!ranges.has(fetched)) ranges.set(fetched, toValue(fetched, flags, fields))
    return ranges.get(fetched)
  }

  function paste(all: Fetched[], here: Here): string {
    const text = interleave(template, (index) => {
      const fetched = all[index] ?? ''
      return isText(fetched) ? fetched.text : pasteForCalc(fetched, flags)
    })
    return text.replace(/\$(\d+)/g, (reference, column: string) => {
      source.warn(
        `a field holds \`${reference}\`, which is read as a reference to column ${column}`,
        'field-as-reference'
      )
      return pasteForCalc(source.field(Number(column), here), flags)
    })
  }

  return (here) =>
    withModes(flags.modes, () => {
      const all = template.references.map((_, index) => source.fetch(index, here))
      const slots = parsed ? all.map(slotValue).filter((value) => value !== undefined) : []
      const results =
        parsed && slots.length === all.length
          ? evaluateAll(parsed, slots)
          : evaluateAll(parseFormulas(paste(all, here)))
      const printed = printAll(results)
      if (flags.numbers && !flags.keepsEmpty && !results.every(isConstant))
        throw new Error(`\`${printed}\` is no number`)
      warnOfResult(source, results, printed)
      return formatResult(printed, flags)
    })
}

export function compileLisp(source: Source, run: (form: Lisp) => Lisp): Compute {
  const {template, flags} = source
  // The text starts with the quote that marks it as Lisp.
  const readForm = (text: string) => read(text.slice(1), true)[0] ?? null
  const joins = (before: string, after: string) =>
    !/[\s(['`,]$/.test(before) || !/^[\s)\]]/.test(after)
  const parsed = standsAlone(template, joins)
    ? tryTo(() => readForm(interleave(template, slotMark)))
    : undefined
  const textOf = (fetched: Fetched) =>
    isText(fetched) ? fetched.text : pasteForLisp(fetched, flags)
  const toValues = (fetched: Fetched): Lisp[] =>
    isText(fetched) || flags.literal
      ? read(textOf(fetched))
      : kept(fetched, flags).map((text) => (flags.numbers ? numberIn(text, flags) : text))

  return (here) => {
    const all = template.references.map((_, index) => source.fetch(index, here))
    const form =
      parsed === undefined
        ? readForm(interleave(template, (index) => textOf(all[index] ?? '')))
        : fillSlots(parsed, all.map(toValues))[0]
    const result = run(form ?? null)
    if (isLisp(result, 'cons'))
      throw new Error('the result is a list; `mapconcat` or `format` makes text of it')
    const isFormatted = isNumber(result) || typeof result === 'string'
    return formatResult(
      printLisp(result),
      isFormatted ? flags : {...flags, printf: undefined, duration: undefined}
    )
  }
}
