// Built-in macros. Each returns the form that is evaluated in its place.
import {UnsupportedError} from '../runtime.js'
import {type Builtins, is, itemsOf, type Lisp, list, nameOf, symbol} from './values.js'

const call = (name: string, ...operands: Lisp[]) => list([symbol(name), ...operands])

const thread =
  (insert: (value: Lisp, operands: Lisp[]) => Lisp[]) =>
  (first: Lisp = null, ...steps: Lisp[]) =>
    steps.reduce((value, step) => {
      const [head = null, ...operands] = is(step, 'cons') ? itemsOf(step) : [step]
      return list([head, ...insert(value, operands)])
    }, first)

export const MACROS: Builtins = {
  setf(...pairs) {
    if (pairs.some((place, index) => index % 2 === 0 && is(place, 'cons')))
      throw new UnsupportedError('a way to change a list in place with `setf`')
    return call('setq', ...pairs)
  },
  'add-to-list'(quoted = null, form = null, atEnd = null) {
    const [head, name = null] = is(quoted, 'cons') ? itemsOf(quoted) : []
    if (nameOf(head) !== 'quote') throw new UnsupportedError('`add-to-list` with a computed name')
    // The leading space keeps this name from clashing with the program's own variables.
    const item = symbol(' item')
    const longer = call(
      'if',
      atEnd,
      call('append', name, call('list', item)),
      call('cons', item, name)
    )
    const added = call('if', call('member', item, name), name, call('setq', name, longer))
    return call('let', list([list([item, form])]), added)
  },
  prog2: (first = null, ...rest) => call('progn', first, call('prog1', ...rest)),
  defsubst: (...operands) => call('defun', ...operands),
  defcustom: (name = null, form = null) => call('defvar', name, form),
  'thread-first': thread((value, operands) => [value, ...operands]),
  'thread-last': thread((value, operands) => [...operands, value])
}
