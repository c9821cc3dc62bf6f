// What Lisp can ask about the document: its file, its properties, and the results of its blocks.
import {isCons, itemsOf, type Lisp, nameOf, printLisp, stringOf} from 'orga-elisp'
import {basename, dirname} from 'orga-elisp/file-names'
import {Interruption, UnsupportedError, work} from 'orga-elisp/runtime'
import {reasonOf} from 'orga-meter'
import type {Job} from '../language.js'
import type {ReferenceOptions} from '../options.js'
import {pathFrom} from '../paths.js'
import {Refusal, type Steps} from '../steps.js'
import {type Value, valueText} from '../value.js'
import type {Site} from './document.js'
import {entryFunctions} from './entry.js'

export function lispVariables({document: {path}, locals}: Site, options: ReferenceOptions) {
  return {
    ...(path && {'buffer-file-name': path, 'default-directory': dirname(path) || './'}),
    'user-emacs-directory': '~/.emacs.d/',
    ...options.lispVariables,
    ...locals
  }
}

export function lispFunctions(site: Site, options: ReferenceOptions): Job['lispFunctions'] {
  const {entry, document} = site
  const {environment, exists, home} = options
  const known = (name: string) => () => {
    const variables: Record<string, Lisp | undefined> = lispVariables(site, options)
    const value = variables[name]
    if (value === undefined) throw new UnsupportedError(`the value of \`${name}\``)
    return value
  }
  function expand(name: Lisp, folder: Lisp = null): string {
    const base = `${pathFrom(document.path, stringOf(folder ?? '.'), home)}/`
    const path = pathFrom(base, stringOf(name), home)
    return stringOf(name).endsWith('/') && path !== '/' ? `${path}/` : path
  }
  return {
    'buffer-file-name': known('buffer-file-name'),
    'system-name': known('system-name'),
    'user-login-name': known('user-login-name'),
    'buffer-name': () => basename(stringOf(known('buffer-file-name')())),
    'expand-file-name': expand,
    'file-exists-p'(name) {
      if (!exists) throw new UnsupportedError('a way to look for files')
      const path = expand(name)
      try {
        return exists(path) || null
      } catch (error) {
        throw new Refusal('cannot-read', `Cannot look for \`${path}\`: ${reasonOf(error)}`)
      }
    },
    getenv(name) {
      const key = stringOf(name)
      if (environment) return Object.hasOwn(environment, key) ? (environment[key] ?? null) : null
      if (key === 'HOME' && home) return home
      throw new UnsupportedError(`the environment variable \`${key}\``)
    },
    ...entryFunctions(entry),
    'org-trim': (text) => stringOf(text).trim()
  }
}

/** `(org-sbe name (n 4) (word $"elm"))` as the reference `name(n=4, word="elm")`. */
function toReference([name = null, ...rest]: Lisp[]): string {
  const header = typeof rest[0] === 'string' ? rest.shift() : ''
  const given = rest.map((binding) => {
    const [variable = null, ...items] = itemsOf(binding)
    const values = items.flatMap((item, index) => {
      if (nameOf(item) === '$') return []
      return printLisp(item, {readably: isCons(item) || nameOf(items[index - 1]) === '$'})
    })
    return `${printLisp(variable)}=${values.length > 1 ? `'(${values.join(' ')})` : (values[0] ?? '')}`
  })
  return `${printLisp(name)}${header ? `[${header}]` : ''}(${given.join(', ')})`
}

export type Macros = Job['lispFunctions']

class Missing extends Interruption {
  constructor(readonly reference: string) {
    super()
  }
}

/**
 * Lisp cannot wait for a block. So `task` is interrupted at each `org-sbe` whose result is not
 * known, and starts again once it is. It must change nothing before its last call.
 */
export function* withBlockResults<Result>(
  task: (macros: Macros) => Result,
  resolve: (reference: string) => Steps<Value | Error>
): Steps<Result> {
  const results = new Map<string, Value | Error>()
  const macros: Macros = {
    'org-sbe'(...operands) {
      const reference = toReference(operands)
      const result = results.get(reference)
      if (result === undefined) throw new Missing(reference)
      if (result instanceof Error) throw result
      return valueText(result).trim()
    }
  }
  for (;;) {
    try {
      return task(macros)
    } catch (error) {
      if (!(error instanceof Missing)) throw error
      // Each start goes over the earlier calls again.
      work(results.size)
      results.set(error.reference, yield* resolve(error.reference))
    }
  }
}
