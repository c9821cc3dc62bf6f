import type {OrgNode, Root} from 'orga-ast'

/** A `VFile`, or as much of one as there is. */
export interface SourceFile {
  /** The file's name is the category where the file sets none. */
  path?: string | undefined
  message?(
    reason: string,
    options: {source: string; ruleId: string; place: OrgNode['position']}
  ): unknown
}

/** A tree, alone or with the file that it came from. */
export type Source = Root | {tree: Root; file?: SourceFile | undefined}

export function readSources(sources: Source | readonly Source[]) {
  return [sources]
    .flat()
    .map((source) => ('tree' in source ? source : {tree: source, file: undefined}))
}
