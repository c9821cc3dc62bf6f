// When each side finishes one of two tasks, both write `[1/2]`, and the result must have `[2/2]`.

import type {Syntax} from 'orga-ast'
import {updateCookies} from 'orga-edit'
import {stringify} from 'orga-stringify'
import {COOKIE, treeOf} from '../text.js'
import {each, leadingSide, SIDES, type Three} from '../versions.js'
import {type Entry, readEntries} from './entries.js'
import type {Identity} from './identify.js'
import type {EntryTraits} from './traits.js'

type Text = Pick<Entry, 'heading' | 'body'>

const cookiesIn = (entry: Text | undefined) =>
  (entry && (entry.heading + entry.body).match(COOKIE)?.join('')) ?? ''

export interface Counted {
  identities: Set<Identity>
  /** It says which keywords mean that a task is done. */
  syntax: Syntax
}

/** Returns the entries with their cookies counted again. A body that cannot matter is left out. */
export function recount(entries: Text[], syntax: Syntax): Text[] {
  const matters = (entry: Text) => cookiesIn(entry) !== '' || /#\+|COOKIE_DATA/i.test(entry.body)
  const text = entries.map((entry) => entry.heading + (matters(entry) ? entry.body : '')).join('')
  const tree = treeOf(text, syntax)
  if (!tree) return []
  updateCookies(tree)
  return readEntries(stringify(tree), syntax)
}

/**
 * The entries whose cookies are to be counted again. A cookie that was wrong on one side may be
 * kept by hand, as in `Read the book [30/200]`, and is merged as text.
 */
export function findCounted(
  all: Identity[],
  files: Three<Entry[]>,
  {subtree}: EntryTraits,
  syntax: Syntax
): Counted {
  let counted = all.filter((identity) => {
    if (!identity.ours || !identity.theirs) return false
    if (leadingSide(each(identity, (entry) => entry && subtree(entry)))) return false
    const {base, ours, theirs} = each(identity, cookiesIn)
    return ours !== base || theirs !== base
  })
  for (const side of SIDES) {
    if (counted.length === 0) break
    const right = recount(files[side], syntax)
    const isRight = new Set<Entry | undefined>(
      files[side].filter((entry, index) => cookiesIn(entry) === cookiesIn(right[index]))
    )
    counted = counted.filter((identity) => isRight.has(identity[side]))
  }
  return {identities: new Set(counted), syntax}
}
