// Parses with a given grammar. orga-stringify uses this to check what it has written.
import type {OrgObject, Root} from 'orga-ast'
import type {Point} from 'unist'
import type {Grammar} from './grammar.js'
import {STANDARD} from './objects/allowed.js'
import {createScanner, readObjects} from './objects/index.js'
import type {Allowed} from './objects/scanner.js'
import {readOutline} from './outline.js'
import {createState} from './start.js'

const onOneLine = (offset: number): Point => ({line: 1, column: offset + 1, offset})

export function parseObjects(
  text: string,
  grammar: Grammar,
  allowed: Allowed = STANDARD
): OrgObject[] {
  return readObjects(createScanner({grammar, locate: onOneLine}, text, 0, 0), allowed)
}

/** Parses a document with the given grammar, and ignores the settings in the text. */
export function parseWith(text: string, grammar: Grammar): Root {
  return readOutline(createState(text, grammar))
}
