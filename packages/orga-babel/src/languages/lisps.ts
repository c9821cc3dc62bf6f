import {printLisp} from 'orga-elisp'
import type {Language, Program} from '../language.js'
import {toLisp, type Value} from '../value.js'
import {surround} from './expand.js'

const LET_BREAK = '\n      '

const quoted = (value: Value) => `'${printLisp(toLisp(value), {readably: true})}`

const bindings = ({variables}: Program) =>
  Array.from(variables, ([name, value]) => `(${name} ${quoted(value)})`).join(LET_BREAK)

export const emacsLisp: Language = {
  extension: 'el',
  expand(program) {
    // Org writes the prologue and the epilogue only within a `let`.
    if (program.variables.size === 0) return program.code
    const {prologue, epilogue} = program.arguments
    const body = [prologue || [], program.code, epilogue ? `${epilogue}\n` : []].flat()
    return `(let (${bindings(program)})\n${body.join(LET_BREAK)}\n)`
  }
}

export const commonLisp: Language = {
  extension: 'lisp',
  expand(program) {
    const code = surround(program, program.code)
    return program.variables.size === 0 ? code : `(let (${bindings(program)})\n${code}\n)`
  }
}

export const scheme: Language = {assign: (name, value) => `(define ${name} ${quoted(value)})`}

export const clojure: Language = {assign: (name, value) => `(def ${name} ${quoted(value)})`}
