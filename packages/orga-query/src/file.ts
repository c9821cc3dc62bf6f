import type {OrgNode, Root} from 'orga-ast'
import {
  attempt,
  createMeter,
  type LimitOptions,
  type Meter,
  type Reporter,
  sizeOf
} from 'orga-meter'

/** A `VFile`, or an object with only a `path`. */
export interface SourceFile {
  /** The file's name is the category where the file sets none. */
  path?: string | undefined
  message?(
    reason: string,
    options: {source: string; ruleId: string; place: OrgNode['position']}
  ): unknown
}

export const source = 'orga-query'

const canReport = (file: SourceFile | undefined): file is SourceFile & Reporter =>
  typeof file?.message === 'function'

export const reporterOf = (file: SourceFile | undefined): Reporter | undefined =>
  canReport(file) ? file : undefined

/**
 * Runs a query on a meter. If it exceeds the limits, the result is empty and the file gets a
 * message. Without a file to report to, it throws.
 */
export function runQuery<Result>(
  tree: Root,
  {file, limits}: LimitOptions & {file?: SourceFile | undefined},
  run: (meter: Meter) => Result[]
): Result[] {
  const meter = createMeter(limits, () => sizeOf(tree))
  // Among many files, an error has to say which one is past the limits.
  const action = file?.path ? `query \`${file.path}\`` : 'query the document'
  return attempt(meter, {file: reporterOf(file), source, action}, () => run(meter)) ?? []
}
