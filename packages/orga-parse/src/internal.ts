// The parts of the grammar that orga-stringify needs. The two are released together, and this entry
// point is not public.
export {
  isBlankLine,
  skipBlanks,
  skipBlanksBack
} from './blanks.js'
export {LABEL, SPACE} from './characters.js'
export {closerKey} from './elements/closers.js'
export {addComma, keepsIndentation, removeComma, takesComma} from './elements/commas.js'
export {propertyGap} from './elements/entry.js'
export {CHECKBOXES, counterValue, splitItemLine} from './elements/item-line.js'
export {affiliatedKey, formatCall, readCall} from './elements/keywords.js'
export * as patterns from './elements/patterns.js'
export type {Grammar} from './grammar.js'
export {createGrammar} from './grammar.js'
export {readHeadingLine, starsOf} from './heading-line.js'
export * as allowed from './objects/allowed.js'
export {readHeader} from './objects/generated.js'
export {mayHoldMarkup} from './objects/index.js'
export {escapeTarget, unescapeTarget} from './objects/link-target.js'
export {joinArguments, splitArguments} from './objects/macro-arguments.js'
export {indexRadioTargets} from './objects/radio.js'
export type {Allowed} from './objects/scanner.js'
export {countBlankLines} from './raws.js'
export {lengthOf, sliceOf} from './strings.js'
export {parseObjects, parseWith} from './with-grammar.js'
