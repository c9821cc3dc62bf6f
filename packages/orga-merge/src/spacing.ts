import {each, NAMES, spelling, type Versions} from './versions.js'

/** An entry or an item, with the blank lines around it. */
export interface Spaced {
  before: string
  after: string
}

/**
 * Returns the blank lines between two neighbours. These are the lines after the first, or those
 * before the second if no version has both.
 */
export function gapBetween(first: Versions<Spaced>, second: Versions<Spaced> | undefined): string {
  const areStrangers = second && !NAMES.some((name) => first[name] && second[name])
  const gaps = areStrangers ? each(second, (it) => it?.before) : each(first, (it) => it?.after)
  return spelling(gaps, '')
}
