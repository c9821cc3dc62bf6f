export type {Options} from './parse.js'
export {parse} from './parse.js'
export {orgaParse as default} from './plugin.js'
export type {Read} from './setup-files.js'
