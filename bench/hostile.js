// How long it takes to refuse a file that asks for far more work than its size suggests.
import {tangle} from 'orga-babel'
import {updateDynamicBlocks} from 'orga-edit'
import {parse} from 'orga-parse'
import {agenda, toICalendar} from 'orga-query'
import {recalculate} from 'orga-table'
import {toHtml} from 'orga-to-hast'
import {VFile} from 'vfile'
import {many} from './documents.js'
import {milliseconds, report} from './measure.js'

const now = new Date(2026, 2, 11)
const LONG = 'word '.repeat(1000)

const TASKS = {
  html: (tree, file) => toHtml(tree, {file, read: () => `* Part\n${'*a* b '.repeat(1000)}\n`}),
  calc: (tree, file) => recalculate(tree, {file}),
  update: (tree, file) => updateDynamicBlocks(tree, {file, now}),
  tangle: (tree, file) => tangle(tree, {file}),
  agenda: (tree, file) => agenda({tree, file}, {now, match: 'a'}),
  calendar: (tree, file) => toICalendar({tree, file}, {now})
}

const doubling = many(40, (n) => `#+MACRO: m${n + 1} {{{m${n}}}}{{{m${n}}}}\n`)
const code = (header, body) => `#+begin_src sh :noweb yes ${header}\n${body}\n#+end_src\n`
const dynamic = (header) => `#+BEGIN: ${header}\n#+END:\n`
const clock = 'CLOCK: [2026-03-09 Mon 09:00]--[2026-03-09 Mon 10:00]\n'

/** A task, the start of the file, and what is repeated to fill it. */
// biome-ignore format: a table
const SHAPES = {
  'macros that double': ['html', `#+MACRO: m0 x\n${doubling}`, () => '{{{m40}}}\n\n'],
  'macros full of markup': ['html', `#+MACRO: m ${'*a* '.repeat(500)}\n`, () => '{{{m}}}\n\n'],
  'one file included often': ['html', '', () => '#+INCLUDE: a.org\n'],
  'one setup file named often': ['html', '', () => '#+SETUPFILE: a.org\n'],
  'tables of contents': ['html', '', (n) => `* H${n}\n#+TOC: headlines 1\n`],
  'links to a long title': ['html', `* ${LONG}\n:PROPERTIES:\n:CUSTOM_ID: i\n:END:\n`, () => '[[#i]]\n\n'],
  'a median of every row in every row': ['calc', '', (n) => `| ${n} | |\n`, '#+TBLFM: $2=vmedian(@<$1..@>$1+@#)\n'],
  'many running totals': ['calc', '', (n) => `| ${n}.5 | |\n`, `#+TBLFM: $2=${many(999, () => 'vsum(@<$1..@0$1)+')}1\n`],
  'huge powers': ['calc', '', () => '| 9 | |\n', '#+TBLFM: $2=$1^9999%7\n'],
  'exact sines': ['calc', '', (n) => `| ${n} | |\n`, '#+TBLFM: $2=sin($1)+exp(1/3);p500%.1f\n'],
  'loops in Lisp': ['calc', '', () => "| |\n#+TBLFM: $1='(apply '+ (number-sequence 1 99999))\n\n"],
  'daily reports for centuries': ['update', '', () => dynamic('clocktable :tstart "1900-01-01" :tend "2900-01-01" :step day')],
  'a clock table in every entry': ['update', '', (n) => `* E${n}\n${clock}${dynamic('clocktable')}`],
  'a column view in every entry': ['update', '', (n) => `* E${n}\n${dynamic('columnview :id global')}`],
  'noweb that doubles': ['tangle', many(40, (n) => `#+NAME: b${n + 1}\n${code('', `<<b${n}>>\n<<b${n}>>`)}`), (n) => code(`:tangle f${n}`, '<<b40>>')],
  'a tag group of regexps': ['agenda', `#+TAGS: [ a :${many(2000, (n) => ` {x${n}}`)} ]\n`, (n) => `* E :t${n}:\n`],
  'diary lines in a calendar': ['calendar', '* E\n', () => '%%(diary-float t 1 1)\n']
}

/** The time until the first refusal, and until the rest of the file has been done as well. */
function measure(task, text) {
  const tree = parse(text)
  const file = new VFile({path: 'file.org'})
  const message = file.message.bind(file)
  let refused
  globalThis.gc()
  const start = performance.now()
  file.message = (reason, origin) => {
    if (origin.ruleId === 'limit') refused ??= performance.now() - start
    return message(reason, origin)
  }
  TASKS[task](tree, file)
  return [refused ? milliseconds(refused) : 'not', milliseconds(performance.now() - start)]
}

export default function hostile() {
  const rows = [['', '10 kB: refused', 'ended', '1 MB: refused', 'ended']]
  for (const [name, [task, start, unit, end = '']] of Object.entries(SHAPES)) {
    if (!name.includes(process.env.SHAPE ?? '')) continue
    const textOf = (size) => start + many(Math.ceil(size / unit(1000).length), unit) + end
    rows.push([name, ...[10_000, 1_000_000].flatMap((size) => measure(task, textOf(size)))])
  }
  report('Hostile files, without the time to parse them', rows)
}
