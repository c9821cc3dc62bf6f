import type {Root} from 'orga-ast'
import {createGrammar} from 'orga-parse/internal'
import type {Position} from 'unist'
import {adoptFunction} from './calc/index.js'
import {alignTable} from './cells.js'
import {createLisp} from './lisp/index.js'
import type {Options} from './options.js'
import {type Run, runSheet} from './sheet/run.js'
import {createFinder, readWorkbook} from './sheet/workbook.js'

const DOCUMENT_STEPS = 30_000_000

interface Finding {
  reason: string
  place: Position | undefined
  ruleId: string
  isError: boolean
}

/** Compute the formulas of every table, in document order, and align those tables. */
export function recalculate(tree: Root, options: Options = {}): void {
  recalculateWithin(DOCUMENT_STEPS, tree, options)
}

/** For several parts of one document, which share its limit. */
export function createRecalculator(): (part: Root) => void {
  let steps = DOCUMENT_STEPS
  return (part) => {
    steps = recalculateWithin(steps, part, {})
  }
}

/** Gives the steps that are left. */
function recalculateWithin(steps: number, tree: Root, options: Options): number {
  const {iterate, formulaLine = 1, file} = options
  const workbook = readWorkbook(tree, options)
  // Only the last pass counts: an earlier one may have failed on cells that were still empty.
  let findings: Finding[] = []
  const run: Run = {
    grammar: createGrammar(tree.syntax ?? {}),
    modes: {
      now: options.now,
      functions: new Map(
        Object.entries(options.calcFunctions ?? {}).map(([name, compute]) => [
          name,
          adoptFunction(compute)
        ])
      )
    },
    lisp: createLisp(options.lispFunctions),
    findSheet: createFinder(workbook, options),
    steps,
    report({start}, {text, index}, reason, ruleId, isError = false) {
      const at = (offset: number) => ({
        line: start?.line ?? 1,
        column: (start?.column ?? 1) + offset
      })
      const shown = text.length > 80 ? `${text.slice(0, 79)}…` : text
      findings.push({
        reason: `\`${shown}\`: ${reason}`,
        place: start && {start: at(index), end: at(index + text.length)},
        ruleId,
        isError
      })
    }
  }

  const jobs = workbook.sheets.flatMap((sheet) =>
    sheet.formulaLines.slice(formulaLine - 1, formulaLine).map((line) => ({sheet, line}))
  )
  const passes = iterate === true ? 10 : iterate || 1
  let unsettled = jobs
  for (let pass = 0; pass < passes && unsettled.length > 0; pass++) {
    findings = []
    unsettled = jobs.filter(({sheet, line}) => runSheet(run, sheet, line))
  }
  for (const {line} of iterate ? unsettled : []) {
    run.report(
      line,
      {text: line.text, index: 0},
      `the table still changes after ${passes} passes`,
      'no-convergence',
      true
    )
  }

  for (const {table} of options.alignAll ? workbook.sheets : jobs.map(({sheet}) => sheet))
    alignTable(table)
  for (const {reason, place, ruleId, isError} of findings) {
    const message = file?.message(reason, {place, ruleId, source: 'orga-table'})
    if (message && isError) message.fatal = true
  }
  return run.steps
}
