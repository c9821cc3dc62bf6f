import {toText} from 'orga-ast'
import type {Affixes, Cite} from '../citations.js'
import {concat} from '../objects.js'
import type {Job} from '../types.js'

export const hasAffixes = ({prefix, suffix}: Affixes): boolean =>
  toText([...prefix, ...suffix]).trim() !== ''

/** For a form that has room for only one prefix and one suffix, however many keys it has. */
export function mainAffixes(cite: Cite, {warn}: Job): Affixes {
  const [only, more] = cite.references
  if (only && !more)
    return {prefix: concat([cite.prefix, only.prefix]), suffix: concat([only.suffix, cite.suffix])}
  for (const {key, node} of cite.references.filter(hasAffixes)) {
    const reason = `The text around \`@${key}\` is left out: with several keys, this style shows only a common prefix and suffix`
    warn(node, reason, 'dropped-affix')
  }
  return cite
}
