/** Whether one letter was added, left out, changed, or swapped with its neighbour. */
function isTypo(typed: string, known: string): boolean {
  if (typed === known || Math.abs(typed.length - known.length) > 1) return false
  let at = 0
  while (typed[at] === known[at]) at++
  const isSwapped = typed[at] === known[at + 1] && typed[at + 1] === known[at]
  const same = (from: number, to: number) => typed.slice(at + from) === known.slice(at + to)
  return same(1, 1) || same(1, 0) || same(0, 1) || (isSwapped && same(2, 2))
}

/**
 * The known word of which this one is a typo. Extensions of Org add names of their
 * own, so a name that is merely unknown is no mistake. Very short words are all too much alike.
 */
export const meantFor = (typed: string, known: readonly string[]): string | undefined =>
  typed.length < 3 || known.includes(typed)
    ? undefined
    : known.find((word) => word.length > 2 && isTypo(typed, word))

/** The end of a message that names the word that was meant, if there is one. */
export function suggestion(typed: string, known: readonly string[]): string {
  const meant = meantFor(typed, known)
  return meant ? `; did you mean \`${meant}\`?` : ''
}
