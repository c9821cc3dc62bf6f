// Shared between the orga packages, which are released together. Not for other programs.
export {createArguments, parseArguments} from './arguments.js'
export {argumentOf, collectCode, isSourceBlock} from './blocks.js'
export {createNoweb} from './noweb.js'
