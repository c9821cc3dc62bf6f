import type {Grammar} from '../grammar.js'
import {matchEnd} from '../match.js'

const BULLET = /(?:[-+*]|(?:\d+|[A-Za-z])[.)])(?![^ \t])/y

/** Returns the index after a bullet that starts at `start`, or 0. */
export function matchBullet({alphabeticalLists}: Grammar, text: string, start: number): number {
  // Letters come after the digits and the other bullets.
  return alphabeticalLists || text.charAt(start) <= '9' ? matchEnd(BULLET, text, start) : 0
}
