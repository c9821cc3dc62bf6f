import {groupBy} from 'orga-elisp/sequences'
import {splitWords} from 'orga-elisp/strings'
import {keywords} from './keywords.js'
import {addProperty} from './properties.js'
import {syntaxInUse} from './syntax.js'
import {type TodoKeyword, todoSequences} from './todo.js'
import type {Root} from './types/document.js'
import type {Keyword} from './types/elements.js'

/** The in-buffer settings of a file. Their keywords may be anywhere in the file. */
export interface Settings {
  /** The sequences of TODO keywords. */
  todo: TodoKeyword[][]
  /** From `#+PRIORITIES`. The defaults are `A`, `C` and `B`. */
  priorities: {highest: string; lowest: string; default: string}
  /** From `#+FILETAGS`. */
  fileTags: string[]
  /** From `#+TAGS: [ group : member member ]`. */
  tagGroups: Map<string, string[]>
  /** From `#+PROPERTY`, by key in upper case. */
  properties: Map<string, string>
  /** From `#+LINK`. */
  linkAbbreviations: Map<string, string>
  /** The words of `#+STARTUP`, in lower case. */
  startup: string[]
  /** From the last `#+CATEGORY`. */
  category?: string
}

function splitFirstWord(text: string): [string, string] {
  const blank = text.search(/[ \t]/)
  return blank < 0 ? [text, ''] : [text.slice(0, blank), text.slice(blank).trim()]
}

function splitAbbreviation(line: string): [string, string] {
  const [, name, replacement = ''] = /^"([^"]+)"[ \t](.*)/.exec(line) ?? []
  return name ? [name, replacement.trim()] : splitFirstWord(line)
}

function readTagGroups(lines: string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  const words = lines.flatMap(splitWords).map((word) => word.replace(/(?<=.)\(.\)$/u, ''))
  let members: string[] | undefined
  for (const [index, word] of words.entries()) {
    const name = words[index - 1]
    if (word === ':' && name && /^[[{]$/.test(words[index - 2] ?? '')) {
      members = groups.get(name) ?? []
      groups.set(name, members)
    } else if (word === ']' || word === '}') members = undefined
    else members?.push(word)
  }
  return groups
}

/**
 * Returns the `Settings` that the keywords of a document define. They are a snapshot, so call it
 * again after you change a keyword.
 */
export const readSettings = (tree: Root): Settings => settingsFrom(keywords(tree), tree)

/**
 * Works like `readSettings`, but reads the given list of `keyword` nodes. `tree` only supplies the
 * TODO keywords that apply if the list defines none.
 */
export function settingsFrom(lines: readonly Keyword[], tree: Root): Settings {
  const byKey = groupBy(lines, ({key}) => key)
  const values = (key: string) => byKey.get(key)?.map(({value}) => value) ?? []

  // A caller without type checks may pass a headline.
  const syntax = tree.type === 'root' ? tree.syntax : syntaxInUse(tree)
  const properties = new Map<string, string>()
  for (const [key, value] of values('PROPERTY').map(splitFirstWord)) {
    if (value) addProperty(properties, key, value)
  }

  const priorities = splitWords(values('PRIORITIES')[0] ?? '')
  const [highest = 'A', lowest = 'C', usual = 'B'] = priorities.length > 2 ? priorities : []
  const category = values('CATEGORY').at(-1)

  return {
    todo: todoSequences(lines, syntax?.todoKeywords),
    priorities: {highest, lowest, default: usual},
    fileTags: [...new Set(values('FILETAGS').flatMap((line) => line.match(/[^\s:]+/g) ?? []))],
    tagGroups: readTagGroups(values('TAGS')),
    properties,
    linkAbbreviations: new Map(
      values('LINK')
        .map(splitAbbreviation)
        .filter(([, replacement]) => replacement)
    ),
    startup: values('STARTUP').flatMap((line) => splitWords(line.toLowerCase())),
    ...(category && {category})
  }
}

/**
 * Returns whether `#+STARTUP: odd` is in effect. With it, each level has two stars more than the
 * level above.
 */
export const hasOddLevels = ({startup}: Settings): boolean =>
  startup.findLast((word) => word === 'odd' || word === 'oddeven') === 'odd'
