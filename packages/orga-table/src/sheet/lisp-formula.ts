// Turns a Lisp formula into a function of the cell.
import {
  type Cons,
  type Evaluator,
  isCons,
  type Lisp,
  list,
  nameOf,
  printLisp,
  readForm,
  readForms,
  symbol
} from 'orga-elisp'
import {work} from 'orga-elisp/runtime'
import {formatResult, kept, numberIn, pasteForLisp} from './fields.js'
import type {Flags} from './flags.js'
import type {Cell} from './lisp-cell.js'
import {createRunningTotal, isLong, type Strip} from './ranges.js'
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

/** Makes the forms that stand in the place of one, given what the references give. */
type Fill = (all: Fetched[]) => Lisp[]

export interface TableLisp extends Evaluator {
  /** The functions that the caller has given. */
  foreign: ReadonlySet<string>
  evaluateAt(cell: Cell, form: Lisp): Lisp
}

/** A slot is a symbol that is marked with characters of the private use area. */
const slotMark = (index: number) => `\ue000${index}\ue001`
const MARK = '\\ue000(\\d+)\\ue001'
const SLOT = new RegExp(`^${MARK}`)

/** `(+ RANGE)`, `(apply '+ '(RANGE))`, `(length '(RANGE))` and their like, as they are printed. */
const RANGE_AS_LIST = `(?:'\\(${MARK}\\)|\\(list ${MARK}\\))`
const TOTALS = [
  `(\\+|max|min) ${MARK}`,
  `apply #?'(\\+|max|min) ${RANGE_AS_LIST}`,
  `(length) ${RANGE_AS_LIST}`
].map((form) => new RegExp(`^\\(${form}\\)$`))

const slotOf = (form: Lisp) => Number(SLOT.exec(nameOf(form) ?? '')?.[1] ?? -1)

const textOf = (fetched: Fetched, flags: Flags) =>
  isText(fetched) ? fetched.text : pasteForLisp(fieldsOf(fetched), flags)

function valuesOf(fetched: Fetched, flags: Flags): Lisp[] {
  if (isText(fetched) || flags.literal) return readForms(textOf(fetched, flags))
  const fields = kept(fieldsOf(fetched), flags)
  return flags.numbers ? fields.map((text) => numberIn(text, flags)) : fields
}

/** The value of a form that only adds up or compares a range, where the rows can share that work. */
function compileTotal(form: Cons, flags: Flags, lisp: TableLisp) {
  const head = nameOf(form.car) ?? ''
  if (!flags.numbers || flags.literal || !/^(apply|length|\+|max|min)$/.test(head)) return undefined
  const printed = printLisp(form, {readably: true})
  const [, name, ...indexes] = TOTALS.map((pattern) => pattern.exec(printed)).find(Boolean) ?? []
  if (!name || [name, head, 'list'].some((each) => lisp.foreign.has(each))) return undefined

  function add(total: Lisp | undefined, fields: string[]): Lisp | undefined {
    const numbers = kept(fields, flags).map((text) => numberIn(text, flags))
    if (numbers.length === 0) return total
    if (name === 'length') return lisp.call(symbol('+'), total ?? 0n, BigInt(numbers.length))
    return lisp.call(symbol(name ?? ''), ...(total === undefined ? numbers : [total, ...numbers]))
  }

  const totalOf = once((strip: Strip) => createRunningTotal(strip, add))
  const index = Number(indexes.find(Boolean))
  return (all: Fetched[]) => {
    const range = all[index] ?? ''
    return typeof range === 'object' && !isText(range) && isLong(range)
      ? totalOf(range.strip)(range)
      : undefined
  }
}

/** Returns nothing for a form without slots, which is used as it is. */
function compileFill(
  form: Lisp,
  flags: Flags,
  lisp: TableLisp,
  isQuoted = false
): Fill | undefined {
  const index = slotOf(form)
  if (index >= 0) {
    const values = whileSame((fetched: Fetched) => valuesOf(fetched, flags))
    return (all) => values(all[index] ?? '')
  }
  if (!Array.isArray(form) && !isCons(form)) return undefined

  const items = Array.isArray(form) ? form : []
  let rest: Lisp = Array.isArray(form) ? null : form
  for (; isCons(rest); rest = rest.cdr) items.push(rest.car)
  const quotes = isQuoted || Array.isArray(form) || /^(quote|`)$/.test(nameOf(form.car) ?? '')
  const fills = items.map((item) => compileFill(item, flags, lisp, quotes))
  const fillTail = compileFill(rest, flags, lisp, true)
  if (!fillTail && !fills.some(Boolean)) return undefined
  const [only] = fills
  // A range that has not changed is then the same list, which a lookup has indexed already.
  if (only && fills.length === 1 && rest === null && isCons(form)) {
    const listOf = whileSame((values: Lisp[]) => [list(values)])
    return (all) => listOf(only(all))
  }

  const totalOf = isCons(form) && !isQuoted ? compileTotal(form, flags, lisp) : undefined
  return (all) => {
    const total = totalOf?.(all)
    if (total !== undefined) return [total]
    const values: Lisp[] = []
    fills.forEach((fill, place) => {
      for (const value of fill?.(all) ?? [items[place] ?? null]) values.push(value)
    })
    work(2 * (fills.length + values.length))
    return [Array.isArray(form) ? values : list(values, fillTail ? fillTail(all)[0] : rest)]
  }
}

export function compileLisp(
  {template, flags, fetch}: Source,
  lisp: TableLisp,
  around: Omit<Cell, keyof Here>
): Compute {
  // The text starts with the quote that marks it as Lisp.
  const read = (valueAt: (index: number) => string) =>
    readForm(interleave(template, valueAt).slice(1))
  const joins = (before: string, after: string) =>
    !/[\s(['`,]$/.test(before) || !/^[\s)\]]/.test(after)
  const parsed = standsAlone(template, joins) ? tryToRead(() => read(slotMark)) : undefined
  const fill =
    parsed === undefined ? undefined : (compileFill(parsed, flags, lisp) ?? (() => [parsed]))

  return (here) => {
    const all = fetch(here)
    const form = fill ? (fill(all)[0] ?? null) : read((index) => textOf(all[index] ?? '', flags))
    const result = lisp.evaluateAt({...here, ...around}, form)
    if (isCons(result))
      throw new Error('the result is a list; `mapconcat` or `format` makes text of it')
    const isFormatted = typeof result !== 'object' && result !== true
    return formatResult(
      printLisp(result),
      isFormatted ? flags : {...flags, printf: undefined, duration: undefined}
    )
  }
}
