// C and C++.
import {splitQuoted} from 'orga-elisp/strings'
import type {Language, Program} from '../language.js'
import {isNumber, isTable, literal, type Value, valueText} from '../value.js'
import {joinLines, surround} from './expand.js'
import {escaped} from './quotes.js'

const HAS_MAIN = /^[^\n/"]*?\b(?:int|void|auto)\s+main\s*\(|^[ \t]*main\s*\(/m

// Two question marks could start a trigraph.
const string = (text: string) => escaped(text).replace(/\?(?=\?)/g, '?""')

function typeOf(items: Value[]): string {
  if (items.every((item) => typeof item === 'bigint'))
    return items.every((item) => BigInt.asIntN(32, item) === item) ? 'int' : 'long long'
  return items.every(isNumber) ? 'double' : 'const char*'
}

/** `NAME_header` has a table's column names, and `NAME_h(row, "column")` a cell. */
function declareHeader(name: string, type: string, header: Value[]): string {
  const names = header.map((cell) => string(valueText(cell))).join(', ')
  return `#include <string.h>
const char* ${name}_header[${header.length}] = {${names}};
${type} ${name}_h(int row, const char* column) {
  for (int index = 0; index < ${header.length}; index++)
    if (!strcmp(${name}_header[index], column)) return ${name}[row][index];
  return 0;
}`
}

function declare(name: string, value: Value, {columnNames}: Program): string {
  const rows = isTable(value) ? value.filter((row) => row !== null) : undefined
  const items =
    rows?.flat() ?? (Array.isArray(value) ? value.filter((item) => item !== null) : [value])
  const type = typeOf(items)
  const one = (item: Value) => (type === 'const char*' ? string(valueText(item)) : literal(item))
  const braces = (cells: Value[]) => `{${cells.map(one).join(',')}}`
  if (!Array.isArray(value)) return `${type} ${name} = ${one(value)};`
  if (!rows)
    return `${type} ${name}[${items.length}] = ${braces(items)};\nconst int ${name}_cols = ${items.length};`
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0)
  const header = columnNames.get(name)
  return joinLines(
    `${type} ${name}[${rows.length}][${width}] = {\n ${rows.map(braces).join(',\n ')}\n};`,
    `const int ${name}_rows = ${rows.length};`,
    `const int ${name}_cols = ${width};`,
    header && declareHeader(name, type, header)
  )
}

function expand(program: Program): string {
  const {includes = '', defines = '', namespaces = '', main} = program.arguments
  const words = splitQuoted(defines)
  const code = surround(program, program.code)
  return joinLines(
    ...splitQuoted(includes).map((file) => `#include ${/^[<"]/.test(file) ? file : `"${file}"`}`),
    ...words.map((word, index) => index % 2 === 0 && `#define ${word} ${words[index + 1] ?? ''}`),
    ...splitQuoted(namespaces).map((name) => `using namespace ${name};`),
    ...Array.from(program.variables, ([name, value]) => declare(name, value, program)),
    main === 'no' || HAS_MAIN.test(code) ? code : `int main() {\n${code}\nreturn 0;\n}`
  )
}

export const c: Language = {extension: 'c', expand}

export const cpp: Language = {extension: 'cpp', expand}
