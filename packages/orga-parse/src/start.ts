import type {VFile} from 'vfile'
import {readElements} from './elements/index.js'
import type {Grammar} from './grammar.js'
import {splitLines} from './source.js'
import type {State} from './state.js'

/** The state in which reading starts. */
export function createState(text: string, grammar: Grammar, file?: VFile): State {
  // The fields are listed because a spread would give each state its own hidden class, and the
  // engine would then compile the parser several times.
  const {lines, starts, lineEnd, strays, terminated} = splitLines(text)
  return {
    text,
    lines,
    starts,
    lineEnd,
    strays,
    terminated,
    grammar,
    file,
    depth: 0,
    closers: undefined,
    gridEnd: 0,
    readElements
  }
}
