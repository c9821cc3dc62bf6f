import {
  type Headline,
  type Keyword,
  type OrgObject,
  type Root,
  rememberProperties,
  toDateTime
} from 'orga-ast'
import {basename} from 'orga-elisp/file-names'
import {groupBy} from 'orga-elisp/sequences'
import {formatTimeString} from 'orga-elisp/time'
import {createResolver, type Resolver} from 'orga-links'
import type {Meter} from 'orga-meter'
import {parseObjects} from 'orga-parse'
import {headingProperty} from 'orga-query/heading-properties'
import type {Context} from './options.js'

/** Returns Org text, or throws to say why it cannot. */
export type Definition = (values: string[], entry: Root | Headline) => string

const isLisp = (template: string) => /^\(eval\b/.test(template)

function fromTemplate(template: string, meter: Meter): Definition {
  return (values) => {
    if (isLisp(template))
      throw new Error('it is written in Lisp, and an export does not run Lisp macros')
    meter.work(template.length / 10)
    return template.replace(/\$(\d+)/g, (_, number: string) => {
      const value = values[Math.max(0, Number(number) - 1)] ?? ''
      // The result could be too long for a string before it is counted as output.
      meter.work(3 + value.length / 2)
      return value
    })
  }
}

function counters(): Definition {
  const counts = new Map<string, number>()
  return ([name = '', action = '']) => {
    const step = action.trim()
    const last = counts.get(name.trim())
    const count =
      step === ''
        ? (last ?? 0) + 1
        : step === '-'
          ? (last ?? 1)
          : /^\d+$/.test(step)
            ? Number(step)
            : 1
    counts.set(name.trim(), count)
    return String(count)
  }
}

function builtIn(
  tree: Root,
  lines: readonly Keyword[],
  options: Context
): Record<string, Definition> {
  const values = new Map(
    Array.from(
      groupBy(lines, ({key}) => key),
      ([key, all]) => [key, all.map(({value}) => value).join(' ')]
    )
  )
  const keyword = (key = '') => values.get(key.trim().toUpperCase()) ?? ''
  const {own} = rememberProperties()
  let dateObjects: OrgObject[] | undefined
  const time: Definition = ([format = '']) =>
    formatTimeString(
      format,
      typeof options.now === 'string' ? toDateTime(options.now) : (options.now ?? new Date())
    )
  let resolver: Resolver | undefined

  return {
    keyword: ([key]) => keyword(key),
    title: () => keyword('TITLE'),
    author: () => keyword('AUTHOR'),
    email: () => keyword('EMAIL'),
    date([format]) {
      dateObjects ??= parseObjects(keyword('DATE'))
      const [stamp, more] = dateObjects
      const start = stamp?.type === 'timestamp' && !more && stamp.start
      return format?.trim() && start ? formatTimeString(format, start) : keyword('DATE')
    },
    time,
    'modification-time': time,
    'input-file': () => basename(options.file?.path ?? ''),
    results: ([value = '']) => value,
    n: counters(),
    property([key = '', search], entry) {
      let node: Root | Headline | undefined = entry
      if (search?.trim()) {
        resolver ??= createResolver(tree)
        node = resolver.find(search.trim())?.entry
      }
      if (!node) throw new Error(`no entry matches \`${search?.trim()}\``)
      return headingProperty(node, key.trim(), tree.syntax) ?? own(node, key.trim()) ?? ''
    }
  }
}

/**
 * The file's macros override the caller's, which override the built-in ones. If the file defines a
 * name twice, the first line counts. A Lisp macro overrides nothing, so that the caller can supply
 * a replacement for it.
 */
export function defineMacros(
  tree: Root,
  lines: readonly Keyword[],
  options: Context
): Map<string, Definition> {
  const definitions = new Map(Object.entries(builtIn(tree, lines, options)))
  for (const [name, macro] of Object.entries(options.macros ?? {})) {
    definitions.set(
      name.toLowerCase(),
      typeof macro === 'string' ? fromTemplate(macro, options.limits) : (values) => macro(...values)
    )
  }
  for (const {value} of lines.filter(({key}) => key === 'MACRO').reverse()) {
    const [, name, template = ''] = /^(\S+)\s*(.*)/s.exec(value) ?? []
    const key = name?.toLowerCase()
    if (key && !(isLisp(template) && definitions.has(key)))
      definitions.set(key, fromTemplate(template, options.limits))
  }
  return definitions
}
