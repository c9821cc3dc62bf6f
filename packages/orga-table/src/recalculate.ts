import {type Root, toDateTime} from 'orga-ast'
import {withLimits} from 'orga-elisp/runtime'
import {attempt, createMeter, type Finding, report, sizeOf} from 'orga-meter'
import {alignTable} from './cells.js'
import type {Options} from './options.js'
import {writeGrid} from './sheet/grid.js'
import {createTableLisp} from './sheet/lisp-functions.js'
import {findingAt, type Pass, type Run, runSheet} from './sheet/run.js'
import {createFinder, type FormulaLine, readWorkbook, type Sheet} from './sheet/workbook.js'

interface Job {
  sheet: Sheet
  line: FormulaLine
  /** Only the last pass counts: an earlier one may have failed on cells that were still empty. */
  pass?: Pass | undefined
  isRefused?: boolean
}

const DEFAULT_PASSES = 10

/**
 * Compute the formulas of every table, in document order, and align those tables. The tree is
 * changed in place. An error in a formula is a message, and is not thrown.
 *
 * @throws {LimitError} If the work exceeds the limits, and there is no `file`.
 */
export function recalculate(tree: Root, options: Options = {}): void {
  const {iterate, formulaLine = 1, file} = options
  const meter = createMeter(options.limits, () => sizeOf(tree))
  const workbook = readWorkbook(tree, options)
  const now = typeof options.now === 'string' ? toDateTime(options.now) : options.now
  const run: Run = {
    calc: {functions: options.calcFunctions, now},
    lisp: createTableLisp(options.lispFunctions ?? {}, now, options.lispMacros),
    findSheet: createFinder(workbook, options, meter),
    meter
  }
  const jobs: Job[] = workbook.sheets.flatMap((sheet) => {
    const line = sheet.formulaLines[formulaLine - 1]
    return line ? {sheet, line} : []
  })

  if (jobs.length === 0 && formulaLine !== 1) {
    const cause =
      formulaLine > 1 ? `No table has ${formulaLine} formula lines` : 'Formula lines count from 1'
    const reason = `${cause}, so nothing is computed`
    report(file, {source: 'orga-table', ruleId: 'missing-formula-line', reason})
  }

  /** Returns whether the tables that read this one may need another pass. */
  function compute(job: Job): boolean {
    if (job.isRefused) return false
    const {sheet, line, pass: before} = job
    const unit = {
      file,
      source: 'orga-table',
      action: 'recalculate the table',
      place: sheet.table.position
    }
    job.pass = attempt(meter, unit, () => withLimits(meter, () => runSheet(run, sheet, line)))
    if (job.pass) return job.pass.changed
    job.isRefused = true
    sheet.discardGrid()
    return before !== undefined
  }

  const passes = iterate === true ? DEFAULT_PASSES : iterate || 1
  for (let pass = 0, changed = true; pass < passes && changed; pass++)
    changed = jobs.map(compute).includes(true)

  // Until here the tree is untouched, so a table that was refused is as it was.
  const aligned = new Set(options.alignAll ? workbook.sheets : jobs.map(({sheet}) => sheet))
  for (const {sheet, line, pass, isRefused} of jobs) {
    if (isRefused) aligned.delete(sheet)
    if (!pass) continue
    writeGrid(sheet.grid(), tree.syntax)
    for (const finding of pass.findings) report(file, finding)
    if (iterate && pass.changed) report(file, unsettled(line, passes))
  }
  for (const {table} of aligned) alignTable(table, {file, limits: meter})
}

function unsettled(line: FormulaLine, passes: number): Finding {
  const reason = `the table still changes after ${passes} passes`
  return {...findingAt(line, {text: line.text, index: 0}, reason, 'no-convergence'), fatal: true}
}
