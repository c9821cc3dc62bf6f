// What Lisp can ask about the entry that its block is in.
import {type Entry, type Headline, inheritedProperty, inheritedTags, propertyOf} from 'orga-ast'
import {type Lisp, list, stringOf} from 'orga-elisp'
import {UnsupportedError} from 'orga-elisp/runtime'
import {stringify} from 'orga-stringify'
import type {Job} from '../language.js'

/** Org computes these, so no drawer has the answer. */
const COMPUTED =
  /^(ALLTAGS|BLOCKED|CATEGORY|CLOCKSUM.*|CLOSED|DEADLINE|FILE|PRIORITY|SCHEDULED|TIMESTAMP.*)$/

const titleOf = ({children: [title]}: Headline) => stringify(title).trim()

const tagsOf = ({tags}: Headline) => (tags?.length ? `:${tags.join(':')}:` : null)

const levelOf = ({parent}: Entry): bigint => (parent ? levelOf(parent) + 1n : 0n)

function checkHere(place: Lisp): void {
  if (place !== null) throw new UnsupportedError('a way to ask about another entry')
}

export function entryFunctions(entry: Entry): Job['lispFunctions'] {
  const headline = entry.node.type === 'headline' ? entry.node : undefined
  return {
    point: () => null,
    'org-entry-get'(place, name, inherits = null) {
      checkHere(place)
      const key = stringOf(name).toUpperCase()
      if (key === 'ITEM') return headline ? titleOf(headline) : null
      if (key === 'TODO') return headline?.todoKeyword ?? null
      if (key === 'TAGS') return headline ? tagsOf(headline) : null
      const value = inherits === null ? propertyOf(entry.node, key) : inheritedProperty(entry, key)
      if (value === undefined && COMPUTED.test(key))
        throw new UnsupportedError(`the property \`${key}\``)
      return value ?? null
    },
    'org-get-todo-state': () => headline?.todoKeyword ?? null,
    'org-get-tags'(place = null, isLocal = null) {
      checkHere(place)
      return list(isLocal === null ? inheritedTags(entry) : (headline?.tags ?? []))
    },
    'org-heading-components'() {
      if (!headline) throw new Error('the block is before the first headline')
      const {todoKeyword = null, priority} = headline
      const code = priority ? BigInt(priority.charCodeAt(0)) : null
      const level = levelOf(entry)
      return list([level, level, todoKeyword, code, titleOf(headline), tagsOf(headline)])
    }
  }
}
