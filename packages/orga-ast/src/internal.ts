// Shared between the orga packages, which are released together. Not for other programs.
export {formatTime, fromDayNumber, pad} from './dates.js'
export {propertyDrawerOf} from './parts.js'
export {basename, dirname, isAbsolute, relativePath, resolvePath} from './paths.js'
export {formatTimestamp} from './timestamp.js'
export {isTodoKey, todoSequences} from './todo.js'
export type {BlankLines, Indent, OddLine} from './types/raws.js'
export {walk, walkElements} from './walk.js'
export {splitWords} from './words.js'
