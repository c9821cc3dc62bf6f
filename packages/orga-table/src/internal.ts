// Shared between the orga packages, which are released together. Not for other programs.
export {createRecalculator} from './recalculate.js'
