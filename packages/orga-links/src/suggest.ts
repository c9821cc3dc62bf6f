import {distance} from 'fastest-levenshtein'

/** Comparisons left for one file, so that thousands of broken links cost no more than a few. */
export interface Effort {
  comparisons: number
}

export const createEffort = (): Effort => ({comparisons: 200_000})

/** The end of a message that names the candidate most like `wanted`, if one is near enough. */
export function suggestion(
  wanted: string,
  candidates: Iterable<string>,
  effort: Effort,
  show: (candidate: string) => string = String
): string {
  if (wanted.length > 200) return ''
  let best: string | undefined
  let least = Math.round(wanted.length / 4) + 1
  for (const candidate of candidates) {
    if (--effort.comparisons < 0) break
    if (Math.abs(candidate.length - wanted.length) >= least) continue
    const edits = distance(wanted.toLowerCase(), candidate.toLowerCase())
    if (edits < least) [best, least] = [candidate, edits]
  }
  return best === undefined ? '' : `; did you mean \`${show(best)}\`?`
}
