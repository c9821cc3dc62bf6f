/**
 * Returns a `Set` of the tags and, for each tag that names a group, its members at any depth. Pass
 * `settings.tagGroups` as `groups`.
 */
export function expandGroups(tags: readonly string[], groups: Map<string, string[]>): Set<string> {
  const all = new Set(tags)
  for (const tag of all) for (const member of groups.get(tag) ?? []) all.add(member)
  return all
}
