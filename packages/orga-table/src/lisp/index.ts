// A small Emacs Lisp. It reaches nothing but the functions listed here.
import {checkDepth, type HostFunction, type HostValue, SLOT, spend, Unsupported} from '../limits.js'
import {lists} from './functions/lists.js'
import {numbers} from './functions/numbers.js'
import {org} from './functions/org.js'
import {regexpFunctions} from './functions/regexps.js'
import {sequenceFunctions} from './functions/sequences.js'
import {strings} from './functions/strings.js'
import {printLisp} from './printer.js'
import {ownerOf, type Scope, within} from './scope.js'
import {specialForms, Thrown} from './special-forms.js'
import {bool, is, isNumber, itemsOf, type Lisp, list, nameOf} from './values.js'

/** Emacs has too many functions to list, but most are in one of these families. */
const IN_EMACS =
  /^(?:org|cl|seq|string|calc|calcFunc|math|time|date|calendar|current|encode|decode|format|parse|file|buffer|shell|process|url|hash|plist|char|with|save|set|get|put|make|insert|replace|match|re|rx|json|base64|secure|md5|sha1|random|eval|load|require|defun|defvar|setf|getenv|gethash|puthash|float|flatten|truncate|thread|pcase)(?:-|$)/

/** No function has this name here. Emacs may have one, from the user's configuration too. */
export class UnknownFunction extends Error {}

const CONSTANTS = new Map<string, Lisp>([
  ['float-pi', Math.PI],
  ['pi', Math.PI],
  ['float-e', Math.E],
  ['case-fold-search', null]
])

function toHost(value: Lisp): HostValue {
  if (value === null || value === true) return value === true
  return isNumber(value)
    ? Number(value)
    : is(value, 'cons') || Array.isArray(value)
      ? itemsOf(value).map(toHost)
      : printLisp(value)
}

function fromHost(value: HostValue): Lisp {
  if (typeof value === 'number') return Number.isInteger(value) ? BigInt(value) : value
  return typeof value === 'boolean'
    ? bool(value)
    : typeof value === 'string'
      ? value
      : list(value.map(fromHost))
}

/** A form with the values of its references spliced in. */
export function fillSlots(form: Lisp, slots: readonly Lisp[][]): Lisp[] {
  spend()
  if (is(form, 'symbol')) {
    SLOT.lastIndex = 0
    return slots[Number(SLOT.exec(form.name)?.[1])] ?? [form]
  }
  if (Array.isArray(form)) return [form.flatMap((item) => fillSlots(item, slots))]
  if (!is(form, 'cons')) return [form]
  const items: Lisp[][] = []
  let rest: Lisp = form
  for (; is(rest, 'cons'); rest = rest.cdr) items.push(fillSlots(rest.car, slots))
  return [list(items.flat(), fillSlots(rest, slots)[0] ?? null)]
}

/** Gives a function that evaluates a form. No variable outlives the form that set it. */
export function createLisp(hostFunctions: Record<string, HostFunction> = {}): (form: Lisp) => Lisp {
  let depth = 0
  let current = within(undefined)
  const forms = new Map(Object.entries(specialForms(evaluate, apply)))
  const ignoresCase = () =>
    ownerOf('case-fold-search', current).variables.get('case-fold-search') !== null
  const functions = new Map(
    Object.entries({
      ...numbers,
      ...lists,
      ...strings,
      ...org,
      ...sequenceFunctions(apply),
      ...regexpFunctions(apply, ignoresCase)
    })
  )
  for (const [name, compute] of Object.entries(hostFunctions)) {
    // The caller vouches for what its function takes.
    functions.set(name, (...values) => fromHost(compute(...(values.map(toHost) as never[]))))
  }

  return (form) => {
    depth = 0
    try {
      return evaluate(form, {variables: new Map(CONSTANTS), parent: undefined})
    } catch (error) {
      throw error instanceof Thrown ? new Error('a `throw` has no `catch`') : error
    }
  }

  function lookUp(name: string) {
    const known = functions.get(name)
    if (known) return known
    throw IN_EMACS.test(name)
      ? new Unsupported(`the Lisp function \`${name}\``)
      : new UnknownFunction(`there is no Lisp function \`${name}\``)
  }

  function apply(callee: Lisp, ...values: Lisp[]): Lisp {
    spend()
    if (is(callee, 'function')) return callee.run(...values)
    if (is(callee, 'cons') && nameOf(callee.car) === 'lambda')
      return apply(evaluate(callee, current), ...values)
    const name = nameOf(callee) ?? printLisp(callee, true)
    const run = lookUp(name)
    if (values.length < run.length) throw new Error(`\`${name}\` needs ${run.length} arguments`)
    return run(...values)
  }

  function evaluate(form: Lisp, scope: Scope): Lisp {
    spend()
    if (is(form, 'symbol')) {
      const value = form.name.startsWith(':')
        ? form
        : ownerOf(form.name, scope).variables.get(form.name)
      if (value === undefined) throw new Error(`the variable \`${form.name}\` has no value`)
      return value
    }
    if (!is(form, 'cons')) return form
    checkDepth(++depth)
    try {
      const name = nameOf(form.car)
      const special = name === undefined ? undefined : forms.get(name)
      if (special) return special(itemsOf(form.cdr), scope)
      if (name !== undefined) lookUp(name)
      const values = itemsOf(form.cdr).map((operand) => evaluate(operand, scope))
      current = scope
      return apply(form.car, ...values)
    } finally {
      depth--
    }
  }
}
