import {type Entry, expandGroups, type Settings} from 'orga-ast'
import type {Meter} from 'orga-meter'
import {createComparison} from './compare.js'
import type {HeadlineEntry} from './entries.js'
import {type Alternatives, parseQuery, type Term} from './match-syntax.js'
import {createPropertyReader, type PropertyOptions} from './properties.js'
import {readAt} from './query-error.js'
import {regexpTest, type TextTest} from './regexp.js'

export type Matcher = (entry: HeadlineEntry) => boolean

/** The cost of trying one term on one entry, in the meter's steps. */
const TERM_COST = 5

/** A tag stands for itself and, where it names a group, for the members at any depth. */
function groupTest(tag: string, {tagGroups}: Settings, meter: Meter) {
  const names = expandGroups([tag], tagGroups)
  meter.work(TERM_COST * names.size)
  const matches = regexpTest(
    [...names].flatMap((name) => /^\{(.+)\}$/.exec(name)?.[1] ?? []),
    meter
  )
  return (text: string) => names.has(text) || matches(text)
}

/** Whether one of an entry's tags, inherited ones too, passes the test made for its file. */
function hasTag(testFor: (settings: Settings) => TextTest, meter: Meter): Matcher {
  const known = new Map<Entry, boolean>()
  let test: TextTest | undefined
  return function has(entry: Entry): boolean {
    const {node, parent, settings} = entry
    test ??= testFor(settings)
    const tags = node.type === 'root' ? settings.fileTags : node.tags
    if (!known.has(entry)) meter.work(TERM_COST + (tags?.length ?? 0))
    const found = known.get(entry) ?? Boolean(tags?.some(test) || (parent && has(parent)))
    known.set(entry, found)
    return found
  }
}

function anyOf(
  alternatives: Alternatives,
  meter: Meter,
  compile: (term: Term) => Matcher
): Matcher {
  if (alternatives.length === 0) return () => true
  const compiled = alternatives.map((terms) =>
    terms.map((term): Matcher => {
      const test = readAt(term.operand.offset, () => compile(term))
      return (entry) => {
        meter.work(TERM_COST)
        return test(entry) !== term.negated
      }
    })
  )
  return (entry) => compiled.some((tests) => tests.every((test) => test(entry)))
}

/** A test for the entries of one tree. Throws a `QueryError` for a bad query. */
export function createMatcher(
  query: string,
  options: PropertyOptions,
  meter: Meter,
  propertyOf = createPropertyReader(options, meter)
): Matcher {
  const {now = new Date()} = options
  const {tags, todo, onlyOpen} = parseQuery(query)

  const matchesTags = anyOf(tags, meter, ({operand, comparison}) => {
    if (comparison) {
      const test = createComparison(comparison.operator, operand, now, meter)
      return (entry) => {
        const value = propertyOf(entry, comparison.key)
        return (value !== undefined || !comparison.mustExist) && test(value ?? '')
      }
    }
    if (operand.kind === 'word')
      return hasTag((settings) => groupTest(operand.text, settings, meter), meter)
    const test = regexpTest([operand.text], meter)
    return hasTag(() => test, meter)
  })

  const matchesTodo = anyOf(todo, meter, ({operand: {kind, text}}) => {
    const test =
      kind === 'regexp' ? regexpTest([text], meter) : (keyword: string) => keyword === text
    return ({heading: {todoKeyword}}) => Boolean(todoKeyword && test(todoKeyword))
  })

  return (entry) =>
    (!onlyOpen || entry.todoType === 'todo') && matchesTodo(entry) && matchesTags(entry)
}
