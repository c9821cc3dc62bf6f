export type {ProgramLimits, ProgramOptions, ProgramResult} from './program.js'
export {ProgramError, runProgram} from './program.js'
export {withScratchFolder} from './scratch.js'
