import type {Headline, Root} from 'orga-ast'
import {locateHeadline} from './context.js'
import {addLog, loggingOf} from './log.js'
import {type LogOptions, nowOf, stampText} from './options.js'
import {refuse} from './refuse.js'

/**
 * Adds a dated note to an entry's log.
 *
 * @throws If the note is empty.
 */
export function addNote(
  tree: Root,
  headline: Headline,
  note: string,
  options: Omit<LogOptions, 'note'> = {}
): void {
  const entry = locateHeadline(tree, headline)
  if (!note?.trim()) refuse(headline, 'the note is empty')
  addLog(entry, loggingOf(entry, options), `Note taken on ${stampText(nowOf(options))}`, note)
}
