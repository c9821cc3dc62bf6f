// The names that a table's marked rows define, and the constants of its document.
import {work} from 'orga-elisp/runtime'
import {fieldAt, type Grid} from './grid.js'

export interface Names {
  columns: Map<string, number>
  fields: Map<string, {line: number; column: number}>
  /** From `$` rows, and the values that named fields have before the run. */
  parameters: Map<string, string>
}

export type Constants = ReadonlyMap<string, string>

const NAME = /^[a-zA-Z]\w*$/

export const UNDEFINED = '#UNDEFINED_NAME'

export function readNames(grid: Grid): Names {
  const names: Names = {columns: new Map(), fields: new Map(), parameters: new Map()}
  const header = grid.lines.find((cells) => cells?.[0] === '!')
  header?.forEach((name, index) => {
    if (NAME.test(name)) names.columns.set(name, index + 1)
  })
  for (const cells of grid.lines) {
    for (const text of cells?.[0] === '$' ? cells : []) {
      const [, name, value = ''] = /^([a-zA-Z]\w*|%) *= *(.*)/.exec(text) ?? []
      if (name) names.parameters.set(name, value)
    }
  }
  grid.lines.forEach((cells, own) => {
    const line = cells?.[0] === '^' ? own - 1 : cells?.[0] === '_' ? own + 1 : -1
    if (!grid.lines[line]) return
    cells?.forEach((name, index) => {
      if (!NAME.test(name)) return
      names.fields.set(name, {line, column: index + 1})
      names.parameters.set(name, fieldAt(grid, line, index + 1))
    })
  })
  return names
}

interface Hooks {
  onUnknown?(name: string): void
  fromProperty?(value: string): string
}

/** Replace each `$name` outside `remote()`. */
export function replaceNames(
  formula: string,
  grid: Grid,
  names: Names,
  constants: Constants,
  {onUnknown, fromProperty = String}: Hooks = {}
): string {
  const isLisp = formula.startsWith("'(")
  return formula.replace(/\bremote\([^()]*\)|\$([a-zA-Z]\w*)/g, (all, name: string | undefined) => {
    if (!name) return all
    if (names.columns.has(name)) return `$${names.columns.get(name)}`
    const property = name.startsWith('PROP_') ? grid.property(name.slice(5)) : undefined
    const value =
      names.parameters.get(name) ?? constants.get(name) ?? (property && fromProperty(property))
    if (value === undefined) onUnknown?.(name)
    else work(10 * value.length)
    return isLisp ? (value ?? UNDEFINED) : `(${value ?? UNDEFINED})`
  })
}
