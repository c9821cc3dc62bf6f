// What Org and Calc add to Lisp.
import {dayNumber, durationToMinutes, formatDuration, toDateTime} from 'orga-ast'
import {EPOCH} from '../../calc/calendar.js'
import {evaluateAll, parseFormulas, printAll} from '../../calc/index.js'
import {DEFAULT_MODES, withModes} from '../../calc/modes.js'
import {allocate} from '../../limits.js'
import {printLisp} from '../printer.js'
import {stringToNumber} from '../reader.js'
import {type Builtins, type Lisp, numberOf, stringOf} from '../values.js'

/** `shades` go from empty to full. */
function drawBar(shades: string, value: Lisp, low: Lisp, high: Lisp, width: Lisp): string {
  const amount = Number(typeof value === 'string' ? stringToNumber(value) : numberOf(value))
  const [min, max] = [Number(numberOf(low)), Number(numberOf(high))]
  const characters = [...shades]
  const steps = characters.length - 1
  const length = allocate(Math.ceil(Number(numberOf(width ?? 12n))))
  const share = (amount - min) / (max - min)
  const filled = Math.round(share * length * steps)
  if (filled < 0) return 'too small'
  if (filled > length * steps) return 'too large'
  return (characters[steps] ?? '').repeat(Math.floor(filled / steps)) + characters[filled % steps]
}

function calcEval(formula: Lisp, _?: Lisp, ...values: Lisp[]): string {
  const source = stringOf(formula).replace(
    /\$+/g,
    ({length}) => `(${printLisp(values[length - 1] ?? null)})`
  )
  return withModes(DEFAULT_MODES, () => printAll(evaluateAll(parseFormulas(source))))
}

function absoluteDay(stamp: Lisp): bigint {
  const date = /\d{4}-\d\d-\d\d/.exec(stringOf(stamp))?.[0]
  if (!date) throw new Error(`"${stamp}" holds no date`)
  return BigInt(dayNumber(toDateTime(date)) + EPOCH)
}

export const org: Builtins = {
  'orgtbl-ascii-draw': (value, low, high, width = null, shades = null) =>
    drawBar(stringOf(shades ?? ' .:;c!lhVHW'), value, low, high, width),
  'orgtbl-uc-draw-grid': (value, low, high, width = null) =>
    drawBar(' ▏▎▍▌▋▊▉', value, low, high, width),
  'orgtbl-uc-draw-cont': (value, low, high, width = null) =>
    drawBar(' ▏▎▍▌▋▊▉█', value, low, high, width),
  'calc-eval': (formula, ...rest) => calcEval(formula, ...rest),
  'org-time-string-to-absolute': absoluteDay,
  'org-duration-to-minutes'(duration) {
    const minutes =
      typeof duration === 'string' ? durationToMinutes(duration) : Number(numberOf(duration))
    if (minutes === undefined) throw new Error(`"${duration}" is no duration`)
    return minutes
  },
  'org-duration-from-minutes': (minutes) => formatDuration(Number(numberOf(minutes)))
}
