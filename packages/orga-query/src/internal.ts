// Shared between the orga packages, which are released together. Not for other programs.
export {agendaDates} from './days.js'
export {createMatcher} from './matcher.js'
export {entryProperty, priorityNumber} from './properties.js'
