// `princ` and the other functions that print.

import {runningMeter} from '../../runtime.js'
import {unsupported} from '../errors.js'
import {printLisp} from '../printer.js'
import type {Evaluate, SpecialForm} from '../scope.js'
import type {Builtins, Lisp} from '../values.js'

export function createPrinting(print: ((text: string) => void) | undefined, evaluate: Evaluate) {
  let receive = print

  function send(text: string, stream: Lisp, result: Lisp): Lisp {
    if (stream !== null && stream !== true) unsupported('printing to a stream')
    runningMeter()?.output(text.length)
    // The stream `t` is the echo area, which is not part of the output.
    if (stream === null) receive?.(text)
    return result
  }

  const readable = (value: Lisp) => printLisp(value, {readably: true})
  const functions: Builtins = {
    princ: (value, stream = null) => send(printLisp(value), stream, value),
    prin1: (value, stream = null) => send(readable(value), stream, value),
    print: (value, stream = null) => send(`\n${readable(value)}\n`, stream, value),
    terpri: (stream = null) => send('\n', stream, true)
  }

  const forms: Record<string, SpecialForm> = {
    'with-output-to-string'(body, scope) {
      const outer = receive
      let all = ''
      receive = (text) => {
        all += text
      }
      try {
        for (const form of body) evaluate(form, scope)
        return all
      } finally {
        receive = outer
      }
    }
  }
  return {functions, forms}
}
