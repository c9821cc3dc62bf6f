import type {OrgNode} from 'orga-ast'

/** Sorts by keys that are computed once. Equal ones keep their order. */
export function sortBy<Each>(
  all: readonly Each[],
  keyOf: (each: Each) => string | number,
  reverse?: boolean
): Each[] {
  return all
    .map((each) => ({each, key: keyOf(each)}))
    .sort((a, b) => (reverse ? -1 : 1) * (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({each}) => each)
}

/** Gives each node of `sorted` the blank lines of the one that had its place. */
export function keepSpacing(original: readonly OrgNode[], sorted: readonly OrgNode[]): void {
  const spacing = original.map(({raws}) => raws?.blank)
  sorted.forEach((node, index) => {
    const blank = spacing[index]
    if (blank) node.raws = {...node.raws, blank}
    else delete node.raws?.blank
  })
}
