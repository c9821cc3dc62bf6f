import {toText} from 'orga-ast'
import {prepareExport} from 'orga-export'
import {LimitError} from 'orga-meter'
import {parse} from 'orga-parse'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

const many = (count, piece) => Array.from({length: count}, (_, index) => piece(index)).join('')

/** A hundredth of the usual allowance keeps the tests quick. */
const SMALL = {work: 0.01, output: 0.01}

function prepare(source, options = {}) {
  const file = new VFile({path: 'doc.org'})
  const {tree} = prepareExport(parse(source), {file, ...options})
  return {text: toText(tree), messages: file.messages}
}

const LONG_TITLE = `* ${'a'.repeat(5000)}\n:PROPERTIES:\n:CUSTOM_ID: a\n:END:\n`
const MACROS = `#+MACRO: m0 x\n${many(30, (n) => `#+MACRO: m${n + 1} {{{m${n}}}}{{{m${n}}}}\n`)}`

// biome-ignore format: a table
const HOSTILE = [
  ['macros that double', `${MACROS}{{{m30}}}`, /expand the macro `m30`/],
  ['a macro that repeats its argument', `#+MACRO: m ${'$1'.repeat(1000)}\n{{{m(${'a'.repeat(1000)})}}}`, /expand the macro/],
  ['includes that double', '#+INCLUDE: 0', /include `0`/, (path) => (path < 18 ? `#+INCLUDE: ${+path + 1}\n`.repeat(2) : '')],
  ['includes without end', '#+INCLUDE: 0', /more than 20 deep/, (path) => `#+INCLUDE: ${+path + 1}`],
  ['one file under many names', many(100, (n) => `#+INCLUDE: ${n}\n`), /include/, () => 'a'.repeat(1000)],
  ['a long title in many links', LONG_TITLE + '[[#a]] '.repeat(20), /describe the link/],
  ['a long title in many tables of contents', LONG_TITLE + '#+TOC: headlines\n'.repeat(20), /table of contents/],
  ['many empty tables of contents', '#+TOC: headlines 0\n'.repeat(500) + '* a\n'.repeat(1000), /table of contents/],
  ['long section numbers', `#+OPTIONS: num:t\n* a\n#+INCLUDE: b :minlevel 999`, /number the headline/, () => '* b\n'.repeat(50)]
]

for (const [name, source, reason, read] of HOSTILE) {
  test(`refused, with a place: ${name}`, () => {
    const [first] = prepare(source, {read, limits: SMALL}).messages
    assert.equal([first.ruleId, first.source, first.fatal], ['limit', 'orga-export', true])
    assert.match(first.reason, reason)
    assert.ok(first.line)
  })
}

test('what comes before a refusal, and ordinary links after it, are still exported', () => {
  const {text, messages} = prepare(`${MACROS}{{{m1}}} {{{m30}}}[[*b]]\n* b`, {limits: SMALL})
  assert.equal([text, messages.length], ['xx b\nb', 1])
})

test('without a file, a limit throws', () => {
  assert.throws(
    () => prepareExport(parse(`${MACROS}{{{m30}}}`), {limits: SMALL}),
    (error) => error instanceof LimitError
  )
})

test('`limits: false` lifts the limits', () => {
  const source = `#+MACRO: m ${'a'.repeat(100_000)}\n${'{{{m}}}'.repeat(60)}`
  assert.is(prepare(source).messages[0].ruleId, 'limit')
  assert.is(prepare(source, {limits: false}).text.length, 6_000_000)
})

test('a book of 300 chapters, each with a setup file and a notice, is within the limits', () => {
  const files = {
    setup: many(30, (n) => `#+MACRO: m${n} Acme\n`),
    notice: `Notice\n${'Keep /this/ page with the [[https://a.example][machine]], please.\n'.repeat(80)}`
  }
  const read = (path) =>
    files[path] ?? `#+SETUPFILE: setup\n* ${path} {{{m1}}}\n#+INCLUDE: notice\n`
  const {text, messages} = prepare(
    many(300, (n) => `#+INCLUDE: chapter${n}\n`),
    {read, toc: true}
  )
  assert.equal(messages, [])
  assert.is(text.match(/Acme\nNotice/g).length, 300)
})

/** What a document counts on the meter. No step may count less than nothing. */
function countsOf(source, options = {}) {
  const counts = {work: 0, output: 0, input: 0}
  const adder = (kind) => (amount) => {
    assert.ok(amount >= 0 && amount < Number.POSITIVE_INFINITY, `${kind} of ${amount}`)
    counts[kind] += amount
  }
  const limits = {written: 0, work: adder('work'), output: adder('output'), input: adder('input')}
  assert.equal(prepare(source, {...options, limits}).messages, [])
  return counts
}

const TEXT = 'a'.repeat(1000)
const readText = (path) => (path === 'notes' ? `* A\nb[fn:1]\n* B\n[fn:1] ${TEXT}` : TEXT)
const titled = (length) => `* ${'a'.repeat(length)}\n:PROPERTIES:\n:CUSTOM_ID: a\n:END:\n`

// biome-ignore format: a table
const COPIES = [
  ['a file that is included once', '#+INCLUDE: a', 0],
  ['a file that is included three times', '#+INCLUDE: a\n#+INCLUDE: a\n#+INCLUDE: b', 2],
  ['code that is included twice', '#+INCLUDE: a src sh\n#+INCLUDE: a src sh', 1],
  ['a footnote that comes with three includes', '#+INCLUDE: notes::*A\n'.repeat(3), 2],
  ['a macro that is called twice', `#+MACRO: m ${TEXT}\n{{{m}}} {{{m}}}`, 2],
  ['a long title in two links', `${titled(1000)}[[#a]] [[#a]]`, 2],
  ['a short title in many links', titled(100) + '[[#a]] '.repeat(30), 0],
  ['a long abbreviation in a link', `#+LINK: l https://a/${TEXT}\n[[l:b]]`, 2],
  ['a long tag in a table of contents', `#+TOC: headlines\n* a :${TEXT}:`, 1],
  ['a long keyword in a table of contents', `#+TODO: ${TEXT}\n#+TOC: headlines\n* ${TEXT} a`, 1]
]

for (const [name, source, copies] of COPIES) {
  test(`only repeated text counts as output: ${name}`, () =>
    assert.is(Math.round(countsOf(source, {read: readText}).output / TEXT.length), copies))
}

test('a file counts as input once, under any name', () =>
  assert.is(
    countsOf('#+INCLUDE: a\n#+INCLUDE: a\n#+INCLUDE: b', {read: readText}).input,
    TEXT.length
  ))

test('repeated markup is more work than text of its length, and a link more than emphasis', () => {
  const pieces = ['abcdefgh', 'a:*bcde*', '*abcdef*', 'doi:abcd']
  for (const repeat of [
    (text) => countsOf('{{{m}}}', {macros: {m: text}}),
    (text) => countsOf('#+INCLUDE: a\n#+INCLUDE: a', {read: () => text})
  ]) {
    const work = pieces.map((piece) => repeat(`${piece} `.repeat(20)).work)
    assert.equal(
      work.map((each) => work.filter((other) => other < each).length),
      [0, 1, 2, 3]
    )
  }
})

test.run()
