// Simplifies sums and products of common units, such as `3 m + 20 cm`.
import {add, combineFactors, divide, multiply, power} from '../arithmetic.js'
import {readDecimal} from '../lexer.js'
import {powerOf} from '../terms.js'
import {call, is, isInteger, isNumeric, type Value, vector} from '../values.js'
import {factorsOf, gather, productOf, termsOf} from './algebra.js'

/**
 * Each unit is defined by others, and the first entry lists the base units. A `*` marks those that
 * take a prefix.
 */
const DEFINITIONS = `m* g* s* A* K* mol* cd* rad*; in 0.0254 m; ft 12 in; yd 3 ft; mi 5280 ft; nmi 1852 m;
au 149597870700 m; lyr 9460730472580800 m; Ang 1e-10 m; hect 10000 m^2; a* 100 m^2; acre 4046.8564224 m^2;
l* 0.001 m^3; L* 1 l; gal 3.785411784 l; qt 0.25 gal; pt 0.5 qt; cup 0.5 pt; ozfl 0.125 cup; tbsp 0.5 ozfl;
sec 1 s; min 60 s; hr 60 min; day 24 hr; wk 7 day; yr 365.25 day; Hz* 1 s^-1; mph 1 mi hr^-1; kph 1 km hr^-1;
knot 1 nmi hr^-1; lb 453.59237 g; oz 0.0625 lb; ton 2000 lb; t 1000 kg; N* 1 kg m s^-2; lbf 4.4482216152605 N;
J* 1 N m; cal* 4.1868 J; Cal 1000 cal; Btu 1055.05585262 J; eV* 1.602176634e-19 J; W* 1 J s^-1; Wh* 1 W hr;
hp 745.699871582 W; Pa* 1 N m^-2; bar* 100000 Pa; atm 101325 Pa; psi 1 lbf in^-2; C* 1 A s; V* 1 W A^-1;
ohm* 1 V A^-1; F* 1 C V^-1; H* 1 V s A^-1; T* 1 V s m^-2; deg 0.0174532925199433 rad`

const PREFIXES = new Map(
  Object.entries({
    P: 15,
    T: 12,
    G: 9,
    M: 6,
    k: 3,
    h: 2,
    D: 1,
    d: -1,
    c: -2,
    m: -3,
    u: -6,
    μ: -6,
    n: -9,
    p: -12,
    f: -15
  })
)

const UNITS = new Map<string, {prefixable: boolean; size: string; parts: string[]}>()
for (const [index, definition] of DEFINITIONS.split(';').entries()) {
  const words = definition.trim().split(/\s/)
  for (const name of index === 0 ? words : words.slice(0, 1)) {
    const [, size = '1', ...parts] = index === 0 ? [] : words
    UNITS.set(name.replace('*', ''), {prefixable: name.endsWith('*'), size, parts})
  }
}

interface Measure {
  size: Value
  /** The power of each base unit. */
  powers: Map<string, number>
}

function combine(
  parts: Array<[Measure | undefined, number]>,
  start: Value = 1n
): Measure | undefined {
  const result: Measure = {size: start, powers: new Map()}
  for (const [measure, exponent] of parts) {
    if (!measure) return undefined
    const size = power(measure.size, BigInt(Math.abs(exponent)))
    result.size = (exponent < 0 ? divide : multiply)(result.size, size)
    for (const [base, count] of measure.powers)
      result.powers.set(base, (result.powers.get(base) ?? 0) + count * exponent)
  }
  return result
}

function measureOfName(name: string): Measure | undefined {
  const unit = UNITS.get(name)
  if (!unit) {
    const prefix = PREFIXES.get(name.charAt(0))
    if (prefix === undefined || !UNITS.get(name.slice(1))?.prefixable) return undefined
    return combine([[measureOfName(name.slice(1)), 1]], power(10n, BigInt(prefix)))
  }
  if (unit.parts.length === 0) return {size: 1n, powers: new Map([[name, 1]])}
  const parts = unit.parts.map((part): [Measure | undefined, number] => [
    measureOfName(part.replace(/\^.*/, '')),
    Number(part.split('^')[1] ?? 1)
  ])
  return combine(parts, readDecimal(unit.size))
}

function measureOf(formula: Value): Measure | undefined {
  const parts = factorsOf(formula).map((factor): [Measure | undefined, number] => {
    const [base, exponent] = powerOf(factor)
    if (isNumeric(factor)) return [{size: factor, powers: new Map()}, 1]
    return is(base, 'variable') && isInteger(exponent)
      ? [measureOfName(base.name), Number(exponent)]
      : [undefined, 0]
  })
  return combine(parts)
}

/** Returns `quantity / unit` as a number, or `undefined` if their dimensions differ. */
function ratio(quantity: Value, unit: Value): Value | undefined {
  const quotient = combine([
    [measureOf(quantity), 1],
    [measureOf(unit), -1]
  ])
  return quotient && [...quotient.powers.values()].every((count) => count === 0)
    ? quotient.size
    : undefined
}

function addQuantities(a: Value, b: Value): Value | undefined {
  const unit = productOf(factorsOf(a).filter((factor) => !isNumeric(factor)))
  const [first, second] = [ratio(a, unit), ratio(b, unit)]
  return first === undefined || second === undefined
    ? undefined
    : multiply(add(first, second), unit)
}

/** A later unit of a product is converted to an earlier one of its kind. */
function unifyFactors(factors: Value[]): Value[] {
  const units = factors.map((factor) => powerOf(factor)[0]).filter((base) => is(base, 'variable'))
  return factors.flatMap((factor) => {
    const [base, exponent] = powerOf(factor)
    const unit = is(base, 'variable') && units.find((other) => ratio(base, other) !== undefined)
    return unit
      ? [
          power(ratio(base, unit) ?? 1n, exponent),
          exponent === 1n ? unit : call('pow', unit, exponent)
        ]
      : [factor]
  })
}

function simplifyTerm(term: Value): Value {
  const factors = gather(unifyFactors(factorsOf(term)), combineFactors)
  return productOf([
    ...factors.filter(isNumeric),
    ...factors.filter((factor) => !isNumeric(factor))
  ])
}

export function simplifyUnits(formula: Value): Value {
  if (is(formula, 'vector')) return vector(formula.items.map(simplifyUnits))
  return gather(termsOf(formula).map(simplifyTerm), addQuantities).reduce(add)
}
