/**
 * Returns a `Map` from each key that `keyOf(item)` returns to the items with that key, in their
 * original order. It is in `orga-elisp/sequences`.
 */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return groups
}

/**
 * Returns a function that calls `compute` only once for each argument, and afterwards returns the
 * same result. It is in `orga-elisp/sequences`.
 */
export function remember<Value, Key = void>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key) as Value
  }
}
