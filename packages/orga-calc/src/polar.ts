// A polar form, `(radius; angle)`, is kept as the call `polar(radius, angle)`.
import {UnsupportedError} from 'orga-elisp/runtime'
import {modes} from './modes.js'
import {pi, precisely} from './numbers.js'
import {compareReals, float, multiplyReals, signOf} from './reals.js'
import {call, is, isNumeric, isReal, operandsOf, type Value, vector} from './values.js'

/** Calls one of Calc's functions. */
type Apply = (name: string, ...operands: Value[]) => Value

export const isPolar = (value: Value): boolean =>
  is(value, 'call') && value.name === 'polar' && value.operands.length === 2

export function createPolar(apply: Apply) {
  const halfTurn = () => (modes.radians ? float(pi()) : 180n)

  /** The radius is made positive, and a number on the real axis becomes a real one. */
  function form(radius: Value, angle: Value): Value {
    if (!isReal(radius) || !isReal(angle)) return call('polar', radius, angle)
    if (signOf(radius) < 0) return turned(apply('neg', radius), apply('add', angle, halfTurn()))
    if (signOf(angle) === 0) return radius
    return compareReals(angle, halfTurn()) === 0
      ? apply('neg', radius)
      : call('polar', radius, signOf(radius) === 0 ? 0n : angle)
  }

  /** A computed angle is at most half a turn in either direction. */
  function turned(radius: Value, angle: Value): Value {
    const turn = multiplyReals(2n, halfTurn())
    const turns = apply('ceil', apply('div', apply('sub', angle, halfTurn()), turn))
    return form(radius, turns === 0n ? angle : apply('sub', angle, apply('mul', turns, turn)))
  }

  const partsOf = (value: Value): [Value, Value] => operandsOf(value, 'polar') ?? [value, 0n]

  function toRectangular(value: Value): Value {
    if (!isPolar(value)) return value
    const [radius, angle] = partsOf(value)
    const along = (wave: string) => apply('mul', radius, apply(wave, angle))
    return precisely(() => apply('complex', along('cos'), along('sin')))
  }

  function toPolar(value: Value): Value {
    if (is(value, 'vector')) return vector(value.items.map(toPolar))
    if (is(value, 'complex')) return form(apply('abs', value), apply('arg', value))
    return isReal(value) || isPolar(value) ? value : call('polar', value)
  }

  /** Applies a function to operands of which at least one is a polar form. */
  function compute(name: string, operands: Value[]): Value {
    const [first = 0n, second = 0n] = operands
    const [[radius, angle], [otherRadius, otherAngle]] = [partsOf(first), partsOf(second)]
    const areNumbers = operands.every((each) => isNumeric(each) || isPolar(each))
    const isMixed = operands.some((each) => is(each, 'complex'))
    if (!areNumbers || ![radius, angle, otherRadius, otherAngle].every(isNumeric))
      throw new UnsupportedError('polar forms among vectors and variables')
    if (name === 'polar') return first
    if (name === 'abs' || name === 'arg') return name === 'abs' ? radius : angle
    if (name === 'neg') return form(apply('neg', radius), angle)
    if (name === 'conj') return form(radius, apply('neg', angle))
    if (name === 'sqrt') return form(apply('sqrt', radius), apply('mul', angle, float(0.5)))
    if (name === 'pow' && isReal(second))
      return turned(apply('pow', radius, second), apply('mul', angle, second))
    if ((name === 'mul' || name === 'div') && !isMixed && operands.length === 2) {
      const angles = apply(name === 'mul' ? 'add' : 'sub', angle, otherAngle)
      return turned(apply(name, radius, otherRadius), angles)
    }
    if (!/^(add|sub|mul|div|rect|re|im)$/.test(name))
      throw new UnsupportedError(`\`${name}\` of a polar form`)
    const result = apply(name, ...operands.map(toRectangular))
    return isMixed || name === 'rect' ? result : toPolar(result)
  }

  return {
    compute,
    polar: (value: Value, ...[angle]: Value[]): Value =>
      angle === undefined ? toPolar(value) : form(value, angle)
  }
}
