import {splitWords} from 'orga-elisp/strings'

/** The definition of a TODO keyword. */
export interface TodoKeyword {
  name: string
  type: 'todo' | 'done'
  /** The `w` of `WAIT(w@/!)`. */
  shortcut?: string
  /** What is logged when an entry gets this keyword. */
  onEnter?: 'time' | 'note'
  /** What is logged when an entry loses this keyword. */
  onLeave?: 'time' | 'note'
}

const KEYS = ['TYP_TODO', 'TODO', 'SEQ_TODO']

/**
 * Returns whether `key` is `TODO`, `SEQ_TODO` or `TYP_TODO`, the keywords that define a sequence.
 */
export const isTodoKey = (key: string): boolean => KEYS.includes(key)

function readKeyword(word: string, type: TodoKeyword['type']): TodoKeyword {
  const open = word.endsWith(')') ? word.indexOf('(') : -1
  if (open < 0) return {name: word, type}
  const keyword: TodoKeyword = {name: word.slice(0, open), type}
  const [, shortcut, enter, leave] =
    /^([^!@/)])?([!@])?(?:\/([!@]))?/.exec(word.slice(open + 1)) ?? []
  if (shortcut) keyword.shortcut = shortcut
  if (enter) keyword.onEnter = enter === '@' ? 'note' : 'time'
  if (leave) keyword.onLeave = leave === '@' ? 'note' : 'time'
  return keyword
}

/** Without a bar, the last keyword is the done one. */
function readSequence(line: string): TodoKeyword[] {
  const words = splitWords(line)
  const firstDone = words.includes('|') ? words.indexOf('|') : words.length - 1
  return words.flatMap((word, index) =>
    word === '|' ? [] : readKeyword(word, index < firstDone ? 'todo' : 'done')
  )
}

const defaultSequence = (): TodoKeyword[] => [
  {name: 'TODO', type: 'todo'},
  {name: 'DONE', type: 'done'}
]

type Lines = ReadonlyArray<{key: string; value: string}>

/** Emacs puts `#+TYP_TODO` first, and `#+SEQ_TODO` last. */
export const todoLines = (keywords: Lines): string[] =>
  keywords
    .filter(({key}) => isTodoKey(key))
    .sort((a, b) => KEYS.indexOf(a.key) - KEYS.indexOf(b.key))
    .map(({value}) => value)

/**
 * Returns the TODO sequences that a list of `{key, value}` keywords defines. Each is a list of
 * definitions as `todoKeywordOf` returns them. If the keywords define none, it uses `fallback`,
 * whose default is `['TODO | DONE']`.
 */
export function todoSequences(keywords: Lines, fallback?: readonly string[]): TodoKeyword[][] {
  const own = todoLines(keywords)
  return (own.length > 0 ? own : fallback)?.map(readSequence) ?? [defaultSequence()]
}

/**
 * Returns the definition of a TODO keyword, or `undefined`. If two keywords have the same name, it
 * returns the first.
 *
 * For `WAIT(w@/!)`, the definition is
 * `{name: 'WAIT', type: 'todo', shortcut: 'w', onEnter: 'note', onLeave: 'time'}`. The last two
 * fields say what is logged when an entry gets and loses the keyword.
 */
export function todoKeywordOf(
  {todo}: {todo: TodoKeyword[][]},
  name: string | undefined
): TodoKeyword | undefined {
  return indexOf(todo).get(name)?.[0]
}

/**
 * Returns `todo` or `done`, depending on the headline's `todoKeyword`. It returns `undefined` if
 * the headline has no keyword, or one that the document does not declare.
 */
export function todoTypeOf(
  {todoKeyword}: {todoKeyword?: string | undefined},
  {todo}: {todo: TodoKeyword[][]}
): TodoKeyword['type'] | undefined {
  const definitions = todoKeyword ? indexOf(todo).get(todoKeyword) : undefined
  return definitions && (definitions.some(({type}) => type === 'done') ? 'done' : 'todo')
}

/** Settings are a snapshot that does not change, so an index of them cannot become outdated. */
const indexes = new WeakMap<TodoKeyword[][], Map<string | undefined, TodoKeyword[]>>()

function indexOf(todo: TodoKeyword[][]): Map<string | undefined, TodoKeyword[]> {
  let index = indexes.get(todo)
  if (!index) {
    index = new Map()
    for (const keyword of todo.flat()) {
      const same = index.get(keyword.name) ?? []
      if (!same.some(({type}) => type === keyword.type)) index.set(keyword.name, [...same, keyword])
    }
    indexes.set(todo, index)
  }
  return index
}
