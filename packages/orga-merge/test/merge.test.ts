import orgaMerge, {merge} from 'orga-merge'
import orgaParse, {parse} from 'orga-parse'
import orgaStringify from 'orga-stringify'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

const textOf = (base, ours, theirs, options) => merge({base, ours, theirs}, options).text

const CLASH = {base: '* A\n* TODO B\n', ours: '* A\n* DONE B\n', theirs: '* A\n* B\n'}

test('a conflict has its line, its cause and both texts, and is a fatal message', () => {
  const file = new VFile()
  assert.equal(merge(CLASH, {file}).conflicts, [
    {line: 2, cause: 'changed', ours: '* DONE B\n', theirs: '* B\n'}
  ])
  assert.equal(
    file.messages.map(({source, ruleId, fatal, line}) => [source, ruleId, fatal, line]),
    [['orga-merge', 'conflict', true, 2]]
  )
})

test('a message shows the start of a long headline', () => {
  const file = new VFile()
  const heading = `* ${'🐟'.repeat(80)}\n`
  merge({base: `${heading}a\n`, ours: `${heading}b\n`, theirs: `${heading}c\n`}, {file})
  assert.is(file.messages[0].reason, `Both sides changed \`${'🐟'.repeat(49)}…\``)
})

test('the markers take labels and a size', () => {
  const {text} = merge(CLASH, {labels: {ours: 'desk\ntop', theirs: 'phone'}, markerSize: 3})
  assert.is(text, '* A\n<<< desk top\n* DONE B\n===\n* B\n>>> phone\n')
})

test('markers that a side already has are a warning', () => {
  const file = new VFile()
  const theirs = '* A\n<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs\n'
  assert.equal(merge({base: '', ours: '', theirs}, {file}), {text: theirs, conflicts: []})
  assert.equal(
    file.messages.map(({ruleId, fatal, line}) => [ruleId, Boolean(fatal), line]),
    [['old-conflict', false, 2]]
  )
})

test('bad arguments are named', () => {
  assert.throws(() => merge({ours: '', theirs: Buffer.from('')}), /a string for `theirs`/)
  assert.throws(() => merge(CLASH, {markerSize: 0}), /`markerSize` must be a whole number/)
  assert.throws(() => merge(CLASH, {markerSize: 1.5}), /not `1.5`/)
})

for (const [name, ...texts] of [
  ['new line ends', '* A\n', '* A\r\n', '* A\n* B\n', '* A\r\n* B\r\n'],
  ['old Mac line ends', '* A\r', '* A\r* B\r', '* A\r* C\r', '* A\r* B\r* C\r'],
  ['mixed line ends', 'a\r\nb\nc\n', 'A\r\nb\nc\n', 'a\r\nb\nC\n', 'A\r\nb\nC\n'],
  ['a new byte order mark', '* A\n', '* DONE A\n', '\ufeff* A\n', '\ufeff* DONE A\n'],
  ['a removed byte order mark', '\ufeff* A\n', '* A\n', '\ufeff* DONE A\n', '* DONE A\n'],
  ['a last line without an end', '* A', '* A\n* B', '* A\n* C', '* A\n* B\n* C'],
  ['a new last line end', '* A', '* A\n* B', '* A\n* C\n', '* A\n* B\n* C\n'],
  ['an empty base', '', '* A\r\n', '* B\n', '* A\r\n* B\r\n'],
  ['an emptied file', '* A\n', '', '* A\n* B\n', '* B\n']
]) {
  test(`the merge keeps ${name}`, () => {
    const [base, ours, theirs, expected] = texts
    assert.is(textOf(base, ours, theirs), expected)
  })
}

test('the last marker always has a line end', () => {
  assert.is(textOf('a', 'b', 'c'), '<<<<<<< ours\nb\n=======\nc\n>>>>>>> theirs\n')
})

test('keywords come from the options and from setup files', () => {
  const texts = ['* Open A\n', '* Shut A\n', '* Open [#A] A\n']
  assert.is(textOf(...texts, {todoKeywords: ['Open | Shut']}), '* Shut [#A] A\n')
  const setup = '#+SETUPFILE: setup.org\n'
  const read = () => '#+TODO: Open | Shut\n'
  assert.is(textOf(...texts.map((text) => setup + text), {read}), `${setup}* Shut [#A] A\n`)
})

test('cookies are counted with the keywords of the options', () => {
  const file = (done, a, b) => `* P [${done}/2]\n** ${a} A\n** ${b} B\n`
  const texts = [file(0, 'Open', 'Open'), file(1, 'Shut', 'Open'), file(1, 'Open', 'Shut')]
  assert.is(textOf(...texts, {todoKeywords: ['Open | Shut']}), file(2, 'Shut', 'Shut'))
})

test('an inline task is a part of its entry', () => {
  const task = `${'*'.repeat(15)} Ask\n`
  const texts = [`* A\n* B\n${task}`, `* A\n** B\n${task}`, `* A\n* DONE B\n${task}`]
  assert.is(textOf(...texts, {inlinetasks: true}), `* A\n** DONE B\n${task}`)
})

test('text that nests too deeply to be parsed is merged by line', () => {
  const deep = `${'[fn::'.repeat(250)}${']'.repeat(250)}\n`
  assert.throws(
    () => parse(deep),
    ({ruleId}) => ruleId === 'nesting-limit'
  )
  assert.is(textOf(deep, `One.\n${deep}`, `${deep}Two.\n`), `One.\n${deep}Two.\n`)
  const counted = (cookie, last) => `* A [${cookie}/2]\n${deep}${last}`
  assert.is(textOf(counted(0, ''), counted(1, ''), counted(0, 'x\n')), counted(1, 'x\n'))
})

test('past the limit, all that differs is one conflict', () => {
  const texts = {base: 'a\nb\nc\nd\n', ours: 'a\nB\nc\nd\n', theirs: 'a\nb\nC\nd\n'}
  const limits = {work: 1e-9}
  const file = new VFile()
  const {text} = merge(texts, {limits, file})
  assert.is(text, 'a\n<<<<<<< ours\nB\nc\n=======\nb\nC\n>>>>>>> theirs\nd\n')
  assert.equal(
    file.messages.map(({ruleId}) => ruleId),
    ['limit', 'conflict']
  )
  assert.throws(() => merge(texts, {limits}), /limits allow/)
})

test("the plugin merges into the pipeline's tree, with its settings", () => {
  const file = unified()
    .data('settings', {todoKeywords: ['Open | Shut']})
    .use(orgaParse)
    .use(orgaMerge, {base: '* Open A\n', theirs: '* Open [#A] A\n'})
    .use(orgaStringify)
    .processSync('* Shut A\n')
  assert.is(String(file), '* Shut [#A] A\n')
})

test.run()
