import type {LimitOptions} from 'orga-meter'
import type {VFile} from 'vfile'

export interface EnrichOptions extends LimitOptions {
  /** Whether to turn formulas into MathML. `false` leaves them as TeX. Default: `true`. */
  math?: boolean | undefined
  /**
   * The highlighter. `'shiki'` needs that package, and `false` leaves code plain. Default:
   * `'prism'`.
   */
  highlight?: 'prism' | 'shiki' | false | undefined
  /** Receives the messages. */
  file?: VFile | undefined
}
