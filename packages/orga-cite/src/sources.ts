// Reads the bibliography files of a document, through the same `read` as its includes.
import type {Keyword} from 'orga-ast'
import {isAbsolute, relativePath, resolvePath} from 'orga-elisp/file-names'
import type {Context} from 'orga-export'
import {LimitError, reasonOf} from 'orga-meter'
import type {Job, Options, Source} from './types.js'

/** Returns nothing if there is no such file, and throws if it may not be read. */
export function readFile({read}: Context, path: string, name = path): string | undefined {
  if (/^[a-z]{2,}:\/\//i.test(name)) throw new Error('URLs are not fetched')
  return read?.(path)
}

/** A file that may not be read is left out, so that no later program is told to read it. */
export function readSources(
  lines: readonly Keyword[],
  {bibliography = []}: Options,
  context: Context,
  warn: Job['warn']
): Source[] {
  const from = context.file?.path ?? ''
  const own = lines.map((line): Source => {
    const name = line.value.replace(/^"(.*)"$/, '$1')
    return {path: resolvePath(from, name), name, line}
  })
  const shared = [bibliography].flat().map((given): Source => {
    const file = typeof given === 'string' ? {path: given} : given
    const isRelated = isAbsolute(file.path) === isAbsolute(from)
    return {...file, name: isRelated ? relativePath(from, file.path) : file.path}
  })

  const sources = new Map<string, Source>()
  const texts = new Set<string>()
  for (const source of [...own, ...shared]) {
    if (sources.has(source.path)) continue
    const refuse = (why: string) =>
      warn(
        source.line,
        `Cannot read the bibliography \`${source.name}\`: ${why}`,
        'missing-bibliography'
      )
    try {
      const text = source.text ?? readFile(context, source.path, source.name)
      if (text === undefined)
        refuse(context.read ? 'there is no such file' : 'there is no `read` option')
      else {
        // One file can have many paths, but its size raises the limits only once.
        if (texts.has(text)) {
          context.limits.work(text.length / 10)
          continue
        }
        texts.add(text)
        context.limits.input(text.length)
      }
      sources.set(source.path, {...source, text})
    } catch (error) {
      if (error instanceof LimitError) throw error
      refuse(reasonOf(error))
    }
  }
  return [...sources.values()]
}
