// Runs Emacs Lisp in orga-elisp.
import {createLisp, type Lisp, printLisp} from 'orga-elisp'
import {UnsupportedError, withLimits} from 'orga-elisp/runtime'
import type {Job, Language, Languages, Outcome} from '../language.js'
import {fromLisp} from '../value.js'

const READABLE = ['verbatim', 'scalar', 'code', 'pp']

/**
 * The languages `emacs-lisp` and `elisp` with a runner. Their blocks share definitions and global
 * variables, so make new ones for each document.
 */
export function createLispLanguages(): Languages {
  let lisp: ReturnType<typeof createLisp> | undefined
  let current: Job
  let printed = ''

  function evaluate(job: Job): Lisp {
    current = job
    printed = ''
    const forward = (name: string) => [
      name,
      (...values: Lisp[]) => current.lispFunctions[name]?.(...values) ?? null
    ]
    lisp ??= createLisp({
      persistent: true,
      functions: Object.fromEntries(Object.keys(job.lispFunctions).map(forward)),
      print(text) {
        printed += text
      }
    })
    try {
      const isLexical = /^(yes|t)$/.test(job.arguments.lexical ?? '')
      return lisp.run(job.code, {...job.lispVariables, 'lexical-binding': isLexical || null})
    } catch (error) {
      throw error instanceof UnsupportedError ? new Error(`orga lacks ${error.message}`) : error
    }
  }

  const run = (job: Job): Outcome =>
    withLimits(job.meter, () => {
      const value = evaluate(job)
      if (job.collects === 'output') return {output: printed}
      const readably = READABLE.some((word) => job.results.includes(word))
      const text = printLisp(value, {readably})
      const isPretty = job.results.includes('pp') || job.results.includes('code')
      return {output: isPretty ? text.replaceAll('\n', '\\n') : text, value: fromLisp(value)}
    })

  const language: Language = {run}
  return {'emacs-lisp': language, elisp: language}
}
