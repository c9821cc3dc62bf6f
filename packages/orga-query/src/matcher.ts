import type {Entry, Settings} from 'orga-ast'
import {createComparison} from './compare.js'
import {todoTypeOf} from './entries.js'
import {type Alternatives, parseQuery, type Term} from './match-syntax.js'
import {entryProperty} from './properties.js'
import {readAt} from './query-error.js'
import {createRegexps, type TextTest} from './regexp.js'

type Matcher = (entry: Entry) => boolean

/** A tag stands for itself and, where it names a group, for the members at any depth. */
function groupTest(tag: string, {tagGroups}: Settings, regexp: (source: string) => TextTest) {
  const names = new Set([tag])
  for (const name of names) for (const member of tagGroups.get(name) ?? []) names.add(member)
  const patterns = [...names].flatMap((name) =>
    /^\{.+\}$/.test(name) ? regexp(name.slice(1, -1)) : []
  )
  return (text: string) => names.has(text) || patterns.some((test) => test(text))
}

/** Whether one of an entry's tags, inherited ones too, passes the test made for its file. */
function hasTag(testFor: (settings: Settings) => TextTest): Matcher {
  const files = new WeakMap<Settings, {test: TextTest; inFileTags: boolean}>()
  return (entry) => {
    let file = files.get(entry.settings)
    if (!file) {
      const test = testFor(entry.settings)
      file = {test, inFileTags: entry.settings.fileTags.some(test)}
      files.set(entry.settings, file)
    }
    for (let owner: Entry | undefined = entry; owner; owner = owner.parent) {
      if (owner.node.type === 'headline' && owner.node.tags?.some(file.test)) return true
    }
    return file.inFileTags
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

/** Throws a `QueryError` for a bad query. */
export function createMatcher(query: string, now: Date): Matcher {
  const {tags, todo, onlyOpen} = parseQuery(query)
  const regexp = createRegexps()

  const matchesTags = anyOf(tags, ({operand, comparison}) => {
    if (comparison) {
      const test = createComparison(comparison.operator, operand, now, regexp)
      return (entry) => {
        const value = entryProperty(entry, comparison.key)
        return (value !== undefined || !comparison.mustExist) && test(value ?? '')
      }
    }
    if (operand.kind === 'word')
      return hasTag((settings) => groupTest(operand.text, settings, regexp))
    const test = regexp(operand.text)
    return hasTag(() => test)
  })

  const matchesTodo = anyOf(todo, ({operand: {kind, text}}) => {
    const test = kind === 'regexp' ? regexp(text) : (keyword: string) => keyword === text
    return ({node}) => node.type === 'headline' && !!node.todoKeyword && test(node.todoKeyword)
  })

  return (entry) =>
    (!onlyOpen || todoTypeOf(entry) === 'todo') && matchesTodo(entry) && matchesTags(entry)
}
