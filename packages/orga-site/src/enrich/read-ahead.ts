// A build's second thread has nothing to print until all files are read, so it reads the TeX of
// their formulas in the meantime. A page gets these results only if it asks for the very same
// formulas in the same order, and its meter is charged the same, so its output cannot differ.
import {createMeter, LimitError, type LimitOptions, type Meter} from 'orga-meter'
import {type Formula, toFormula} from './mathml.js'
import {compact} from './print-math.js'
import {createTexReader, type TexReader, type Typeset} from './tex.js'

/** All the TeX of one page. */
export interface PageTex {
  preamble: string | undefined
  formulas: Array<[tex: string, isDisplay: boolean]>
}

/** Typesets the formulas of one page, in their order. */
export interface Typesetter extends Pick<TexReader, 'readPreamble'> {
  /** `last` is the number of the page's last equation before this formula. */
  typeset(tex: string, isDisplay: boolean, last: number): Formula
}

const typesetterOf = ({readPreamble, read}: TexReader): Typesetter => ({
  readPreamble,
  typeset: (tex, isDisplay, last) => toFormula(read(tex, isDisplay), last)
})

/** What reading one formula has cost, and what came of it. */
interface Reading {
  steps: number
  characters: number
  /** The finished formula, if the rest of the page has no effect on it. */
  formula?: Formula
  typeset?: Typeset
  error?: unknown
}

/** For each page that has been read ahead, a function that continues on the page's own meter. */
const ready = new Map<string, (meter: Meter) => Typesetter>()

/** Macros can make a huge tree from little TeX, and many of those would not fit in memory. */
const MOST_COST_PER_CHARACTER = 100

const keyOf = ({preamble = '', formulas}: PageTex) => JSON.stringify([preamble, formulas])

/** Formulas such as `x_i` recur. These were read with no macro defined, and have defined none. */
const recurring = new Map<string, Reading>()

/** The length up to which a formula is likely to recur. */
const SHORT = 40

const costOf = ({steps, characters}: Reading) => steps + characters

const isWorthKeeping = (tex: string, reading: Reading) =>
  reading.formula && tex.length <= SHORT && costOf(reading) <= MOST_COST_PER_CHARACTER * SHORT

function keep(reading: Reading, typeset: Typeset): void {
  const formula = toFormula(typeset, 0)
  const {equations, labels, references, content} = formula
  if (equations.length + labels.size + references.length > 0) reading.typeset = typeset
  else reading.formula = Object.assign(formula, {content: content.map(compact)})
}

function charge(meter: Meter, {steps, characters}: Reading): void {
  meter.work(steps)
  meter.output(characters)
}

export function readAhead(page: PageTex, limits: LimitOptions['limits']): void {
  // This meter has no allowance for input, so what it allows, the page's own meter allows too.
  let current = createMeter(limits)
  let reading: Reading = {steps: 0, characters: 0}
  const reader = createTexReader({
    work(steps) {
      reading.steps += steps
      current.work(steps)
    },
    output(characters) {
      reading.characters += characters
      current.output(characters)
    }
  })

  const readings: Reading[] = []
  try {
    if (page.preamble) reader.readPreamble(page.preamble)
  } catch {
    return
  }
  const opening = reading
  let isUntouched = reader.isUntouched()
  for (const [tex, isDisplay] of page.formulas) {
    const name = `${isDisplay} ${tex}`
    const known = isUntouched && recurring.get(name)
    reading = known || {steps: 0, characters: 0}
    readings.push(reading)
    try {
      if (known) charge(current, known)
      else keep(reading, reader.read(tex, isDisplay))
    } catch (error) {
      if (error instanceof LimitError) return
      reading.error = error
    }
    if (known) continue
    isUntouched &&= reader.isUntouched()
    if (isUntouched && isWorthKeeping(tex, reading)) recurring.set(name, reading)
  }

  const key = keyOf(page)
  const cost = readings.reduce((sum, each) => sum + costOf(each), 0)
  if (cost > MOST_COST_PER_CHARACTER * key.length) return

  ready.set(key, (meter) => {
    current = meter
    // A later formula must not add its cost to one that other pages share.
    reading = {steps: 0, characters: 0}
    let next = 0
    return {
      readPreamble: () => charge(meter, opening),
      typeset(tex, isDisplay, last) {
        const known = readings[next++]
        if (!known) return typesetterOf(reader).typeset(tex, isDisplay, last)
        charge(meter, known)
        if (known.formula) return known.formula
        if (!known.typeset) throw known.error
        return toFormula(known.typeset, last)
      }
    }
  })
}

/** The caller must read the page's preamble and then its formulas, before it reads any others. */
export function openTexReader(page: PageTex, meter: Meter): Typesetter {
  const key = ready.size > 0 ? keyOf(page) : ''
  const resume = ready.get(key)
  ready.delete(key)
  return resume?.(meter) ?? typesetterOf(createTexReader(meter))
}
