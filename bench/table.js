import {spawnSync} from 'node:child_process'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {recalculate} from 'orga-table'
import {many} from './documents.js'
import {inTurns, median, milliseconds, ratio, report} from './measure.js'

const sheet = (rows, formulas) =>
  `#+NAME: rates\n| 1.19 |\n\n| item | count | price | total |\n|-\n${many(
    rows,
    (row) => `| n${row} | ${(row % 17) + 1} | ${(row % 1000) / 100} | |\n`
  )}|-\n| sum | | | |\n#+TBLFM: ${formulas}\n`

const PRODUCTS = '$4=$2*$3;%.2f::@>$4=vsum(@I..@II)'
const SHEETS = [
  ['products and their sum', PRODUCTS],
  ['remote() and vsum() in each row', '$4=remote(rates,@1$1)*$2*$3/vsum(@I$3..@II$3)']
]

/**
 * As for Emacs, reading the file is not counted, and aligning the result is. No garbage collection
 * is forced, for the reason that core.js gives.
 */
function timeOf(text) {
  const tree = parse(text)
  const start = performance.now()
  recalculate(tree)
  stringify(tree)
  return performance.now() - start
}

const medianTimeOf = (text, length) => median(Array.from({length}, () => timeOf(text)))

/** The time that Emacs takes, where it is installed. `ORG_LISP_DIR` names another Org than its own. */
function inEmacs(text) {
  const lisp = `(with-temp-buffer (while (ignore-errors (insert (read-string "") "\\n") t))
    (org-mode) (search-backward "| sum")
    (let ((start (float-time)) (inhibit-message t)) (org-table-recalculate t) (princ (- (float-time) start))))`
  const loadPath = process.env.ORG_LISP_DIR ? ['-L', process.env.ORG_LISP_DIR] : []
  const {stdout} = spawnSync('emacs', ['-Q', '--batch', ...loadPath, '--eval', lisp], {
    input: text,
    encoding: 'utf8'
  })
  return stdout ? Number(stdout) * 1000 : undefined
}

export default async function table() {
  const rows = [['', '10,000 rows, first run', 'warm', '100,000 rows', 'Emacs, 10,000', 'ratio']]
  for (const [name, formulas] of SHEETS) {
    const [small, large] = [10_000, 100_000].map((count) => sheet(count, formulas))
    const first = timeOf(small)
    const [own, emacs] = await inTurns(
      [() => medianTimeOf(small, 7), () => formulas === PRODUCTS && inEmacs(small)],
      3
    )
    const peer = emacs ? [milliseconds(emacs), ratio(emacs, own)] : []
    rows.push([name, ...[first, own, medianTimeOf(large, 3)].map(milliseconds), ...peer])
  }
  report('Spreadsheets, recalculated and written', rows)
}
