import {attempt, createMeter, LimitError, reasonOf, report, sizeOf} from 'orga-meter'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

const isLimit = (error) => error instanceof LimitError
const place = {start: {line: 3, column: 1}, end: {line: 4, column: 1}}
const unit = (file, action = 'copy it') => ({file, source: 'mine', action, place})

test('the allowance is a base and a multiple of the input', () => {
  const meter = createMeter(undefined, 1000)
  meter.output(4_010_000)
  assert.throws(() => meter.output(1), isLimit)
  meter.input(1)
  meter.output(10)
  assert.throws(() => createMeter(undefined, 1000).work(30_030_001), isLimit)
  createMeter(undefined, 1000).work(30_030_000)
})

test('the input is measured once, and only when the base runs out', () => {
  let calls = 0
  const meter = createMeter(undefined, () => ++calls * 1000)
  meter.work(30_000_000)
  assert.is(calls, 0)
  meter.work(1)
  assert.throws(() => meter.work(30_000), isLimit)
  assert.is(calls, 1)
})

test('`limits` multiplies, lifts or shares the allowance', () => {
  createMeter({work: 2}).work(60_000_000)
  assert.throws(() => createMeter({work: 2}).output(4_000_001), isLimit)
  createMeter(false).output(1e15)
  const meter = createMeter()
  assert.is(createMeter(meter), meter)
  assert.throws(() => createMeter({work: 0}), /`limits.work` must be a number above 0/)
  assert.throws(() => createMeter().work(Number.NaN), isLimit)
})

test('`limits` of the wrong kind are refused with what was given', () => {
  const refusals = [
    [true, 'Expected `false` or `{work, output}` for `limits`, not `true`'],
    [10, 'Expected `false` or `{work, output}` for `limits`, not `10`'],
    [{output: '2'}, '`limits.output` must be a number above 0, not `2`'],
    [{work: Number.NaN}, '`limits.work` must be a number above 0, not `NaN`']
  ]
  for (const [limits, message] of refusals)
    assert.throws(
      () => createMeter(limits),
      (error) => error instanceof TypeError && error.message === message
    )
})

test('output may fill its allowance exactly, and measures the input only beyond the base', () => {
  let calls = 0
  const meter = createMeter({output: 2}, () => ++calls * 1000)
  meter.output(8_000_000)
  assert.is(calls, 0)
  meter.output(20_000)
  assert.throws(() => meter.output(1), isLimit)
  assert.throws(() => meter.output(Number.NaN), isLimit)
  assert.equal([calls, meter.written], [1, 8_020_000])
})

test('eight characters of output cost one step of work', () => {
  const meter = createMeter(undefined, () => 1)
  meter.output(80)
  meter.work(30_000_020)
  assert.throws(() => meter.work(1), isLimit)
})

test('a `LimitError` has the fields of a message', () => {
  const {name, ruleId, reason} = new LimitError('too deep')
  assert.equal([name, ruleId, reason], ['LimitError', 'limit', 'too deep'])
})

test('a finding is a warning unless it is fatal, and needs no file', () => {
  const file = new VFile()
  for (const fatal of [undefined, true]) {
    const finding = {source: 'mine', ruleId: 'odd', reason: 'Odd', place, fatal}
    report(file, finding)
    report(undefined, finding)
  }
  assert.equal(
    file.messages.map(({fatal, source, ruleId, reason, line}) => [
      fatal,
      source,
      ruleId,
      reason,
      line
    ]),
    [false, true].map((fatal) => [fatal, 'mine', 'odd', 'Odd', 3])
  )
})

test('the reason of anything that is thrown is a string', () =>
  assert.equal([new TypeError('a'), 'b', 3].map(reasonOf), ['a', 'b', '3']))

test('a unit that fits returns its result, and keeps its output', () => {
  const meter = createMeter()
  const result = attempt(meter, unit(undefined), () => [meter.output(5), 'done'][1])
  attempt(meter, unit(new VFile()), () => [meter.output(5), meter.output(1e9)])
  assert.equal([result, meter.written], ['done', 5])
})

test('a refused unit is reported, and gives its output back but not its work', () => {
  const [meter, file] = [createMeter(), new VFile()]
  const twice = () => [meter.output(3_000_000), meter.output(3_000_000)]
  assert.is(attempt(meter, unit(file), twice), undefined)
  const [{ruleId, source, fatal, line, reason}] = file.messages
  assert.equal([ruleId, source, fatal, line], ['limit', 'mine', true, 3])
  assert.is(reason, 'Cannot copy it: it makes more text than the limits allow')
  assert.is(meter.written, 0)
  for (let count = 0; count < 100; count++) attempt(meter, unit(file), twice)
  assert.match(file.messages.at(-1).reason, 'more work')
})

test('without a file it throws, and names the innermost unit', () => {
  const meter = createMeter()
  const inner = () => attempt(meter, unit(undefined, 'read b'), () => meter.work(1e9))
  assert.throws(
    () => attempt(meter, unit(undefined, 'read a'), inner),
    (error) => isLimit(error) && error.place === place && /^Cannot read b: it/.test(error.message)
  )
  assert.throws(() => attempt(meter, unit(new VFile()), () => JSON.parse('{')), /JSON/)
})

test('the size of a tree does not depend on its spelling or positions', () => {
  const node = {type: 'text', value: 'abc'}
  assert.is(sizeOf({type: 'root', children: [node]}), 11)
  assert.is(sizeOf({...node, position: place, raws: {text: 'long'}, data: {a: 'b'}}), 7)
  assert.is(sizeOf([{type: 'a', year: 2024, active: true, end: null}, node]), 14)
})

test('a flood of refusals is listed only in part, for each file', () => {
  const meter = createMeter()
  for (const file of [new VFile(), new VFile()]) {
    for (let count = 0; count < 500; count++)
      attempt(meter, {file, source: 'a', action: 'b'}, () => meter.work(1e9))
    assert.is(file.messages.length, 101)
    const reason = 'Cannot b: it takes more work than the limits allow'
    assert.is(file.messages[99].reason, reason)
    assert.is(file.messages[100].reason, `${reason}. Further refusals are not listed`)
    const other = createMeter()
    attempt(other, {file, source: 'a', action: 'b'}, () => other.work(1e9))
    assert.is(file.messages[101].reason, reason)
  }
})

test.run()
