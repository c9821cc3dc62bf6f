import {displayWidth} from '../width.js'

/** Emacs shows a tab as 8 columns, and most other control characters as two, such as `^A`. */
const widthOfControl = (character: string) =>
  character === '\t' ? 8 : character === '\n' ? 0 : character < '\x80' ? 2 : 4

/** Returns the number of columns of a text, as Lisp's `string-width` does. */
export const columnsOf = (text: string): number =>
  text
    .split(/(\p{Cc})/u)
    .reduce((sum, part, index) => sum + (index % 2 ? widthOfControl(part) : displayWidth(part)), 0)
