// Shared between the orga packages, which are released together. Not for other programs.
export {parseArguments, resolveArguments} from './arguments.js'
export {argumentOf, collectCode, isSourceBlock} from './blocks.js'
export {createNoweb} from './noweb.js'
