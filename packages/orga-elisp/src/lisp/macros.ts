// Built-in macros. Each returns the form that is evaluated in its place.
import {signal, unsupported} from './errors.js'
import {type Builtins, is, itemsOf, type Lisp, list, listItemsOf, nameOf, symbol} from './values.js'

const call = (name: string, ...operands: Lisp[]) => list([symbol(name), ...operands])

const thread =
  (insert: (value: Lisp, operands: Lisp[]) => Lisp[]) =>
  (first: Lisp = null, ...steps: Lisp[]) =>
    steps.reduce((value, step) => {
      const [head = null, ...operands] = is(step, 'cons') ? itemsOf(step) : [step]
      return list([head, ...insert(value, operands)])
    }, first)

/** Binds the variables in order while they are not nil. The rest are nil in `otherwise`. */
function ifLet(bindings: Lisp, then: Lisp, ...otherwise: Lisp[]): Lisp {
  let previous: Lisp = true
  const chained = listItemsOf(bindings).map((binding) => {
    const parts = is(binding, 'cons') ? listItemsOf(binding) : [binding, binding]
    if (parts.length > 2) signal('error', 'a binding has more than one value')
    const variable = parts.length === 2 ? (parts[0] ?? null) : symbol(' test')
    const form = call('and', previous, parts.at(-1) ?? null)
    previous = variable
    return list([variable, form])
  })
  return call('let*', list(chained), call('if', previous, then, ...otherwise))
}

/** Without the star, a single binding needs no parentheses around it. */
const asBindings = (bindings: Lisp) =>
  is(bindings, 'cons') && !is(bindings.car, 'cons') && listItemsOf(bindings).length <= 2
    ? list([bindings])
    : bindings

export const MACROS: Builtins = {
  'if-let*': ifLet,
  'if-let': (bindings, then, ...otherwise) => ifLet(asBindings(bindings), then, ...otherwise),
  'when-let*': (bindings, ...body) => ifLet(bindings, call('progn', ...body)),
  'when-let': (bindings, ...body) => ifLet(asBindings(bindings), call('progn', ...body)),
  setf(...pairs) {
    if (pairs.some((place, index) => index % 2 === 0 && is(place, 'cons')))
      unsupported('a way to change a list in place with `setf`')
    return call('setq', ...pairs)
  },
  'add-to-list'(quoted = null, form = null, atEnd = null) {
    const [head, name = null] = is(quoted, 'cons') ? itemsOf(quoted) : []
    if (nameOf(head) !== 'quote') unsupported('`add-to-list` with a computed name')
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
  defcustom(name, form, ...options) {
    const keyword = options.map(nameOf).find((word) => word === ':set' || word === ':initialize')
    return keyword ? unsupported(`\`defcustom\` with \`${keyword}\``) : call('defvar', name, form)
  },
  'thread-first': thread((value, operands) => [value, ...operands]),
  'thread-last': thread((value, operands) => [...operands, value])
}
