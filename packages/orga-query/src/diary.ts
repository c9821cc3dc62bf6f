// The days of a diary expression: `%%(…)` on a line, or `<%%(…)>`.
import type {DiarySexp, Timestamp} from 'orga-ast'
import {isCons, itemsOf, type Lisp, nameOf, readForm} from 'orga-elisp'
import {UnsupportedError, withLimits, work} from 'orga-elisp/runtime'
import {endOfList} from 'orga-elisp/strings'
import {attempt, LimitError, reasonOf, report} from 'orga-meter'
import type {Span} from './days.js'
import {createDiaryEvaluator} from './diary-lisp.js'
import {answerOf, RULES, type Rule} from './diary-rules.js'
import {reporterOf, source} from './file.js'
import type {QueryContext} from './sources.js'

export interface DiaryDay {
  day: number
  /** What a `%%(…)` line says on that day. It is empty for a timestamp. */
  text: string
}

/** In the meter's steps: one day of a rule, one evaluation, and creating an evaluator. */
const [RULE_COST, EVALUATION_COST, EVALUATOR_COST] = [12, 10, 1000]

/** Splits a line into the expression and the text that follows it. */
function split(line: string): [expression: string, text: string] {
  const end = endOfList(line)
  if (end === undefined) throw new Error('it lacks a `)`')
  return [line.slice(line.indexOf('('), end), line.slice(end).trim()]
}

/** The value of a form that is the same on every day, because it is a literal. */
function constantOf(form: Lisp): Lisp | undefined {
  if (isCons(form)) return nameOf(form.car) === 'quote' ? itemsOf(form.cdr)[0] : undefined
  return form === null || form === true || typeof form === 'bigint' ? form : undefined
}

/** Most expressions are one call with literal arguments, which need not be evaluated daily. */
function constantRule(form: Lisp): Rule | undefined {
  const [name, ...operands] = itemsOf(form)
  const values = operands.map(constantOf)
  return values.includes(undefined) ? undefined : RULES.get(nameOf(name) ?? '')?.(values)
}

/** An expression may return its own text, or several. Any other value shows the entry's text. */
function textsOf(answer: Lisp, text: string): string[] {
  if (isCons(answer) && typeof answer.cdr === 'string') return [answer.cdr]
  if (isCons(answer) && typeof answer.car === 'string')
    return itemsOf(answer).filter((item) => typeof item === 'string')
  return (typeof answer === 'string' ? answer : text).split('; ')
}

function findDays(node: Timestamp | DiarySexp, {first, last, today}: Span): DiaryDay[] {
  const isLine = node.type === 'diary-sexp'
  const [expression, text] = split(isLine ? node.value : (node.diary?.expression ?? ''))
  const form = readForm(expression)
  const rule = constantRule(form)
  work(
    rule ? RULE_COST * (last - first + 1) : EVALUATOR_COST + EVALUATION_COST * (last - first + 1)
  )
  const evaluate = rule
    ? (_: Lisp, day: number) => answerOf(rule(day), text)
    : createDiaryEvaluator(today)
  const days: DiaryDay[] = []
  for (let day = first; day <= last; day++) {
    const answer = evaluate(form, day, text)
    if (answer === null) continue
    for (const shown of isLine ? textsOf(answer, text) : ['']) {
      work(RULE_COST + shown.length / 8)
      days.push({day, text: shown})
    }
  }
  return days
}

/** If an expression fails on any of the days, no days are returned and its file gets a message. */
export function diaryDays(
  node: Timestamp | DiarySexp,
  span: Span,
  queryContext: QueryContext
): DiaryDay[] {
  const {meter} = queryContext
  const [file, place] = [reporterOf(queryContext.file), node.position]
  const run = () => {
    try {
      return withLimits(meter, () => findDays(node, span))
    } catch (error) {
      if (error instanceof LimitError) throw error
      const cause = `${reasonOf(error)}${error instanceof UnsupportedError ? ' is not supported' : ''}`
      const reason = `The diary expression is left out: ${cause}`
      return report(file, {source, ruleId: 'unsupported-diary', reason, place})
    }
  }
  return attempt(meter, {file, source, action: 'evaluate the diary expression', place}, run) ?? []
}
