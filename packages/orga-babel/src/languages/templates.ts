// Languages without variables, in whose code `$name` stands for a value.
import {runningMeter} from 'orga-elisp/runtime'
import type {Language, Program} from '../language.js'
import {valueText} from '../value.js'
import {surround} from './expand.js'

/**
 * `tokens` matches comments and strings, and `protect` makes text fit into the one that starts with
 * `opening`. Anywhere else a value is code, such as the name of a table.
 */
function template(tokens: RegExp, protect: (text: string, opening: string) => string): Language {
  const pattern = new RegExp(`${tokens.source}|\\$[\\w-]+`, 'gs')
  const fill = (token: string, {variables, language}: Program) =>
    token.replace(/\$([\w-]+)/g, (all, word: string) => {
      // In `$n-1`, the name is `n`.
      const name = variables.has(word) ? word : word.replace(/-.*/, '')
      const value = variables.get(name)
      if (value === undefined) return all
      if (Array.isArray(value)) throw new Error(`${language} cannot hold the table \`${name}\``)
      runningMeter()?.output(valueText(value).length)
      return protect(valueText(value), token.charAt(0)) + word.slice(name.length)
    })
  return {
    expand: (program) =>
      surround(
        program,
        program.variables.size === 0
          ? program.code
          : program.code.replace(pattern, (token) => fill(token, program))
      )
  }
}

export const sql = template(/--[^\n]*|\/\*.*?(?:\*\/|$)|'[^']*'?|"[^"]*"?/, (text, opening) => {
  if (opening === "'" || opening === '"') return text.replaceAll(opening, opening + opening)
  // After a minus sign, another would start a comment.
  return opening === '$' ? text.replace(/^-/, ' -') : text.replace(/\n|\*\//g, ' ')
})

export const dot = template(/\/\/[^\n]*|\/\*.*?(?:\*\/|$)|"(?:[^"\\]|\\.)*"?/, (text, opening) => {
  if (opening === '"') return text.replace(/["\\]/g, '\\$&')
  return opening === '$' ? text : text.replace(/\n|\*\//g, ' ')
})
