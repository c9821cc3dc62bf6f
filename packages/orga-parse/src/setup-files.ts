import {type Keyword, keywords, type Root} from 'orga-ast'
import {dirname, resolvePath} from 'orga-elisp/file-names'
import {attempt, LimitError, type Meter, reasonOf, report} from 'orga-meter'
import type {VFile} from 'vfile'
import {MAX_DEPTH} from './limit.js'

/** Returns the text of a file, or `undefined` if it does not exist. It may throw to refuse. */
export type Read = (path: string) => string | undefined

interface Loader {
  read: Read
  parse(text: string): Root
  file: VFile | undefined
  meter: Meter
}

/**
 * In steps of the meter. The cost of a keyword also covers the many times that it is read later.
 */
const COST = {file: 5000, keyword: 200}

const source = 'orga-parse'

type Imported = NonNullable<Keyword['imported']>

/** Rewrites a path that is relative to a setup file, so that it is relative to the document. */
const rebase = (value: string, from: string) =>
  value && dirname(from) && !value.includes('://')
    ? resolvePath(from, value.replace(/^"(.*)"$/, '$1'))
    : value

/** Sets `imported` on each `#+SETUPFILE` line, including the keywords of nested setup files. */
export function loadSetupFiles(
  lines: readonly Keyword[],
  {read, parse, file, meter}: Loader
): void {
  // The key is the text, because symbolic links can give one file any number of paths.
  const known = new Map<string, Keyword[]>()
  for (const line of lines) {
    if (line.key !== 'SETUPFILE') continue
    const unit = {
      file,
      source,
      action: `read the setup file \`${line.value}\``,
      place: line.position
    }
    const chain = [resolvePath(undefined, file?.path ?? '')]
    const imported = attempt(meter, unit, () => load(line, line.value, chain, [], ''))
    if (imported?.length) line.imported = imported
  }

  function keywordsIn(text: string): Keyword[] {
    if (!known.has(text)) {
      meter.input(text.length)
      known.set(text, keywords(parse(text)))
    }
    return known.get(text) ?? []
  }

  function load(
    origin: Keyword,
    value: string,
    chain: string[],
    into: Imported,
    from: string
  ): Imported {
    const name = value.replace(/^"(.*)"$/, '$1')
    const refuse = (ruleId: string, why: string) => {
      const reason = `Cannot read the setup file \`${name}\`: ${why}`
      report(file, {source, ruleId, reason, place: origin.position})
      return into
    }
    meter.work(COST.file)
    if (chain.length > MAX_DEPTH) throw new LimitError('setup files are nested too deeply')
    if (/^[a-z]{2,}:\/\//i.test(name)) return refuse('missing-setup-file', 'URLs are not fetched')
    const path = resolvePath(chain.at(-1), name)
    if (chain.includes(path)) return refuse('setup-file-cycle', 'it leads back to itself')
    let text: string | undefined
    let found: Keyword[]
    try {
      text = read(path)
      if (text === undefined) return refuse('missing-setup-file', 'there is no such file')
      found = keywordsIn(text)
    } catch (error) {
      return refuse('missing-setup-file', reasonOf(error))
    }
    meter.work(text.length)
    for (const {key, value} of found) {
      meter.work(COST.keyword)
      if (key === 'SETUPFILE') load(origin, value, [...chain, path], into, resolvePath(from, name))
      else if (key === 'BIBLIOGRAPHY')
        into.push({key, value: rebase(value, resolvePath(from, name))})
      else into.push({key, value})
    }
    return into
  }
}
