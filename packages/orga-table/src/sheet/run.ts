// One pass over one table.
import type {CalcOptions} from 'orga-calc'
import {UnknownFunctionError} from 'orga-elisp'
import {Interruption, UnsupportedError, withLimits} from 'orga-elisp/runtime'
import {type Finding, LimitError, type Meter, reasonOf} from 'orga-meter'
import {NEW_CELL} from '../cells.js'
import {compileCalc} from './calc-formula.js'
import {createFetch} from './fetch.js'
import {calcItem} from './fields.js'
import {readFlags} from './flags.js'
import {type Formula, FormulaAbort, planSteps, readFormulas, type Step} from './formulas.js'
import {Abort, fieldAt, rowOf, setField} from './grid.js'
import {compileLisp, type TableLisp} from './lisp-formula.js'
import {type Names, readNames, replaceNames} from './names.js'
import {readTemplate} from './references.js'
import {type Compute, FAILURE, type Source} from './source.js'
import type {FormulaLine, Sheet} from './workbook.js'

/** What the tables of one call share. */
export interface Run {
  calc: CalcOptions
  lisp: TableLisp
  findSheet(name: string): Sheet | undefined
  meter: Meter
}

export interface Pass {
  changed: boolean
  findings: Finding[]
}

/** Emacs has too many functions to list, but most are in one of these families. */
const IN_EMACS =
  /^(?:org|cl|seq|string|calc|calcFunc|math|time|date|calendar|current|encode|decode|format|parse|file|buffer|shell|process|url|hash|plist|char|with|save|set|get|put|make|insert|replace|match|re|rx|json|base64|secure|md5|sha1|random|eval|load|require|defun|defvar|setf|getenv|gethash|puthash|float|flatten|truncate|thread|pcase)(?:-|$)/

const shorten = (text: string) => (text.length > 80 ? `${text.slice(0, 79)}…` : text)

function placeOf({start}: FormulaLine, {text, index}: Pick<Formula, 'text' | 'index'>) {
  if (!start) return undefined
  const at = (offset: number) => ({line: start.line, column: start.column + offset})
  return {start: at(index), end: at(index + text.length)}
}

/** A message about a part of a formula line. */
export function findingAt(
  line: FormulaLine,
  part: Pick<Formula, 'text' | 'index'>,
  reason: string,
  ruleId: string
): Finding {
  return {
    source: 'orga-table',
    ruleId,
    reason: `\`${shorten(part.text)}\`: ${reason}`,
    place: placeOf(line, part)
  }
}

type Warn = Source['warn']

function lint({body, flags = ''}: Formula, warn: Warn): void {
  if (/(?<!&)&(?!&)/.test(body) && !body.startsWith("'("))
    throw new Abort('`&` is an old way to refer to a row; use `$1` and its like')
  if (
    /%[^a-z]*[a-z].*[tTUNLEDRFSu]/.test(flags.slice(0, 100)) &&
    /[a-zA-Z]{3}/.test(flags.replace(/%[^a-z]*[a-z]/, ''))
  ) {
    warn(
      `letters of \`${flags}\` are taken for modes; put a unit in a column of its own`,
      'mode-letters'
    )
  }
  if (!body.startsWith("'(") && /\/ *[$@\w.<>]+ *\*(?!\*)/.test(body)) {
    warn('in Calc, `a/b*c` is `a/(b*c)`; parentheses say which is meant', 'precedence')
  }
  if (/[@$]INVALID/.test(body))
    warn('it refers to a row or a column that was deleted', 'deleted-reference')
}

function compile(run: Run, sheet: Sheet, names: Names, formula: Formula, warn: Warn): Compute {
  const grid = sheet.grid()
  lint(formula, warn)
  const unknown: string[] = []
  const flagText =
    formula.flags === undefined ? '' : (names.parameters.get('%') ?? '') + formula.flags
  run.meter.work(5 * flagText.length)
  const flags = readFlags(flagText)
  const body = replaceNames(formula.body, grid, names, sheet.constants, {
    onUnknown: (name) => unknown.push(name),
    fromProperty: (value) => (flags.duration ? calcItem(value, flags) : value)
  })
  const template = readTemplate(body)
  run.meter.work(200 * (1 + template.references.length))
  const fetches = template.references.map((reference) =>
    createFetch(grid, reference, run.findSheet)
  )
  // Each range keeps sums of its own. Those of many ranges no longer fit the processor's cache.
  const rangeCost = 120 + Math.min(4 * fetches.length, 500)
  const source: Source = {
    template,
    flags,
    warn,
    fetch: (here) =>
      fetches.map((fetch) => {
        const fetched = fetch(here)
        run.meter.work(15 + (typeof fetched === 'string' ? fetched.length : rangeCost))
        return fetched
      }),
    field(column, {line}) {
      if (column > grid.width) throw new Abort(`the table has no column ${column}`)
      run.meter.work(15 + fieldAt(grid, line, column).length)
      return fieldAt(grid, line, column)
    }
  }
  const compute = body.startsWith("'(")
    ? compileLisp(source, run.lisp, {sheet, findSheet: run.findSheet})
    : compileCalc(source, run.calc)
  return (here) => {
    run.meter.work((body.length + flagText.length) / 4)
    try {
      return compute(here)
    } catch (error) {
      throw error instanceof SyntaxError && unknown.length > 0
        ? new Error(`\`$${unknown[0]}\` is not defined`, {cause: 'void-variable'})
        : error
    }
  }
}

