// scripts/bundle-html.js makes this module.
export {default} from './html.js'
