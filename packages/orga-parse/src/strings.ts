// For the innermost loops of the parser and the writer.
//
// V8 keeps a string in one of many forms: whole, as a slice or as a pair, with one or two bytes for
// a character. Code that has seen more than four forms looks up `text.length` or `text.slice` anew
// each time. These functions need no lookup, and halve the time of a loop over characters.

const {charCodeAt, slice} = String.prototype

export const lengthOf = (text: string): number => `${text}`.length

export const codeAt = (text: string, index: number): number => charCodeAt.call(text, index)

export const sliceOf = (text: string, start: number, end?: number): string =>
  slice.call(text, start, end)
