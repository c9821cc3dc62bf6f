// Charges the meter for what Temml is about to do, as the tokens of a formula pass.
import {CHARACTERS_PER_TOKEN, type Counter, type Expander} from './macros.js'

export const STEPS = {token: 4, cell: 30}

/** Temml typesets the arguments of these up to three times, so nesting them multiplies the work. */
const REPEATING = /^\\(cancelto|(math)?llap|equilibrium(Left|Right)|bordermatrix)$/

export function chargeTo(meter: Counter, tex: Expander): void {
  const {pushTokens, expandNextToken} = tex
  let [columns, rows, matrices, copies] = [0, 0, 0, 1]
  /** For each repeating command that may still be open: how many arguments it stands in. */
  let depths: number[] = []

  function enter(command: string): void {
    meter.work(tex.stack.length)
    // Each open argument has a mark at its end. The body of a matrix has none.
    const depth = tex.stack.filter(({text}) => text === 'EOF').length
    if (command === '\\bordermatrix') matrices++
    else depths = [...depths.filter((outer) => outer < depth), depth]
    copies = 3 ** (depths.length + matrices)
  }

  tex.pushTokens = (tokens) => {
    meter.work(tokens.length * STEPS.token)
    pushTokens.call(tex, tokens)
  }
  tex.expandNextToken = () => {
    const token = expandNextToken.call(tex)
    const {text} = token
    // Every row of a table gets as many cells as the first.
    if (text === '&' && ++columns) meter.work(rows * STEPS.cell)
    else if (text === '\\\\' && ++rows) meter.work(columns * STEPS.cell)
    else if (text.length > 4 && REPEATING.test(text)) enter(text)
    if (copies > 1) meter.output(copies * CHARACTERS_PER_TOKEN)
    return token
  }
}
