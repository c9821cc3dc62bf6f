// Shared with orga-cli, and light enough for every command to load. Not for other programs.
export {decode} from './files/encoding.js'
export {describeError, recordError} from './files/errors.js'
export {createReader, exists, isInside, orgFilesIn} from './files/folder.js'
