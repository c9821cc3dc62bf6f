import {eastAsianWidth} from 'get-east-asian-width'

const ZERO_WIDTH = /[\p{Mn}\p{Me}]/u

/**
 * Returns the number of columns that text takes in a fixed-width font. A wide character takes two,
 * and a combining mark takes none. It is in `orga-elisp/width`.
 */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length
  let width = 0
  for (const character of text) {
    if (!ZERO_WIDTH.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0)
  }
  return width
}
