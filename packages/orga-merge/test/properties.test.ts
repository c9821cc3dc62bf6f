import fc from 'fast-check'
import {merge} from 'orga-merge'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {anyEdits, createNotebook, edit, separateEdits, shapes, textOf} from './notebook.js'

const numRuns = 300 * Number(process.env.FUZZ ?? 1)

const check = (...parts) => fc.assert(fc.property(...parts), {seed: 19, numRuns})

/** The text after each of the sides has made its edits to the entries that it chooses. */
function after(shapes, ...sides) {
  const {root, entries} = createNotebook(shapes)
  for (const {edits, prefix, chooses = () => true} of sides)
    edit(root, entries.filter(chooses), edits, prefix)
  return textOf(root)
}

function assertClean(base, first, second, expected) {
  for (const [ours, theirs] of [
    [first, second],
    [second, first]
  ]) {
    const {text, conflicts} = merge({base, ours, theirs})
    assert.fixture(text, expected)
    assert.equal(conflicts, [])
  }
}

const orgish = fc.string({
  unit: fc.constantFrom(
    ...['* ', '** ', 'TODO ', 'a', 'b', ' ', '\t', '\n', '\n', '\n', '\r\n', '- ', '[ ] ', '1. '],
    ...['|', '|-', ':x:', '[1/2]', ':PROPERTIES:\n', ':LOGBOOK:\n', ':END:\n', '#+A: ', '[fn:1] '],
    ...['SCHEDULED: <2026-03-10>', '#+begin_quote\n', '#+end_quote\n', '#+NAME: n\n', '\ufeff']
  ),
  maxLength: 25,
  size: 'max'
})

test("merging with an unchanged side gives the other side's bytes", () => {
  check(orgish, orgish, (base, changed) => assertClean(base, base, changed, changed))
})

// The case above is settled by comparing the texts. Here each entry has to be found and put back.
test("a side that has only added a title leaves the other side's bytes below it", () => {
  check(shapes, anyEdits, (shapes, edits) => {
    const [base, changed] = [after(shapes), after(shapes, {edits, prefix: 'o'})]
    const title = '#+TITLE: Boat\n'
    assertClean(base, title + base, changed, title + changed)
  })
})

test('edits to different entries give the same as making both', () => {
  check(shapes, separateEdits, separateEdits, (mixed, first, second) => {
    // With mixed spacing, there is no right number of blank lines between two new entries.
    const shapes = mixed.map((shape) => ({...shape, isSpaced: mixed[0].isSpaced}))
    const ours = {edits: first, prefix: 'o', chooses: (_, index) => index % 2 === 0}
    const theirs = {edits: second, prefix: 't', chooses: (_, index) => index % 2 === 1}
    const both = after(shapes, ours, theirs)
    assertClean(after(shapes), after(shapes, ours), after(shapes, theirs), both)
  })
})

const wordsIn = (text, pattern) => text.match(pattern) ?? []

/** What is left when the user takes one side of every conflict. */
const choose = (text, side) =>
  text.replace(/^<{7} ours\n(.*?)^={7}\n(.*?)^>{7} theirs\n/gms, side === 'ours' ? '$1' : '$2')

test('no text that either side added is ever lost, and none comes twice', () => {
  check(shapes, anyEdits, anyEdits, (shapes, first, second) => {
    const ours = after(shapes, {edits: first, prefix: 'o'})
    const theirs = after(shapes, {edits: second, prefix: 't'})
    const {text} = merge({base: after(shapes), ours, theirs})
    for (const [side, own, added] of [
      ['ours', ours, /\bo[a-j]+z\b/g],
      ['theirs', theirs, /\bt[a-j]+z\b/g]
    ])
      assert.equal(wordsIn(choose(text, side), added).sort(), wordsIn(own, added).sort())
  })
})

test('without a base, no text of either file is lost', () => {
  check(shapes, anyEdits, anyEdits, (shapes, first, second) => {
    const ours = after(shapes, {edits: first, prefix: 'o'})
    const theirs = after(shapes, {edits: second, prefix: 't'})
    const {text} = merge({ours, theirs})
    for (const word of wordsIn(ours + theirs, /\b[a-z]+z\b/g)) assert.ok(text.includes(word), word)
  })
})

test('no added word is lost from a text that is hardly Org', () => {
  const insertions = fc.array(fc.tuple(fc.nat(60), fc.nat(4), orgish), {minLength: 1, maxLength: 2})
  check(orgish, insertions, insertions, (base, first, second) => {
    const change = (insertions, word) =>
      insertions.reduce((text, [place, length, more]) => {
        const at = place % (text.length + 1)
        return text.slice(0, at) + more.slice(0, 6) + word + text.slice(at + length)
      }, base)
    const {text} = merge({base, ours: change(first, 'Ö'), theirs: change(second, 'Þ')})
    assert.ok(text.includes('Ö') && text.includes('Þ'))
  })
})

test.run()
