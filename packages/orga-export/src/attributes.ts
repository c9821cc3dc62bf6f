// Reads lines such as `#+ATTR_HTML: :name value :name value`.
import {affiliatedValues, type OrgNode} from 'orga-ast'

/**
 * Reads an element's `#+ATTR_` lines for a format such as `html`.
 *
 * @param options With `keepNil`, attributes with the value `nil` are kept. Default: `false`.
 * @returns The attributes by name, in lower case.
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
