// Signalling and handling errors, and `catch` with `throw`.
import {format} from '../format.js'
import {work} from '../runtime.js'
import {
  CONDITIONS,
  type Condition,
  conditionOf,
  dataOf,
  isCondition,
  isLispError,
  signal,
  unsupported
} from './errors.js'
import {eq} from './identity.js'
import {printLisp} from './printer.js'
import {
  bindVariable,
  type Evaluate,
  evaluateAll,
  type Scope,
  type SpecialForm,
  within
} from './scope.js'
import {
  type Builtins,
  car,
  cdr,
  cons,
  is,
  type Lisp,
  list,
  listItemsOf,
  nameOf,
  STEP,
  stringOf,
  symbol
} from './values.js'

/** What `throw` sends to its `catch`. */
class Thrown {
  constructor(
    readonly level: number,
    readonly value: Lisp
  ) {}
}

/** Works like `format`, but curves the quotes in the template, as all of Emacs's messages do. */
export const formatMessage = (template: Lisp, ...values: Lisp[]): string =>
  format(stringOf(template).replaceAll('`', '‘').replaceAll("'", '’'), values)

function knownCondition(name: Lisp): Condition {
  const condition = nameOf(name)
  return isCondition(condition) ? condition : unsupported(`the error \`${printLisp(name)}\``)
}

function messageOf(error: Lisp): string {
  const condition = knownCondition(car(error))
  const data = listItemsOf(cdr(error))
  const [first] = data
  const heading = CONDITIONS[condition]
  if (!heading) {
    if (data.length === 1 && typeof first === 'string') return first
    return unsupported(`\`${condition}\` with data other than a message`)
  }
  const shown = data.map((item) => printLisp(item, {readably: true})).join(', ')
  return data.length > 0 ? `${heading}: ${shown}` : heading
}

const raise = (name: Lisp, data: Lisp): never =>
  signal(knownCondition(name), messageOf(cons(name, data)), listItemsOf(data))

/** Creates a function that signals an error with a formatted message. */
const raising =
  (condition: Condition) =>
  (template: Lisp, ...values: Lisp[]) =>
    raise(symbol(condition), list([formatMessage(template, ...values)]))

/** Returns the value of a handler's variable. Data that is not known is refused when it is read. */
function toValue(error: Error): Lisp {
  const [name, data] = [symbol(conditionOf(error)), dataOf(error)]
  if (data) return cons(name, list(data))
  return {
    kind: 'cons',
    car: name,
    get cdr() {
      return unsupported(`the data that Emacs gives for this error: ${error.message}`)
    }
  }
}

function handles(names: Lisp, error: Error): boolean {
  const condition = conditionOf(error)
  const wanted = (is(names, 'cons') ? listItemsOf(names) : [names]).map(nameOf)
  const parents = condition === 'overflow-error' ? ['range-error', 'arith-error'] : []
  if ([condition, ...parents].some((name) => wanted.includes(name))) return true
  const handlesAll = wanted.includes('error') || wanted.includes('t')
  // Emacs has thousands of variables that are missing here, so it may see no error at all.
  if (handlesAll && condition === 'void-variable')
    unsupported(`the variable \`${printLisp(dataOf(error)?.[0] ?? null)}\``)
  return handlesAll
}

export function createConditions(evaluate: Evaluate) {
  /** The tags of the running `catch` forms, from the outermost. */
  const tags: Lisp[] = []

  function conditionCase([name = null, form = null, ...clauses]: Lisp[], scope: Scope): Lisp {
    const run = (handler: Lisp, value: Lisp) => {
      const inner = within(scope)
      if (name !== null) bindVariable(name, value, inner)
      return evaluateAll(listItemsOf(cdr(handler)), inner, evaluate)
    }
    if (clauses.some((clause) => clause !== null && !is(clause, 'cons')))
      signal('error', 'a handler of `condition-case` is not a list')
    let value: Lisp
    try {
      value = evaluate(form, scope)
    } catch (error) {
      if (!isLispError(error)) throw error
      work(100 * STEP)
      const handler = clauses.find((clause) => handles(car(clause), error))
      if (!handler) throw error
      return run(handler, toValue(error))
    }
    const success = clauses.findLast((clause) => nameOf(car(clause)) === ':success')
    return success ? run(success, value) : value
  }

  const forms: Record<string, SpecialForm> = {
    'condition-case': conditionCase,
    'ignore-errors': (body, scope) =>
      conditionCase([null, list([symbol('progn'), ...body]), list([symbol('error')])], scope),
    'cl-assert'([test = null, ...details], scope) {
      if (evaluate(test, scope) !== null) return null
      if (details.length > 0) unsupported('a message for `cl-assert`')
      return raise(symbol('cl-assertion-failed'), list([test]))
    },
    'unwind-protect'([form = null, ...cleanup], scope) {
      let value: Lisp
      try {
        value = evaluate(form, scope)
      } catch (error) {
        // After any other error, a `throw` in the cleanup could hide that the code was cut short.
        if (isLispError(error) || error instanceof Thrown) evaluateAll(cleanup, scope, evaluate)
        throw error
      }
      evaluateAll(cleanup, scope, evaluate)
      return value
    },
    catch([tag = null, ...body], scope) {
      const level = tags.push(evaluate(tag, scope)) - 1
      try {
        return evaluateAll(body, scope, evaluate)
      } catch (error) {
        if (error instanceof Thrown && error.level === level) return error.value
        throw error
      } finally {
        tags.pop()
      }
    }
  }

  const functions: Builtins = {
    signal: raise,
    error: raising('error'),
    'user-error': raising('user-error'),
    'error-message-string': messageOf,
    throw(tag, value) {
      work(tags.length)
      const level = tag === null ? -1 : tags.findLastIndex((each) => eq(each, tag))
      if (level < 0) signal('no-catch', 'a `throw` has no `catch`', [tag, value])
      throw new Thrown(level, value)
    }
  }
  return {forms, functions}
}
