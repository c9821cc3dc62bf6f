export {startThread} from './print/start.js'
