// The fields of a bibliography are TeX, which LaTeX runs. A stranger's file is therefore never
// handed to TeX. It gets a copy of the cited entries, with only the commands that make text.
import {MONTHS} from './items.js'
import {isTextCommand} from './tex.js'
import type {Work} from './works.js'

/** These fields name other entries, which the copy lacks. It has the inherited fields instead. */
const LINKS = /^(?:crossref|xdata|xref|related|entryset)$/
/** Styles hardly ever print these, and they often hold what TeX cannot read. */
const UNPRINTED = /^(?:abstract|annote|annotation|file)$/

/** Any other command shows its argument, or else its name, as it does in the other formats. */
function safeTex(tex: string): string {
  return tex
    .replace(/\s+/g, ' ')
    .replace(/\\([a-zA-Z]+)(\{(?!\}))?|\\@|\\$|\\./g, (all, name?: string, brace?: string) => {
      if (!name) return all === '\\@' || all === '\\' ? '{}' : all
      return isTextCommand(name) ? all : (brace ?? `{${name}}`)
    })
    .replace(/\^(?=\^)/g, '^{}')
}

export function safeCopy(works: Iterable<Work>): string {
  const entries = Array.from(works, ({entry}) => {
    if (!entry || /[\\^%#]/.test(entry.key)) return ''
    const lines = [...entry.fields]
      .filter(([name]) => /^\w+$/.test(name) && !LINKS.test(name) && !UNPRINTED.test(name))
      .map(([name, tex]) => {
        const isMonth = name === 'month' && MONTHS.includes(tex)
        return `  ${name} = ${isMonth ? tex : `{${safeTex(tex)}}`},\n`
      })
    return `@${entry.type}{${entry.key},\n${lines.join('')}}\n`
  })
  return entries.join('')
}
