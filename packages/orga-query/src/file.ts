import type {OrgNode} from 'orga-ast'

/** A `VFile`, or as much of one as there is. */
export interface SourceFile {
  /** The file's name is the category where the file sets none. */
  path?: string | undefined
  message?(
    reason: string,
    options: {source: string; ruleId: string; place: OrgNode['position']}
  ): unknown
}
