import {
  allocate,
  checkDepth,
  checkDigits,
  checkLength,
  Interruption,
  integerPower,
  runningMeter,
  sized,
  UnsupportedError,
  withLimits,
  work
} from 'orga-elisp/runtime'
import {createMeter} from 'orga-meter'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const isLimit = ({ruleId}) => ruleId === 'limit'

test('a task shares the running meter, unless it has limits of its own', () => {
  const meter = createMeter()
  withLimits(meter, () => {
    assert.is(withLimits(undefined, runningMeter), meter)
    assert.is.not(withLimits(false, runningMeter), meter)
    assert.is(runningMeter(), meter)
  })
  assert.is(runningMeter(), undefined)
  assert.throws(() => withLimits(undefined, () => work(1e9)), isLimit)
})

test('nothing is counted outside a task', () => {
  work(1e99)
  assert.is(allocate(1e99), 1e99)
})

test("the engine's own limits are limits, and other errors pass through", () => {
  const recurse = () => 1 + recurse()
  const fail = (error) => () => {
    throw error
  }
  const firefox = Object.assign(new Error('too much recursion'), {name: 'InternalError'})
  const tasks = [recurse, () => 'a'.repeat(2 ** 31), () => Array(2 ** 32), () => 1n << (1n << 40n)]
  for (const task of [...tasks, fail(firefox)])
    assert.throws(
      () => withLimits(false, task),
      (error) => isLimit(error) && error.message === 'a value is too long or nests too deeply'
    )
  for (const thrown of [new RangeError('other'), new Error('too big'), 'too big'])
    assert.throws(
      () => withLimits(false, fail(thrown)),
      (error) => error === thrown
    )
})

test('a length is checked against the output that is left, and does not use it up', () => {
  const meter = createMeter()
  meter.output(4_000_000 - 1500)
  withLimits(meter, () => {
    checkLength(1500)
    checkLength(1500)
    assert.throws(() => checkLength(1501), isLimit)
    meter.output(1500)
    checkLength(999)
    assert.throws(() => checkLength(1000), isLimit)
  })
})

test('a new item costs 12 steps, and a negative length earns nothing', () =>
  withLimits({work: 0.0001}, () => {
    allocate(-100)
    allocate(250)
    assert.throws(() => allocate(1), isLimit)
  }))

test('nesting and digits may reach their limits, but not pass them', () => {
  checkDepth(200)
  checkDigits(10_000)
  assert.throws(() => checkDepth(201), /^it nests more than 200 deep$/)
  assert.throws(() => checkDepth(4, 3), /^it nests more than 3 deep$/)
  assert.throws(() => checkDigits(10_001), isLimit)
  assert.throws(() => checkDigits(Number.NaN), isLimit)
})

test('an integer is checked by its size, whatever its sign', () => {
  for (const sign of [1n, -1n]) {
    assert.is(sized(sign * 10n ** 9990n), sign * 10n ** 9990n)
    assert.throws(() => sized(sign * 10n ** 10_010n), isLimit)
    assert.is(integerPower(sign * 10n ** 400n, 2n), 10n ** 800n)
    assert.throws(() => integerPower(sign * 2n, 10n ** 12n), /more than 10000 digits/)
  }
})

test('a power of -1, 0 or 1 may have any exponent', () => {
  const huge = 10n ** 30n
  const powers = (base) => [0n, 1n, 2n, huge, huge + 1n].map((each) => integerPower(base, each))
  assert.equal([-1n, 0n, 1n].map(powers).map(String), ['1,-1,1,1,-1', '1,0,0,0,0', '1,1,1,1,1'])
})

test('the errors have their names', () =>
  assert.equal([new UnsupportedError('a'), new Interruption('b')].map(String), [
    'UnsupportedError: a',
    'Interruption: b'
  ]))

test.run()