/** Why the formula failed. A cell keeps its value where Emacs may well compute one. */
function diagnose(error: unknown, old: string): {reason: string; keepsOld: boolean} {
  if (error instanceof UnknownFunctionError && error.functionName === 'org-sbe')
    return {reason: '`org-sbe` needs code to be run', keepsOld: true}
  // The author's configuration may define a name, but it may as well be a typing error.
  const hasValue = !/^(#ERROR)?$/.test(old)
  const here = hasValue ? ' here' : ''
  if (error instanceof UnknownFunctionError && !IN_EMACS.test(error.functionName))
    return {
      reason: `there is no Lisp function \`${error.functionName}\`${here}`,
      keepsOld: hasValue
    }
  if (error instanceof Error && error.cause === 'void-variable')
    return {reason: error.message + here, keepsOld: hasValue}
  if (error instanceof UnsupportedError)
    return {reason: `orga lacks ${error.message}`, keepsOld: true}
  const reason = reasonOf(error)
  const hint = reason.startsWith('expected a number, not the string')
    ? '; the mode `;N` gives fields as numbers'
    : ''
  return {reason: reason + hint, keepsOld: false}
}

/**
 * Compute a formula line into the sheet's grid.
 *
 * @throws {LimitError} With the place of the formula. The grid is then half computed.
 */
export function runSheet(run: Run, sheet: Sheet, line: FormulaLine): Pass {
  const {meter} = run
  const grid = sheet.grid()
  grid.lastColumn = grid.lines.find(Boolean)?.length ?? 0
  const names = readNames(grid)
  const pass: Pass = {changed: false, findings: []}
  const formulas = readFormulas(line.text, (text, index) =>
    pass.findings.push(
      findingAt(line, {text, index}, 'it is no formula, and is ignored', 'ignored-formula')
    )
  )
  const compiled = new Map<Formula, Compute>()
  const warned = new Set<string>()
  let current: Step

  const cell = () => `@${rowOf(grid, current.line)}$${current.column}`

  function tell(reason: string, ruleId: string, fatal = false): void {
    meter.work(FAILURE + reason.length)
    pass.findings.push({
      ...findingAt(line, current.formula, `${reason} (at ${cell()})`, ruleId),
      fatal
    })
  }

  function warn(reason: string, ruleId: string): void {
    const key = `${current.formula.index} ${ruleId}`
    if (!warned.has(key)) tell(reason, ruleId)
    warned.add(key)
  }

  function resultOf({formula, line: place, column}: Step): string | undefined {
    try {
      const compute = compiled.get(formula) ?? compile(run, sheet, names, formula, warn)
      compiled.set(formula, compute)
      return withLimits(meter, () => compute({line: place, row: rowOf(grid, place), column}))
    } catch (error) {
      if (error instanceof Abort) throw new FormulaAbort(formula, `${error.message} (at ${cell()})`)
      if (error instanceof LimitError || error instanceof Interruption) throw error
      meter.work(FAILURE)
      const {reason, keepsOld} = diagnose(error, fieldAt(grid, place, column))
      if (keepsOld) warn(`${reason}, so the cell is left as it is`, 'unsupported')
      else tell(reason, 'formula-error', true)
      return keepsOld ? undefined : '#ERROR'
    }
  }

  function store({line: place, column}: Step, text: string): void {
    const added = Math.max(0, column - (grid.lines[place]?.length ?? 0))
    const growth = text.length - fieldAt(grid, place, column).length
    meter.work(20 + NEW_CELL.work * added + (/[^-\d.a-z ]/i.test(text) ? 10 : 1) * text.length)
    meter.output(NEW_CELL.output * added + Math.max(0, growth))
    if (setField(grid, place, column, text)) pass.changed = true
  }

  function take(step: Step): void {
    current = step
    try {
      // The formula may read the column that it adds.
      if (step.column > grid.width) store(step, '')
      const text = resultOf(step)
      if (text !== undefined) store(step, text)
    } catch (error) {
      if (!(error instanceof LimitError)) throw error
      const refusal = new LimitError(
        `${error.message} (\`${shorten(step.formula.text)}\` at ${cell()})`
      )
      throw Object.assign(refusal, {place: placeOf(line, step.formula)})
    }
  }

  try {
    for (const step of planSteps(grid, names, formulas)) take(step)
  } catch (error) {
    if (!(error instanceof FormulaAbort)) throw error
    const reason = `${error.message}; the rest of the table is not computed`
    pass.findings.push({...findingAt(line, error.formula, reason, 'invalid-formula'), fatal: true})
  }
  return pass
}
