import type {CalcFunction} from './table.js'

/** The functions that have optional operands, by the largest number of operands that they take. */
const WITH_OPTIONAL_OPERANDS: Array<[most: number, names: string]> = [
  [
    2,
    `floor ffloor ceil fceil trunc ftrunc round fround rounde frounde roundu froundu frac pfrac incr
    decr polar log prime nextprime prevprime not clip julian unixtime newweek newmonth newyear
    incmonth incyear vcov vpcov vcorr diag`
  ],
  [3, 'hms and or xor diff lsh rsh ash rash rot index subvec rsubvec find histogram vexp deriv'],
  [4, 'pv pvb fv fvb pmt pmtb nper nperb rate rateb sln'],
  [5, 'sum prod table'],
  [6, 'date'],
  [Infinity, 'sub div min max eq neq npv npvb cvec map mapr mapc call']
]

const MOST_OPERANDS = new Map(
  WITH_OPTIONAL_OPERANDS.flatMap(([most, names]) => names.split(/\s+/).map((name) => [name, most]))
)

/**
 * Returns the largest number of operands that a built-in function takes. One that is not listed
 * here takes those that it requires. If it requires none, it takes any number.
 */
export const mostOperands = (name: string, {length}: CalcFunction): number =>
  MOST_OPERANDS.get(name) ?? (length || Infinity)
