import type {Point} from 'unist'
import {VFileMessage} from 'vfile-message'

/** Far beyond real use, and far from the end of the call stack for every tree walker. */
export const MAX_DEPTH = 200

export function tooDeep(place: Point): VFileMessage {
  const message = new VFileMessage(`Cannot read markup nested more than ${MAX_DEPTH} levels deep`, {
    place,
    ruleId: 'nesting-limit',
    source: 'orga-parse'
  })
  message.fatal = true
  return message
}
