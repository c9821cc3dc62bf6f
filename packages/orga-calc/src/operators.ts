// Calc's operators, with the precedences that its manual gives.

export interface Operator {
  symbol: string
  name: string
  /** How tightly it binds the operand on each side. */
  left: number
  right: number
}

const infix = (symbol: string, name: string, left: number, right = left + 1): Operator => ({
  symbol,
  name,
  left,
  right
})

/** The precedence of all comparisons. */
export const COMPARISON = 160

export const MULTIPLY = infix('*', 'mul', 196, 195)

export const INFIX = [
  infix('_', 'subscr', 1200),
  infix('mod', 'makemod', 400),
  infix('+/-', 'sdev', 300),
  infix('±', 'sdev', 300),
  infix('^', 'pow', 201, 200),
  infix('**', 'pow', 201, 200),
  MULTIPLY,
  infix('/', 'div', 190),
  infix('%', 'mod', 190),
  infix('\\', 'idiv', 190),
  infix('+', 'add', 180),
  infix('-', 'sub', 180),
  infix('|', 'vconcat', 170),
  infix('<', 'lt', COMPARISON),
  infix('>', 'gt', COMPARISON),
  infix('<=', 'leq', COMPARISON),
  infix('>=', 'geq', COMPARISON),
  infix('=', 'eq', COMPARISON),
  infix('==', 'eq', COMPARISON),
  infix('!=', 'neq', COMPARISON),
  infix('&&', 'land', 110),
  infix('||', 'lor', 100),
  infix('?', 'if', 91, 90)
]

export const POSTFIX = [
  infix('%', 'percent', 1100),
  infix('!', 'fact', 210),
  infix('!!', 'dfact', 210)
]

export const PREFIX = [
  infix('!', 'lnot', 1000, 1000),
  infix('-', 'neg', 197, 197),
  infix('+', '', 197, 197)
]
