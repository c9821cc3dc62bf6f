// Shared between the orga packages, which are released together. Not for other programs.
export {findBlocker, firstOpen, isOrdered} from './blocking.js'
export {relativeDate} from './compare.js'
export {agendaDates} from './days.js'
export {createMatcher} from './matcher.js'
export type {PropertyReader} from './properties.js'
export {allTagsOf, categoryOf, createPropertyReader, priorityNumber} from './properties.js'
export type {Stamp} from './stamps.js'
export {findStamps} from './stamps.js'
