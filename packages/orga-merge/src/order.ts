// Merges the order of things that have an identity, such as entries, items or tags.

import {eachGap, indexesOf, inOrder} from './sequences.js'
import {each, NAMES, otherSide, SIDES, type Side, type Three} from './versions.js'

export interface OrderRules<Item> {
  /** Whether an item is in the result. */
  belongs(item: Item): boolean
  /** Called if the sides have made moves that contradict each other. */
  contest(): Side
  /** Join what both have added in one place. Default: ours first. */
  join?: ((ours: Item[], theirs: Item[]) => Item[]) | undefined
}

/** For each item that a side has added or moved, the place in the base that it stands before. */
function slotsOf<Item>(list: Item[], base: Map<Item, number>): Map<Item, number> {
  const slots = new Map<Item, number>()
  const still = inOrder(list, (item) => base.get(item))
  eachGap(still, [list.length, base.size], ([from, to], [, slot]) => {
    if (from < to) for (const item of list.slice(from, to)) slots.set(item, slot)
  })
  return slots
}

/** Whether two neighbours on one side have changed places, although the other did not ask for it. */
function contradicts<Item>(order: Item[], lists: Three<Item[]>): boolean {
  const [places, indexes] = [indexesOf(order), each(lists, indexesOf)]
  return SIDES.some((side) => {
    const items = lists[side].filter(
      (item) => places.has(item) && NAMES.every((name) => indexes[name].has(item))
    )
    return items.slice(1).some((item, index) => {
      const follows = (map: Map<Item, number>) =>
        (map.get(item) ?? 0) > (map.get(items[index] as Item) ?? 0)
      return !follows(places) && (!follows(indexes.base) || follows(indexes[otherSide(side)]))
    })
  })
}

/** Returns the items in an order that has the additions and the moves of both sides. */
export function mergeOrder<Item>(lists: Three<Item[]>, rules: OrderRules<Item>): Item[] {
  const {belongs, join = (ours, theirs) => ours.concat(theirs)} = rules
  const base = indexesOf(lists.base)
  const slots = {ours: slotsOf(lists.ours, base), theirs: slotsOf(lists.theirs, base)}
  const runs = new Map<number, Record<Side, Item[]>>()
  for (const side of SIDES) {
    for (const [item, slot] of slots[side]) {
      if (!belongs(item) || (slots.ours.get(item) ?? slot) !== slot) continue
      const run = runs.get(slot) ?? {ours: [], theirs: []}
      runs.set(slot, run)
      run[side].push(item)
    }
  }

  const isOld = (item: Item) => base.has(item)
  const order: Item[] = []
  function addRun({ours, theirs}: Record<Side, Item[]>, slot: number): void {
    const inTheirs = indexesOf(theirs)
    const shared = inOrder(ours, (item) => inTheirs.get(item))
    eachGap(shared, [ours.length, theirs.length], (left, right, pair) => {
      const mine = ours.slice(...left)
      const other = theirs.slice(...right).filter((item) => !slots.ours.has(item))
      // What was appended stays last, and what was prepended first, when the others are sorted.
      const [first, second] = slot === 0 ? [other, mine] : [mine, other]
      const isSwapped = !first.some(isOld) && second.some(isOld)
      for (const item of isSwapped ? other.concat(mine) : join(mine, other)) order.push(item)
      if (pair) order.push(ours[pair[0]] as Item)
    })
  }
  for (let slot = 0; slot <= base.size; slot++) {
    const [run, item] = [runs.get(slot), lists.base[slot]]
    if (run) addRun(run, slot)
    if (item !== undefined && belongs(item) && !slots.ours.has(item) && !slots.theirs.has(item))
      order.push(item)
  }

  const haveMoved = SIDES.every((side) => [...slots[side].keys()].some(isOld))
  if (!haveMoved || !contradicts(order, lists)) return order
  // The winner's order holds, and takes in what only the loser has.
  const winner = rules.contest()
  const [kept, lost] = [lists[winner], lists[otherSide(winner)]]
  const places = indexesOf(kept)
  const moved = slotsOf(lost, places)
  const theirs = lost.filter((item) => !(places.has(item) && moved.has(item)))
  return mergeOrder({base: kept, ours: kept, theirs}, rules)
}
