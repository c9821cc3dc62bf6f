// `#+ATTR_HTML: :name value :name value`
import {affiliatedValues, type OrgNode} from 'orga-ast'

/**
 * An element's attributes for a format such as `html`, by name in lower case. An attribute whose
 * value is `nil` is left out, unless `keepNil` is set.
 */
export function readAttributes(
  node: OrgNode,
  format: string,
  {keepNil = false}: {keepNil?: boolean} = {}
): Map<string, string> {
  const lines = 'affiliated' in node ? affiliatedValues(node, `ATTR_${format.toUpperCase()}`) : []
  const [, ...pieces] = lines.join(' ').split(/(?<![^ \t]):([\w-]+)(?![^ \t])/)
  const attributes = new Map<string, string>()
  for (let index = 0; index < pieces.length; index += 2) {
    const value = pieces[index + 1]?.trim() ?? ''
    if (keepNil || value !== 'nil')
      attributes.set(pieces[index]?.toLowerCase() ?? '', value === '""' ? '' : value)
  }
  return attributes
}
