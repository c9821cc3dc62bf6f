import type {Root} from 'orga-ast'
import type {Plugin} from 'unified'
import {type TangleOptions, tangle} from './tangle.js'

const orgaBabel: Plugin<[Omit<TangleOptions, 'file'>?], Root> = (options) => (tree, file) => {
  file.data.tangled = tangle(tree, {...options, file})
}

export default orgaBabel
export type {Block, BlockOptions} from './blocks.js'
export {listBlocks} from './blocks.js'
export {type TangleOptions, tangle}
