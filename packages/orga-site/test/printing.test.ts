import {toHtml} from 'hast-util-to-html'
import {h} from 'hastscript'
import {expandExport} from 'orga-export'
import {createMeter} from 'orga-meter'
import {parse} from 'orga-parse'
import {enrich} from 'orga-site/enrich'
import {toHast} from 'orga-to-hast'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {openTexReader, readAhead} from '../dist/enrich/read-ahead.js'
import {predictTex} from '../dist/print/page-tex.js'
import {serialize} from '../dist/print/serialize.js'

const PAGE = String.raw`#+LATEX_HEADER: \newcommand{\R}{\mathbb{R}}
#+LATEX_HEADER_EXTRA: \newcommand{\two}[1]{#1#1}
See $\two{\R} < x$, $\nosuch$, \(\def\y{7} \y\), $y \tag{A}$ and \eqref{e}.[fn:1] \clearpage
\begin{equation}
\y \label{e}
\end{equation}

[fn:1] \[\color{red} "\y"\]
`

const texOf = (source) => predictTex(expandExport(parse(source)).select())

async function typeset(source) {
  const [tree, file] = [toHast(parse(source)), new VFile()]
  await enrich(tree, {file})
  return {tree, html: serialize(tree), messages: file.messages.map(String)}
}

/** Reads a page's TeX. Returns what that cost, and in how many charges. */
function costOf(page) {
  const cost = {work: 0, output: 0, charges: 0}
  const counter = (name) => (amount) => {
    cost[name] += amount
    cost.charges++
  }
  const reader = openTexReader(page, {work: counter('work'), output: counter('output')})
  if (page.preamble) reader.readPreamble(page.preamble)
  for (const formula of page.formulas) {
    try {
      reader.typeset(...formula, 0)
    } catch {}
  }
  return cost
}

test('the TeX of a page is predicted in the order of its HTML', () => {
  assert.equal(texOf(PAGE), {
    preamble: '\\newcommand{\\R}{\\mathbb{R}}\n\\newcommand{\\two}[1]{#1#1}',
    formulas: [
      ['\\two{\\R} < x', false],
      ['\\nosuch', false],
      ['\\def\\y{7} \\y', false],
      ['y \\tag{A}', true],
      ['\\begin{equation}\n\\y \\label{e}\n\\end{equation}', true],
      ['\\color{red} "\\y"', true]
    ]
  })
})

test('the TeX in the caption of a paragraph is predicted where a figure shows it', () => {
  const {formulas} = texOf('#+CAPTION: $a$\n$b$\n\n#+CAPTION: $c$\n[[./d.png]] $e$')
  assert.equal(
    formulas.map(([tex]) => tex),
    ['b', 'e', 'c']
  )
})

test('a formula that recurs follows the macros of each page, and costs the same each time', async () => {
  const sources = [
    'See $\\pi$ and $\\pi$, \\[\\pi\\] $\\def\\pi{7}$ $\\pi$',
    '#+LATEX_HEADER: \\renewcommand{\\pi}{8}\nSee $\\pi$',
    'See $\\def\\pi{7}$ $\\pi$',
    'See $\\pi$ $\\pi \\tag{1}$ $\\pi \\tag{1} \\label{a}$ \\eqref{a}'
  ]
  for (const source of [...sources, ...sources]) {
    const [page, {html}] = [texOf(source), await typeset(source)]
    const {work, output} = costOf(page)
    readAhead(page)
    assert.is((await typeset(source)).html, html)
    readAhead(page)
    assert.equal(costOf(page), {
      work,
      output,
      charges: 2 * (page.formulas.length + Number(Boolean(page.preamble)))
    })
  }
})

test('a page that was read ahead has the same HTML and messages, and uses up what was read', async () => {
  const [page, plain] = [texOf(PAGE), await typeset(PAGE)]
  const cost = costOf(page)
  readAhead(page)
  const {html, messages} = await typeset(PAGE)
  assert.equal([html, messages], [plain.html, plain.messages])
  assert.is(plain.messages.length, 1)
  assert.equal(costOf(page), cost)
})

test('what was read ahead costs the same, in two charges for each formula and the preamble', () => {
  const page = texOf(PAGE)
  const cost = costOf(page)
  readAhead(page)
  assert.equal(costOf(page), {...cost, charges: 14})
})

test('what was read ahead is not used for other TeX, nor if it met a limit or a broken preamble', () => {
  const page = texOf(PAGE)
  const broken = {...page, preamble: '\\newcommand{\\a}[x]{}'}
  const others = [
    {...page, preamble: undefined},
    {...page, formulas: page.formulas.toReversed()}
  ]
  const costs = [page, ...others].map(costOf)
  readAhead(page)
  assert.equal(others.map(costOf), costs.slice(1))
  costOf(page)
  readAhead({...page, preamble: undefined}, {work: 1e-6})
  assert.equal(costOf(others[0]), costs[1])
  readAhead(broken)
  assert.throws(() => costOf(broken), /no number of arguments/)
})

test('TeX that expands to far more than its size is not kept', () => {
  const twice = `\\def\\a#1{#1#1}${'\\a{'.repeat(10)}x${'}'.repeat(10)}`
  const page = {preamble: '', formulas: [[twice, false]]}
  const cost = costOf(page)
  readAhead(page)
  assert.equal(costOf(page), cost)
})

test('a formula after those that were read ahead is counted on the meter of the page', () => {
  const page = {preamble: '', formulas: [['\\def\\a{xxxx}', false]]}
  readAhead(page)
  const reader = openTexReader(page, createMeter({output: 1e-5}))
  reader.typeset(...page.formulas[0], 0)
  assert.throws(() => reader.typeset('\\a\\a', false, 0), /more text than the limits allow/)
})

test('a page is serialized as hast-util-to-html does it, and its tree is not changed', async () => {
  const raw = {type: 'raw', value: '<b>&</b>'}
  const math = (properties, ...children) => ({...h('math', children), properties})
  const trees = [
    (await typeset(PAGE)).tree,
    h(null, h('p', raw), h('template', raw), h('script', raw), {type: 'comment', value: 'c'}),
    h(null, math({className: ['a', 'b'], title: '"\'`&<\0'}, h('mi', '<&>'), h('mrow'))),
    h(null, math({ariaLabel: 'a'}), math({hidden: true}), math({className: 'a'})),
    h(null, math({}, h('br')), math({}, h('meta')), math({}, h('mi', raw)))
  ]
  for (const tree of trees) {
    const before = structuredClone(tree)
    for (const allowDangerousHtml of [false, true])
      assert.is(serialize(tree, allowDangerousHtml), toHtml(tree, {allowDangerousHtml}))
    assert.equal(tree, before)
  }
})

test.run()
