// The three versions of anything, and the choice between them.

export type Side = 'ours' | 'theirs'

export interface Three<Value> {
  base: Value
  ours: Value
  theirs: Value
}

/** One thing, in the versions that have it. */
export type Versions<Value> = Three<Value | undefined>

export const SIDES = ['ours', 'theirs'] as const
export const NAMES = ['base', ...SIDES] as const

export const otherSide = (side: Side): Side => (side === 'ours' ? 'theirs' : 'ours')

export const each = <From, To>(three: Three<From>, map: (value: From) => To): Three<To> => ({
  base: map(three.base),
  ours: map(three.ours),
  theirs: map(three.theirs)
})

/** One field of each version. */
export const part = <Value, Key extends keyof Value>(three: Three<Value>, key: Key) =>
  each(three, (value) => value[key])

/** The side that has all the changes. There is none if the two made different ones. */
export function leadingSide<Value>({base, ours, theirs}: Three<Value>): Side | undefined {
  if (theirs === base || theirs === ours) return 'ours'
  return ours === base ? 'theirs' : undefined
}

/** Merge what is not worth a conflict, such as blanks: ours, unless only theirs has changed. */
export function spelling<Value>({base, ours, theirs}: Versions<Value>, fallback: Value): Value {
  if (ours === undefined || theirs === undefined) return ours ?? theirs ?? fallback
  return ours === base ? theirs : ours
}
