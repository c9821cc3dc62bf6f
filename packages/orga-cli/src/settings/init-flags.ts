// The flags that choose a filter or a theme from the `init.org` of --init.
import type {Query} from 'orga-query'
import {UsageError} from '../command.js'
import type {Settings} from './types.js'

export const FILTER_FLAG = {
  filter: {value: 'NAME', help: 'Show only the entries that pass this filter of --init'}
}

export const THEME_FLAG = {
  theme: {value: 'NAME', help: 'Use this theme of --init in place of the built-in stylesheet'}
}

function choose<Value>(
  kind: string,
  name: string,
  known: ReadonlyMap<string, Value> | undefined,
  {init}: Settings
): Value {
  if (!init || !known) throw new UsageError(`--${kind} needs --init with the file that defines it`)
  const value = known.get(name)
  if (value !== undefined) return value
  const names = Array.from(known.keys(), (each) => `\`${each}\``).join(', ') || 'none'
  throw new UsageError(`${init.path} has no ${kind} \`${name}\`; it has ${names}`)
}

/** The queries of --match and --filter, which an entry must both satisfy. */
export function queriesOf(
  {match, filter}: {match?: string | undefined; filter?: string | undefined},
  settings: Settings
): Query | Query[] | undefined {
  if (filter === undefined) return match
  return [...(match ? [match] : []), choose('filter', filter, settings.init?.filters, settings)]
}

/** The CSS of --theme. */
export function themeOf(
  {theme, css}: {theme?: string | undefined; css?: string | undefined},
  settings: Settings
): string | undefined {
  if (theme === undefined) return undefined
  if (css !== undefined) throw new UsageError('--theme and --css exclude each other')
  return choose('theme', theme, settings.init?.themes, settings)
}
