export type {Block, BlockOptions} from './blocks.js'
export {listBlocks} from './blocks.js'
