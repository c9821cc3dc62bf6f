// Shared between the orga packages, which are released together. Not for other programs.
export {convert, createState} from './convert.js'
export {contentsTable} from './handlers/contents.js'
export {element, onLines, text} from './hast.js'
export {headOf, pageOf, titleBlock} from './page.js'
export {STYLESHEET} from './stylesheet.js'
