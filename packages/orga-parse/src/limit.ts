import type {Point} from 'unist'
import {VFileMessage} from 'vfile-message'

/** Much deeper than real documents, and shallow enough that no tree walker overflows the stack. */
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
