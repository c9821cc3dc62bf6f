import type {Options as ExportOptions} from 'orga-export'
import type {Options as LinkOptions} from 'orga-links'

/** What the rules need besides the tree: other files, link types, macros and limits. */
export interface RuleOptions
  extends Omit<LinkOptions, 'file' | 'strict' | 'excerpt'>,
    Pick<ExportOptions, 'macros' | 'headerArguments' | 'citations'> {}

/** `off`, `warn` or `error`, in any of the spellings that unified-lint-rule has for them. */
export type Level = boolean | 0 | 1 | 2 | 'off' | 'on' | 'warn' | 'error'
