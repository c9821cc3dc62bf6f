// Turns a Calc formula into a function of the cell.
import {type Calc, type CalcOptions, createCalc, isConstant, isReal, type Value} from 'orga-calc'
import {work} from 'orga-elisp/runtime'
import {compileShort} from './calc-short.js'
import {createTotals} from './calc-totals.js'
import {calcItem, formatResult, kept, pasteForCalc} from './fields.js'
import {fieldsIn, isLong, type Range, type Strip} from './ranges.js'
import type {Here} from './references.js'
import {
  type Compute,
  type Fetched,
  fieldsOf,
  interleave,
  isText,
  once,
  type Source,
  standsAlone,
  tryToRead,
  whileSame
} from './source.js'

const NUMBER = /^-?\d+(?:\.\d*)?$/

const FORMATTED = /^[-+−]?\d[\d.]*(?:,\d[\d.]*|[\s'’]\d{3}(?:\.\d+)?)+$/

/** Spreadsheet programs save `3,50` and `1,200.50`, in each of which Calc sees two numbers. */
function warnOfFormat({warn}: Source, field: string): void {
  if (FORMATTED.test(field))
    warn(
      `Calc does not read \`${field}\` as one number; write it with only digits and a decimal point`,
      'formatted-number'
    )
}

/** Returns a function from a reference's fields to their value, or to `undefined` if they must be pasted. */
function createReader(calc: Calc, source: Source): (fetched: Fetched) => Value | undefined {
  const {flags, warn} = source
  const knownItems = new Map<string, Value | undefined>()
  const totalsOf = once((strip: Strip) =>
    createTotals(strip, calc, flags.modes.precision, readItems)
  )
  const seen = new WeakSet<Strip>()

  function parseOne(text: string): Value | undefined {
    const [mixed] = /\d ?[¼-¾⅓-⅞]/.exec(text) ?? []
    if (mixed) warn(`Calc reads \`${mixed}\` as a product; put a \`+\` between`, 'mixed-number')
    const [formula] = tryToRead(() => calc.parse(text)) ?? []
    return formula === undefined || isReal(formula) ? formula : calc.evaluate(formula)
  }

  /** What a field is within a vector, unless it would run on into its neighbours. */
  function readItem(item: string): Value | undefined {
    work(20)
    if (NUMBER.test(item)) return parseOne(item)
    const pair = parseOne(`[${item},0]`)
    const items = typeof pair === 'object' && pair.kind === 'vector' ? pair.items : []
    return items.length === 2 && items[1] === 0n ? items[0] : undefined
  }

  function readItems(fields: string[]): Array<Value | undefined> {
    return kept(fields, flags).map((field) => {
      if (!knownItems.has(field)) {
        warnOfFormat(source, field)
        knownItems.set(field, readItem(calcItem(field, flags)))
      }
      return knownItems.get(field)
    })
  }

  function readWhole(range: Range): Value | undefined {
    const fields = fieldsIn(range)
    // In a vector of one field, Calc takes that field's blanks for separators.
    const items = kept(fields, flags).length === 1 ? [undefined] : readItems(fields)
    return items.every((item) => item !== undefined)
      ? {kind: 'vector', items}
      : parseOne(pasteForCalc(fields, flags))
  }

  /** From its second time on, a long range has its items read only if a function needs them. */
  function readRange(range: Range): Value | undefined {
    const totals = isLong(range) && seen.has(range.strip) && totalsOf(range.strip)(range)
    seen.add(range.strip)
    if (!totals) return readWhole(range)
    let items: Value[] | undefined
    return {
      kind: 'vector',
      ...totals,
      get items() {
        items ??= readItems(fieldsIn(range)).filter((item) => item !== undefined)
        return items
      }
    }
  }

  const readChanged = whileSame(readRange)
  return (fetched) => {
    if (isText(fetched)) return parseOne(fetched.text)
    if (typeof fetched !== 'string') return readChanged(fetched)
    const item = calcItem(fetched, flags)
    return parseOne(NUMBER.test(item) ? item : pasteForCalc(fetched, flags))
  }
}

function warnOfResult({flags, warn}: Source, [result]: Value[], printed: string): void {
  if (typeof result !== 'object') return
  const {modes} = flags
  if (result.kind === 'call' && result.name === 'div' && result.operands.every(isReal)) {
    warn(`\`${printed}\` is a division by zero`, 'division-by-zero')
  } else if (flags.printf && !isReal(result)) {
    warn(
      `\`${printed}\` is no number, so the format shows what is at its start, or 0`,
      'not-a-number'
    )
  } else if (
    flags.printf &&
    result.kind === 'float' &&
    modes.notation === 'float' &&
    result.value.sd() > modes.digits
  ) {
    const exact = formatResult(result.value.toString(), flags)
    const shown = formatResult(printed, flags)
    if (exact === shown) return
    const why = `the format gets a number cut to ${modes.digits} digits, and shows ${shown} for ${exact}`
    warn(`${why}; put \`n${modes.precision}\` before the format`, 'lost-precision')
  }
}

export function compileCalc(source: Source, options: CalcOptions): Compute {
  const {template, flags} = source
  const calc = createCalc({...options, ...flags.modes})
  // Units are simplified in the result, and not in each field.
  const {evaluate} = flags.units ? createCalc({...options, ...flags.modes, units: true}) : calc
  const joins = (before: string, after: string) =>
    /[a-zA-Z]\w*$/.test(before.slice(-50)) || (before.endsWith('<') && after.startsWith('>'))
  const parsed = standsAlone(template, joins)
    ? tryToRead(() => calc.parse(template.texts))
    : undefined
  const readers = template.references.map(() => createReader(calc, source))
  const [only, more] = parsed ?? []
  const isOwn = ['add', 'sub', 'mul', 'neg'].every((name) => !options.functions?.[name])
  const isSingle = only !== undefined && more === undefined
  const short = isSingle && isOwn ? compileShort(only, flags.modes) : undefined
  const itemOf = (fetched: Fetched) => (typeof fetched === 'string' ? calcItem(fetched, flags) : '')

  function paste(all: Fetched[], here: Here): string {
    const text = interleave(template, (index) => {
      const fetched = all[index] ?? ''
      return isText(fetched) ? fetched.text : pasteForCalc(fieldsOf(fetched), flags)
    })
    return text.replace(/\$(\d+)/g, (reference, column: string) => {
      source.warn(
        `a field holds \`${reference}\`, which is read as a reference to column ${column}`,
        'field-as-reference'
      )
      return pasteForCalc(source.field(Number(column), here), flags)
    })
  }

  return (here) => {
    const all = source.fetch(here)
    for (const fetched of all) if (typeof fetched === 'string') warnOfFormat(source, fetched)
    const known = short?.(all.map(itemOf))
    if (known) return formatResult(known, flags)
    const slots = parsed ? all.map((fetched, index) => readers[index]?.(fetched)) : []
    const results =
      parsed && slots.every((value) => value !== undefined)
        ? parsed.map((formula) => evaluate(formula, slots))
        : calc.parse(paste(all, here)).map((formula) => evaluate(formula))
    const printed = results.map(calc.print).join(', ')
    if (flags.numbers && !flags.keepsEmpty && !results.every(isConstant))
      throw new Error(`\`${printed}\` is no number`)
    warnOfResult(source, results, printed)
    return formatResult(printed, flags)
  }
}
