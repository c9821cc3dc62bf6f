import type {State} from '../state.js'
import {COOKIE} from '../text.js'
import {each, type Three} from '../versions.js'

/** The merge of one entry's own text. */
export interface EntryState extends State {
  /** Without a base, what only one side has may as well be old as new. */
  hasBase: boolean
  /** Whether its cookies will be counted again. */
  isCounted: boolean
  /** How many of the disputes were about the text below its properties. */
  textDisputes: number
  hasStaleTable: boolean
}

export function entryState(state: State, hasBase: boolean, isCounted = false): EntryState {
  return {...state, disputes: 0, textDisputes: 0, hasBase, isCounted, hasStaleTable: false}
}

/**
 * Cookies that will be counted again are no reason for a conflict. So each becomes the one that ours
 * or else the base has in its place, if that is of the same kind.
 */
export function withSameCookies({isCounted}: EntryState, texts: Three<string>): Three<string> {
  if (!isCounted) return texts
  const models = [texts.ours, texts.base].map((text) => text.match(COOKIE) ?? [])
  return each(texts, (text) => {
    let index = 0
    return text.replace(COOKIE, (own) => {
      const cookies = models.map((list) => list[index])
      index++
      return cookies.find((cookie) => cookie?.includes('%') === own.includes('%')) ?? own
    })
  })
}
