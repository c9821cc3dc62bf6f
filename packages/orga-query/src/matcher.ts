import type {Entry, Settings} from 'orga-ast'
import {expandGroups} from 'orga-ast/internal'
import {createComparison} from './compare.js'
import {todoTypeOf} from './entries.js'
import {type Alternatives, parseQuery, type Term} from './match-syntax.js'
import {createPropertyReader, type PropertyOptions} from './properties.js'
import {readAt} from './query-error.js'
import {createRegexps, type TextTest} from './regexp.js'

type Matcher = (entry: Entry) => boolean

/** A tag stands for itself and, where it names a group, for the members at any depth. */
function groupTest(tag: string, {tagGroups}: Settings, regexp: (sources: string[]) => TextTest) {
  const names = expandGroups([tag], tagGroups)
  const matches = regexp([...names].flatMap((name) => /^\{(.+)\}$/.exec(name)?.[1] ?? []))
  return (text: string) => names.has(text) || matches(text)
}

/** Whether one of an entry's tags, inherited ones too, passes the test made for its file. */
function hasTag(testFor: (settings: Settings) => TextTest): Matcher {
  const known = new Map<Entry, boolean>()
  let test: TextTest | undefined
  return function has(entry: Entry): boolean {
    const {node, parent, settings} = entry
    test ??= testFor(settings)
    const tags = node.type === 'root' ? settings.fileTags : node.tags
    const found = known.get(entry) ?? Boolean(tags?.some(test) || (parent && has(parent)))
    known.set(entry, found)
    return found
  }
}

function anyOf(alternatives: Alternatives, compile: (term: Term) => Matcher): Matcher {
  if (alternatives.length === 0) return () => true
  const compiled = alternatives.map((terms) =>
    terms.map((term): Matcher => {
      const test = readAt(term.operand.offset, () => compile(term))
      return term.negated ? (entry) => !test(entry) : test
    })
  )
  return (entry) => compiled.some((tests) => tests.every((test) => test(entry)))
}

/** A test for the entries of one tree. Throws a `QueryError` for a bad query. */
export function createMatcher(
  query: string,
  options: PropertyOptions,
  propertyOf = createPropertyReader(options)
): Matcher {
  const {now = new Date()} = options
  const {tags, todo, onlyOpen} = parseQuery(query)
  const regexp = createRegexps()

  const matchesTags = anyOf(tags, ({operand, comparison}) => {
    if (comparison) {
      const test = createComparison(comparison.operator, operand, now, regexp)
      return (entry) => {
        const value = propertyOf(entry, comparison.key)
        return (value !== undefined || !comparison.mustExist) && test(value ?? '')
      }
    }
    if (operand.kind === 'word')
      return hasTag((settings) => groupTest(operand.text, settings, regexp))
    const test = regexp([operand.text])
    return hasTag(() => test)
  })

  const matchesTodo = anyOf(todo, ({operand: {kind, text}}) => {
    const test = kind === 'regexp' ? regexp([text]) : (keyword: string) => keyword === text
    return ({node}) => node.type === 'headline' && !!node.todoKeyword && test(node.todoKeyword)
  })

  return (entry) =>
    (!onlyOpen || todoTypeOf(entry) === 'todo') && matchesTodo(entry) && matchesTags(entry)
}
