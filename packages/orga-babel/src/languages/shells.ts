import type {Language, Program} from '../language.js'
import {isTable, type Value, valueLines, valueText} from '../value.js'

const quote = (text: string) => `'${text.replaceAll("'", `'"'"'`)}'`

const textOf = (value: Value, {arguments: given}: Program) =>
  Array.isArray(value) && given.hlines === 'yes'
    ? valueLines(
        value.map((row) => row ?? given['hline-string'] ?? 'hline'),
        given.separator
      )
    : valueLines(value, given.separator)

const assignText = (name: string, value: Value, program: Program) =>
  `${name}=${quote(textOf(value, program))}`

/** A list is an array, and a wider table an associative array by its first column. */
function assignInBash(name: string, value: Value, program: Program): string {
  if (!Array.isArray(value) || value.length === 0) return assignText(name, value, program)
  const rows = value.filter((row) => row !== null)
  if (!isTable(value) || (value.find(Array.isArray)?.length ?? 0) < 2) {
    const items = rows.map((item) => quote(valueLines(item)))
    return `unset ${name}\ndeclare -a ${name}=( ${items.join(' ')} )`
  }
  const entries = rows
    .filter(Array.isArray)
    .map(([key = '', ...rest]) => `${name}[${quote(valueText(key))}]=${quote(valueLines(rest))}`)
  return [`unset ${name}`, `declare -A ${name}`, ...entries].join('\n')
}

export const sh: Language = {assign: assignText}

export const bash: Language = {assign: assignInBash}

export const fish: Language = {
  assign: (name, value, program) =>
    `set ${name} '${textOf(value, program).replace(/['\\]/g, '\\$&')}'`
}

export const csh: Language = {
  assign: (name, value, program) =>
    `set ${name}=${quote(textOf(value, program)).replace(/[!\n]/g, '\\$&')}`
}
