// After an edit, the tree has the structure that its text has when it is parsed again.
import fc from 'fast-check'
import {subheadlines, toText} from 'orga-ast'
import * as edit from 'orga-edit'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const commands = {...edit}
const now = new Date(2026, 2, 11, 14, 30)
const NOTE = '- Note taken on [2026-03-11 Wed 14:30] \\\\\n  n\n\n  m\n  o\n'
const CLOCK = 'CLOCK: [2026-03-11 Wed 14:00]\n'

const typesOf = ({type, children}) =>
  /section|list|item$/.test(type) ? `${type}(${children.map(typesOf)})` : type
const bodyOf = (tree) => typesOf(tree.children[0].children[1])

function holdsAfter(text, change, expected) {
  const tree = parse(text)
  change(tree, tree.children[0])
  assert.is(stringify(tree), expected)
  assert.is(bodyOf(tree), bodyOf(parse(expected)))
}

const addNote = (tree, entry) => edit.addNote(tree, entry, 'n\n\nm\no', {now})

for (const body of [
  '  x\n',
  ' x\n\n y\n',
  '\tx\n',
  '    x\n  y\nz\n\nw\n',
  '  x\ny\n  z\n\n\n  w\n',
  '  | a |\n\n  y\n\nz\n',
  '  x\n\n\n  y\n',
  '  x\n \n \n  y\n',
  '  x\n \n  y\n',
  '  #+NAME: n\n  x\n',
  ' : a\n\t: b\n',
  'x\n  y\n'
])
  test(`a new log line keeps the text ${JSON.stringify(body)} below it`, () =>
    holdsAfter(`* A\n${body}`, addNote, `* A\n${NOTE}${body}`))

for (const [list, body] of [
  ['- a\n', '  b\n'],
  ['- a\n  b\n', ' c\nd\n'],
  ['10. a\n    b\n', ' c\n\n  d\n'],
  ['  - a\n', '   b\n  c\n'],
  ['  - a\n', '  b\n'],
  ['- a\n\n', '  b\n\nc\n'],
  ['- a\n\n\n', '  b\n'],
  ['- a\n  | b |\n', '  c\n']
])
  test(`without the clock between them, ${JSON.stringify(list)} and ${JSON.stringify(body)} meet`, () => {
    holdsAfter(`* A\n${list}${CLOCK}${body}`, edit.cancelClock, `* A\n${list}${body}`)
    const drawer = `:LOGBOOK:\nCLOCK: => 1:00\nCLOCK: [2026-03-11 Wed 14:30]\n:END:\n`
    const clockIn = (tree, entry) => edit.clockIn(tree, entry, {now})
    holdsAfter(`* A\n${list}CLOCK: => 1:00\n${body}`, clockIn, `* A\n${drawer}${list}${body}`)
  })

test('no word is lost when a list and indented text meet', () => {
  const line = fc.tuple(
    fc.constantFrom('', '', ' ', '  ', '    ', '\t'),
    fc.constantFrom('a', 'b', '', '- c', '10. d', '| e |', ': f', '- [ ] g :: h', '#+NAME: i')
  )
  const lines = fc
    .array(line, {maxLength: 5})
    .map((all) => all.map((parts) => `${parts.join('')}\n`).join(''))
  const wordsOf = (text) => text.match(/\w+/g).sort()
  const property = fc.property(lines, lines, (above, below) => {
    const tree = parse(`* A\n${above}${CLOCK}${below}`)
    edit.cancelClock(tree, tree.children[0])
    addNote(tree, tree.children[0])
    assert.equal(wordsOf(stringify(tree)), wordsOf(`* A\n${NOTE}${above}${below}`))
  })
  fc.assert(property, {seed: 1, numRuns: 150 * Number(process.env.FUZZ ?? 1)})
})

test('no line of a note is lost, whatever it starts with', () => {
  const tree = parse('* A\n')
  edit.addNote(tree, tree.children[0], 'a\n\u2028b\rc', {now})
  assert.match(stringify(tree), '  a\n  \u2028b\n  c\n')
})

const below = (node) => subheadlines(node).flatMap((child) => [child, ...below(child)])
const shapeOf = (node) =>
  subheadlines(node)
    .map((child) => `${toText(child.children[0])}${child.level}(${shapeOf(child)})`)
    .join(' ')
    .replaceAll('()', '')

for (const [command, title, text, expected] of [
  ['promote', 'C', '* A\n** B\n*** C\n*** D\n** E', 'A1(B2 C2(D3) E2)'],
  ['promote', 'B', '* A\n*** B\n*** C\n** D', 'A1(B2(C3) D2)'],
  ['promote', 'B', '* A\n**** B\n**** C\n** D', 'A1(B3(C4) D2)'],
  ['promote', 'C', '* A\n** B\n** C\n** D\n** E\n** F\n** G', 'A1(B2) C1(D2 E2 F2 G2)'],
  ['promote', 'C', '#+STARTUP: odd\n* A\n** B\n*** C\n*** D\n** E', 'A1(B2) C1(D3 E2)'],
  ['demote', 'C', '* A\n*** B\n** C', 'A1(B3 C3)'],
  ['demote', 'D', '* A\n** B\n*** C\n** D', 'A1(B2(C3 D3))'],
  ['demote', 'B', '* A\n** B', 'A1(B3)'],
  ['demote', 'B', '#+STARTUP: odd\n* A\n** B\n*** C', 'A1(B3(C5))']
])
  test(`to ${command} ${title} in ${JSON.stringify(text)} gives ${expected}`, () => {
    const tree = parse(text)
    commands[command](
      tree,
      below(tree).find((node) => toText(node.children[0]) === title)
    )
    assert.equal([shapeOf(tree), shapeOf(parse(stringify(tree)))], [expected, expected])
  })

test('a promoted headline keeps its own children before those that it takes over', () => {
  const [own, later] = [10_001, 10_010]
  const tree = parse(`* A\n** B\n${'*** c\n'.repeat(own)}${'** d\n'.repeat(later)}`)
  edit.promote(tree, tree.children[0].children[1])
  assert.is(stringify(tree), `* A\n* B\n${'** c\n'.repeat(own)}${'** d\n'.repeat(later)}`)
})

test('an edit goes by the stars that are written, whatever a program put into `level`', () => {
  for (const change of [
    ({children: [a]}) => (a.children[1].level = 1),
    ({children: [a]}) => (a.children[2].level = 5)
  ]) {
    const tree = parse('* A\n** B\n** C\n')
    change(tree)
    const again = parse(stringify(tree))
    for (const each of [tree, again]) edit.demote(each, below(each).at(-1))
    assert.is(shapeOf(tree), shapeOf(again))
  }
})

test.run()
