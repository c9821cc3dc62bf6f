import {runningMeter, UnsupportedError} from '../../runtime.js'
import {printLisp} from '../printer.js'
import type {Builtins, Lisp} from '../values.js'

export function printFunctions(print: ((text: string) => void) | undefined): Builtins {
  function send(text: string, stream: Lisp, result: Lisp): Lisp {
    if (stream !== null && stream !== true) throw new UnsupportedError('printing to a stream')
    runningMeter()?.output(text.length)
    print?.(text)
    return result
  }
  const readable = (value: Lisp) => printLisp(value, {readably: true})
  return {
    princ: (value, stream = null) => send(printLisp(value), stream, value),
    prin1: (value, stream = null) => send(readable(value), stream, value),
    print: (value, stream = null) => send(`\n${readable(value)}\n`, stream, value),
    terpri: (stream = null) => send('\n', stream, true)
  }
}
